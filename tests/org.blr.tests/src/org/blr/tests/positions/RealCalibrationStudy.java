package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The full checks on real sessions, which scripts/calibrate runs. They give the figures of docs/validation.md. */
class RealCalibrationStudy {
    @Test
    void run() throws IOException {
        RealCalibration real = new RealCalibration();
        double[] withTails = real.halvesDisagreeing(200, true);
        int[] steps = real.stepsFound(60);
        double groups = real.groupsDiffering(100, 4);
        Files.write(
                Places.ROOT.resolve("tests/org.blr.tests/target/calibration-real.md"),
                List.of(
                        "Halves disagree, of stations and then of the network: " + Arrays.toString(withTails),
                        "The same with Gaussian intervals: " + Arrays.toString(real.halvesDisagreeing(200, false)),
                        "Steps of 60 mm planted, found, and other breaks: " + Arrays.toString(steps),
                        "The same of 30 mm: " + Arrays.toString(real.stepsFound(30)),
                        "Equal groups differ with --outliers 4: " + groups,
                        "The same without: " + real.groupsDiffering(100, 0),
                        "Halves differ when matched, by the curves, and at a station: "
                                + Arrays.toString(real.halvesDiffering(100, List.of(), 1)),
                        "The same if one lacks three poor stations: "
                                + Arrays.toString(real.halvesDiffering(100, RealCalibration.POOR, 1)),
                        "The same if one is 15 % better: "
                                + Arrays.toString(real.halvesDiffering(100, List.of(), 0.85))));
        assertTrue(Arrays.stream(withTails, 0, 3).max().orElseThrow() <= 0.09);
        assertTrue(steps[1] >= 0.9 * steps[0]);
        assertTrue(groups <= 0.09);
    }
}
