package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FitInput;
import org.blr.analysis.series.SessionGroups;
import org.blr.fit.result.Observations;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;

/** Closed forms on a series short enough to do on paper. */
class RepeatabilityTest extends InFolder {
    /** Offsets 0, 3, 0, 3, 0 mm with weights 1, 1/4, 1, 1/4, 1: the mean is 3/7 and chi-squared is 27/7. */
    private static final double CHI_SQUARE = 27.0 / 7;

    private JsonObject analyze(int spacingDays, String... flags) throws IOException {
        String rows = IntStream.range(0, 5)
                .mapToObj(i -> (60000 + i * spacingDays) + ",A/B,12000000.00" + 3 * (i % 2) + "," + (1 + i % 2) + "\n")
                .collect(Collectors.joining());
        return Json.baseline(
                Cli.json(Stream.concat(
                                Stream.of("analyze", write("input", "mjd,baseline,length_m,sigma_mm\n" + rows)),
                                Stream.of(flags))
                        .toArray()),
                "A/B");
    }

    @Test
    void theThreeConventions() throws IOException {
        assertEquals(Math.sqrt(CHI_SQUARE / 3.5 * 5 / 4), Json.number(analyze(1), "wrms_mm"), 1e-5);
        assertEquals(Math.sqrt(CHI_SQUARE / 3.5), Json.number(analyze(1, "--wrms=plain"), "wrms_mm"), 1e-5);
        assertEquals(
                Math.sqrt(CHI_SQUARE / (3.5 - 3.125 / 3.5)),
                Json.number(analyze(1, "--wrms=effective"), "wrms_mm"),
                1e-5);
    }

    @Test
    void lengthFormalErrorAndAllanDeviation() throws IOException {
        JsonObject row = analyze(1);
        assertEquals(12000000 + 0.003 / 7, Json.number(row, "length_m"), 1e-8);
        assertEquals(Math.sqrt(5 / 3.5), Json.number(row, "formal_mm"), 1e-9);
        assertEquals(3 / Math.sqrt(2), Json.number(row, "allan_deviation_mm"), 1e-5);
    }

    @Test
    void aLineIsFittedPastSixtyDaysAndCostsADegreeOfFreedom() throws IOException {
        assertTrue(analyze(15).get("rate_mm_per_yr").isJsonNull());
        assertEquals(0, Json.number(analyze(16), "rate_mm_per_yr"), 1e-4);
        assertEquals(Math.sqrt(CHI_SQUARE / 3.5 * 5 / 3), Json.number(analyze(16), "wrms_mm"), 1e-5);
    }

    @Test
    void aDateAloneAsTheEndIncludesThatDay() throws IOException {
        assertEquals(
                3,
                Json.number(
                        Json.list(
                                        Cli.json(
                                                "analyze",
                                                "--example",
                                                "--from=2005-09-14",
                                                "--to=2005-09-16",
                                                "--min-sessions=3"),
                                        "baselines")
                                .getFirst(),
                        "sessions"));
        assertEquals(
                2,
                Json.number(
                        analyze(
                                1,
                                "--exclude-baseline=b/a@2023-02-25T00:00:00Z",
                                "--max-sigma=1.5",
                                "--min-sessions=2"),
                        "sessions"));
    }

    @Test
    void theJackknifeEqualsReducingAgainWithoutEachSession() {
        Solution solution = Campaign.uniform(
                        Networks.named("5"),
                        2,
                        6,
                        new Campaign.Schedule(24, 58000, 40, 0.1),
                        new Campaign.Noise(5, 1, 0.4, 0, 0))
                .toSolution("simulated");
        Study study = Studies.empty();
        study.getSettings().setAnnual(true);
        study.getBreaks().add(Studies.stationBreak("SIM0001", 58400));
        Repeatabilities table = Cli.analyzer().reduce(solution, study);
        List<Observations> reduced = FitInput.reduced(table, FitInput.whole(table), SessionGroups.of(table), () -> {});
        study.getExclusions()
                .add(Studies.exclusion(null, solution.getSessions().get(7).getName(), null));
        assertArrayEquals(
                FitInput.whole(Cli.analyzer().reduce(solution, study)).wrmsMm(),
                reduced.get(7).wrmsMm(),
                1e-7);
    }
}
