package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.simulation.Campaign.Schedule;
import org.blr.simulation.Networks;
import org.blr.tests.positions.PositionCalibration.Accuracy;
import org.blr.tests.positions.PositionCalibration.Draw;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The full study of positions, which scripts/calibrate runs. It writes their tables of docs/validation.md. */
class PositionCalibrationStudy {
    private static final int CAMPAIGNS = 420;

    private final List<String> lines = new ArrayList<>();

    private static PositionCalibration of(int sessions, double missing, String... stations) {
        SortedMap<String, Position> network = new TreeMap<>(Networks.named("cont17"));
        network.keySet()
                .removeIf(name -> stations.length > 0 && !List.of(stations).contains(name));
        return new PositionCalibration(
                network, new Schedule(sessions, Simulated.START_MJD, sessions > 15 ? 7 : 1, missing), CAMPAIGNS);
    }

    private static String percent(double share) {
        return Text.fixed(100 * share, 1) + " %";
    }

    private void row(String name, Stream<String> cells) {
        lines.add(cells.collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }

    private void shares(String name, double... shares) {
        row(name, Arrays.stream(shares).mapToObj(PositionCalibrationStudy::percent));
    }

    private void clean(String name, double[] named) {
        shares(name, Arrays.copyOfRange(named, 2, named.length));
    }

    /** Of the horizontal, of the vertical, and of the poor station. */
    private List<Accuracy> accuracy(String name, PositionCalibration calibration) {
        List<Draw> draws = calibration.draws();
        List<Accuracy> found = List.of(
                PositionCalibration.accuracy(draws, draw -> draw.component() != LocalAxis.UP),
                PositionCalibration.accuracy(draws, draw -> draw.component() == LocalAxis.UP),
                PositionCalibration.accuracy(draws, Draw::poor));
        row(
                name,
                Stream.concat(
                        found.stream().map(one -> Text.fixed(one.meanOverTruth(), 3) + ", " + percent(one.coverage())),
                        Stream.of(Text.fixed(found.get(0).wrmsOverTruth(), 2) + ", "
                                + Text.fixed(found.get(1).wrmsOverTruth(), 2))));
        return found;
    }

    @Test
    void run() throws IOException {
        lines.addAll(List.of(
                "| Campaigns | Horizontal | Vertical | The poor station | Plain WRMS / true |",
                "|---|---|---|---|---|"));
        List<Accuracy> promised = new ArrayList<>(accuracy("14 stations, 100 sessions, 40 % missing", of(100, 0.4)));
        promised.addAll(accuracy("14 stations, 40 sessions, 20 % missing", of(40, 0.2)));
        accuracy("14 stations, 15 sessions", of(15, 0));
        accuracy("14 stations, 15 sessions, 20 % missing", of(15, 0.2));
        accuracy(
                "6 stations in Europe, 50 sessions",
                of(50, 0, "MATERA", "NYALES20", "ONSALA60", "WETTZELL", "YEBES40M", "ZELENCHK"));
        accuracy(
                "5 stations over the globe, 50 sessions",
                of(50, 0, "BADARY", "FORTLEZA", "HART15M", "HOBART26", "KOKEE"));
        accuracy("4 stations over the globe, 50 sessions", of(50, 0, "BADARY", "FORTLEZA", "HART15M", "HOBART26"));

        PositionCalibration fortnight = of(15, 0.2);
        lines.addAll(List.of("", "| Share of campaigns | With positions | Lengths alone |", "|---|---|---|"));
        double[][] poor = {fortnight.named(3, true), fortnight.named(3, false)};

        shares("The poor station ranks first", poor[0][0], poor[1][0]);
        shares("It is named as the worst", poor[0][1], poor[1][1]);
        lines.addAll(List.of(
                "",
                "| Clean, even campaigns | Worst station | Worst session | Break | Blunders matter | Disagree |",
                "|---|---|---|---|---|---|"));
        clean("14 stations, 15 sessions", fortnight.named(1, true));
        clean("The same, lengths alone", fortnight.named(1, false));
        clean(
                "5 stations, 100 sessions",
                of(100, 0, "BADARY", "FORTLEZA", "HART15M", "HOBART26", "KOKEE").named(1, true));
        clean("10 Intensives", of(10, 0, "KOKEE", "WETTZELL").named(1, false));
        clean("200 Intensives", of(200, 0, "KOKEE", "WETTZELL").named(1, false));

        lines.addAll(List.of(
                "", "| Share of tests | One station and direction | One direction over all |", "|---|---|---|"));
        shares("Equal solutions are called different, 15 sessions", fortnight.calledDifferent(1));
        shares("The same, 40 sessions", of(40, 0.2).calledDifferent(1));
        shares("A gain of 15 % is found, 15 sessions", fortnight.calledDifferent(0.85));
        Files.write(Places.ROOT.resolve("tests/org.blr.tests/target/calibration-positions.md"), lines);

        for (Accuracy accuracy : promised) {
            assertEquals(1, accuracy.meanOverTruth(), 0.03);
            assertEquals(0.95, accuracy.coverage(), 0.03);
        }
    }
}
