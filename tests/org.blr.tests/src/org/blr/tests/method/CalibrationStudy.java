package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.model.study.WrmsConvention;
import org.blr.tests.method.Calibration.Case;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The full study, which scripts/calibrate runs. It writes the tables of docs/validation.md. */
class CalibrationStudy {
    private final Calibration calibration = new Calibration(1000);
    private final List<String> lines = new ArrayList<>();

    private static String percent(double share) {
        return Text.fixed(100 * share, 1) + " %";
    }

    private Calibration.Accuracy accuracy(String name, Case trial) {
        Calibration.Accuracy found = calibration.accuracy(trial);
        Stream<String> coverage = Arrays.stream(found.coverage())
                .mapToObj(share -> trial.estimator() == Estimator.MEMO ? "none" : percent(share));
        lines.add(Stream.concat(Arrays.stream(found.meanOverTruth()).mapToObj(ratio -> Text.fixed(ratio, 3)), coverage)
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
        return found;
    }

    private double share(String name, double share) {
        lines.add("| " + name + " | " + percent(share) + " |");
        return share;
    }

    @Test
    void run() throws IOException {
        lines.addAll(List.of(
                "| Campaigns | Mean σh / true | Mean σv / true | σh held | σv held |", "|---|---|---|---|---|"));
        Calibration.Accuracy plain = accuracy("Equal formal errors", Case.PLAIN);
        accuracy(
                "The same, by the `memo` estimator",
                new Case(Quantity.WRMS, Estimator.MEMO, 0, 1, 0, WrmsConvention.DOF));
        accuracy(
                "Each station misses 20 % of the sessions",
                new Case(Quantity.WRMS, Estimator.LIKELIHOOD, 0.2, 1, 0, WrmsConvention.DOF));
        accuracy(
                "Formal errors scatter by 30 %, true errors do not",
                new Case(Quantity.WRMS, Estimator.LIKELIHOOD, 0, 1, 0.3, WrmsConvention.DOF));
        accuracy(
                "The same, with `--wrms effective`",
                new Case(Quantity.WRMS, Estimator.LIKELIHOOD, 0, 1, 0.3, WrmsConvention.EFFECTIVE));
        accuracy(
                "`unmodelled`, formal errors half the true ones",
                new Case(Quantity.UNMODELLED, Estimator.LIKELIHOOD, 0, 0.5, 0, WrmsConvention.DOF));
        accuracy(
                "`unmodelled`, formal errors 0.9 of the true ones",
                new Case(Quantity.UNMODELLED, Estimator.LIKELIHOOD, 0, 0.9, 0, WrmsConvention.DOF));
        lines.addAll(List.of("", "| Outcome | Share of campaigns |", "|---|---|"));
        double level = share(
                "Equal solutions that share 90 % of their variance are called different",
                calibration.calledDifferent(1, 0.1));
        share("The same, sharing 70 %", calibration.calledDifferent(1, 0.3));
        double power = share("A gain of 15 % is found, sharing 90 %", calibration.calledDifferent(0.85, 0.1));
        share("The same, sharing 70 %", calibration.calledDifferent(0.85, 0.3));
        double[] planted = calibration.plantedStation(3);
        share("`stations` ranks above `niell` where one station has three times the vertical error", planted[1]);
        share("`stations` ranks above `niell` on a uniform network", calibration.plantedStation(1)[1]);
        Files.write(Places.ROOT.resolve("tests/org.blr.tests/target/calibration.md"), lines);
        assertArrayEquals(new double[] {1, 1}, plain.meanOverTruth(), 0.02);
        assertArrayEquals(new double[] {0.95, 0.95}, plain.coverage(), 0.02);
        assertEquals(0.05, level, 0.02);
        assertTrue(power >= 0.8);
    }
}
