package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blr.base.support.Text;
import org.blr.results.groups.GroupDifference;
import org.blr.tests.groups.GroupCalibration.Year;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The full study of the unpaired test, which scripts/calibrate runs. It writes its table of docs/validation.md. */
class GroupCalibrationStudy {
    private static final int TRIALS = 1000;

    private final List<String> lines =
            new ArrayList<>(List.of("| Groups | Called different: matched | By the curves |", "|---|---|---|"));

    private double row(String name, Year first, Year second) {
        double share = GroupCalibration.calledDifferent(TRIALS, first, second, GroupDifference::curvesMm);
        double matched = GroupCalibration.calledDifferent(TRIALS, first, second, GroupDifference::matchedMm);
        lines.add("| " + name + " | " + Text.fixed(100 * matched, 1) + " % | " + Text.fixed(100 * share, 1) + " % |");
        return share;
    }

    @Test
    void run() throws IOException {
        Year usual = new Year(15, 14, 0, 1);
        double[] levels = {
            row("Equal, of 15 sessions each", usual, usual),
            row("Equal, of 6 and of 60 sessions", new Year(6, 14, 0, 1), new Year(60, 14, 0, 1)),
            row(
                    "Equal, of 30 sessions on 14 and on 7 stations, each missing 20 %",
                    new Year(30, 14, 0.2, 1), new Year(30, 7, 0.2, 1))
        };
        row("One 15 % better, of 15 sessions each", usual, new Year(15, 14, 0, 0.85));
        row("One 15 % better, of 50 sessions each", new Year(50, 14, 0, 1), new Year(50, 14, 0, 0.85));
        Files.write(
                Files.createDirectories(Places.ROOT.resolve("tests/org.blr.tests/target"))
                        .resolve("calibration-groups.md"),
                lines);
        Arrays.stream(levels).forEach(level -> assertEquals(0.055, level, 0.025));
    }
}
