package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.base.support.Text;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The full study of single series, which scripts/calibrate runs. It writes their tables of docs/validation.md. */
class SeriesCalibrationStudy {
    private static final int TRIALS = 1000;
    private static final int GAP_DAYS = 7;
    private static final double STEP_MM = 30;

    private final List<String> lines = new ArrayList<>();

    private static String percent(double share, int decimals) {
        return Text.fixed(100 * share, decimals) + " %";
    }

    private void row(Object... cells) {
        lines.add(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    private void noise(int sessions, int flickerMm) {
        SeriesCalibration series = new SeriesCalibration(TRIALS, sessions, GAP_DAYS, flickerMm);
        double falseBreaks = series.stepSuggested(0);
        row(
                sessions,
                flickerMm == 0 ? "none" : flickerMm + " mm",
                percent(series.rateHeld(MotionFit::rateMmPerYear), 1),
                percent(series.rateHeld(fit -> FlickerNoise.in(fit).rateMmPerYear()), 1),
                Text.fixed(series.medianWidening(), 2),
                percent(falseBreaks, 1),
                percent(series.stepSuggested(STEP_MM), 1));
        assertTrue(falseBreaks <= 0.05);
    }

    private void outliers(int sessions) {
        SeriesCalibration series = new SeriesCalibration(TRIALS, sessions, GAP_DAYS, 0);
        List<Integer> lastFifth =
                IntStream.range(sessions - sessions / 5, sessions).boxed().toList();
        row(
                sessions,
                percent(series.cleanValuesLost(), 2),
                percent(series.blundersFound(List.of(sessions / 2), 30), 1),
                percent(series.blundersFound(lastFifth, 1000), 1));
    }

    @Test
    void run() throws IOException {
        row(
                "Sessions",
                "Flicker",
                "Rate held, white error",
                "Rate held, coloured error",
                "Coloured / white",
                "False break",
                "Step of 30 mm found");
        lines.add("|---".repeat(7) + "|");
        IntStream.of(30, 100, 500)
                .forEach(sessions -> IntStream.of(0, 1, 3).forEach(flickerMm -> noise(sessions, flickerMm)));
        lines.add("");
        lines.add("Of studies of 20 series of 100 sessions with 3 mm of flicker, "
                + percent(new SeriesCalibration(20 * TRIALS, 100, GAP_DAYS, 3).falseBreaksAmong(20), 1)
                + " get any false break.");
        lines.add("");
        row("Sessions", "Clean lengths lost", "One blunder of 30 mm found", "The last fifth, 1 m off, all found");
        lines.add("|---".repeat(4) + "|");
        IntStream.of(5, 8, 15, 100).forEach(this::outliers);
        Files.write(
                Files.createDirectories(Places.ROOT.resolve("tests/org.blr.tests/target"))
                        .resolve("calibration-series.md"),
                lines);
    }
}
