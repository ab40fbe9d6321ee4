package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.blr.base.Interval;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups are judged on the baselines and stations that both have. */
class LikeWithLikeTest extends InFolder {
    private static final String SEVEN = "--network=BADARY,FORTLEZA,HART15M,HOBART26,MATERA,NYALES20,WETTZELL";

    private static String text(Object... arguments) {
        return Cli.run(arguments).succeeded().out().replaceAll("\\s+", " ");
    }

    private static JsonObject test(Path first, Path second) {
        return Json.list(Cli.json("compare", first, second, "--unpaired"), "group_tests")
                .getFirst();
    }

    @Test
    void losingAPoorStationIsNoGain() throws IOException {
        Path with = simulate("with", SEVEN + ",KOKEE --sessions=60 --station-error=KOKEE=8,24");
        Path without = simulate("without", SEVEN + " --sessions=60 --seed=2 --start=2010-01-01");
        JsonObject test = test(with, without);
        assertEquals("better", Json.text(test, "verdict"));
        assertEquals("not_distinguishable", Json.text(test, "matched_verdict"));
        assertEquals(21, Json.number(test, "matched_baselines"));
        assertTrue(
                text("compare", with, without, "--unpaired")
                        .matches(
                                "[^.]* without is not distinguishable from with on the 21 baselines .* describes the networks.*"));
    }

    /** Two variances of 4 and 20 degrees of freedom, whose logarithms are too low by ψ(ν/2) − ln(ν/2). */
    @Test
    void theRatioIsFreeOfTheBiasOfFewSessions() throws IOException {
        Path few = simulate("few", SEVEN + " --sessions=5");
        Path many = simulate("many", SEVEN + " --sessions=21 --seed=2 --start=2010-01-01");
        ToDoubleFunction<Path> meanLog = input -> Json.list(Cli.json("analyze", input), "baselines").stream()
                .mapToDouble(row -> Math.log(Json.number(row, "wrms_mm")))
                .average()
                .orElseThrow();
        double biasOfFew = 0.4227843351 - Math.log(2);
        double biasOfMany = 2.2517525891 - Math.log(10);
        double expected =
                Math.exp(meanLog.applyAsDouble(many) - meanLog.applyAsDouble(few) - (biasOfMany - biasOfFew) / 2);
        assertEquals(expected, Json.number(test(few, many), "matched_ratio"), 1e-6);
        assertEquals(
                expected,
                Json.number(
                        Json.list(Cli.json("compare", few, many, "--unpaired", "--wrms=plain"), "group_tests")
                                .getFirst(),
                        "matched_ratio"),
                1e-6);
    }

    @Test
    void networksThatShareFewBaselinesGetBothErrorsAndNoVerdict() throws IOException {
        Path first = simulate("first", SEVEN + ",MEDICINA --sessions=40 --sigma-h=1.5 --sigma-v=8");
        Path second = simulate(
                "second",
                "--network=KOKEE,KASHIM11,ONSALA60,YEBES40M,ZELENCHK,HART15M,MATERA,WETTZELL --sessions=40 --sigma-h=4.5 --sigma-v=6 --seed=2 --start=2010-01-01");
        JsonObject test = test(first, second);
        assertEquals(3, Json.number(test, "matched_baselines"));
        assertEquals("untested", Json.text(test, "matched_verdict"));
        assertTrue(
                new Interval(Json.number(test, "sigma_h_ratio_low"), Json.number(test, "sigma_h_ratio_high")).holds(3));
        String text = text("compare", first, second, "--unpaired");
        assertTrue(
                text.matches(
                        ".*share only 3 baselines, so there is no verdict.* σh [\\d.]+ against .* σv [\\d.]+ against .* describes the networks.*"),
                text);
        assertFalse(text.matches(".*second is (better|worse|not distinguishable).*"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void aStationThatWorsenedIsFoundInEachFormOfTheTable(String form) throws IOException {
        simulate("years/a", SEVEN + " --sessions=50 --start=2017-01-05 --as=" + form);
        simulate(
                "years/b",
                SEVEN + " --sessions=50 --start=2018-01-05 --seed=2 --station-error=MATERA=6,18 --as=" + form);
        Path report = folder.resolve("report");
        List<JsonObject> rows =
                Json.list(Cli.json("analyze", folder.resolve("years"), "--by=year", "--out", report), "group_stations");
        assertEquals(7, rows.size());
        assertEquals(
                "MATERA worse",
                Json.text(rows.getFirst(), "station") + " " + Json.text(rows.getFirst(), "verdict_corrected"));
        assertEquals(form, Json.text(rows.getFirst(), "measured_by"));
        for (String file : List.of("group_stations.csv", "group_stations.tex")) {
            assertTrue(Files.readString(report.resolve(file)).matches("(?s).*MATERA.*2018.*2017.*worse.*"), file);
        }
        if (form.equals("positions")) {
            assertTrue(
                    new Interval(Json.number(rows.getFirst(), "ratio_low"), Json.number(rows.getFirst(), "ratio_high"))
                            .holds(3));
            assertEquals("not_distinguishable", Json.text(rows.get(1), "verdict_corrected"));
            assertTrue(text("analyze", folder.resolve("years"), "--by=year").contains("MATERA is worse"));
        }
    }

    @Test
    void r4IsNoisierThanR1OnTheSameBaselines() {
        JsonObject test = Json.list(
                        Cli.json(
                                "analyze",
                                Places.shared("data/ivs-2017-2018"),
                                "--master",
                                Places.shared("data/master"),
                                "--type=R1,R4",
                                "--by=type"),
                        "group_tests")
                .getFirst();
        assertEquals(0.78, Json.number(test, "ratio"), 0.005);
        assertEquals(1.20, Json.number(test, "matched_ratio"), 0.005);
        assertEquals("R4 worse", Json.text(test, "group") + " " + Json.text(test, "matched_verdict"));
    }

    @Test
    void oneBaselineHasNoCurveButIsMatched() throws IOException {
        simulate("years/a", "--network=KOKEE,WETTZELL --sessions=50 --start=2017-01-05");
        simulate("years/b", "--network=KOKEE,WETTZELL --sessions=50 --start=2018-01-05 --seed=2 --sigma-v=15");
        String text = text("analyze", folder.resolve("years"), "--by=year");
        assertTrue(
                text.contains("2018 is worse than 2017 on the 1 baseline that both have") && !text.contains("E/N/U"),
                text);
        assertFalse(text("compare", folder.resolve("years/a"), folder.resolve("years/b"), "--unpaired")
                .contains("cannot be compared"));
    }

    @Test
    void eachInputsOwnTrendIsSaid() throws IOException {
        String text = text(
                "compare",
                simulate("short", SEVEN),
                simulate("long", SEVEN + " --interval=30 --start=2010-01-01"),
                "--unpaired");
        assertTrue(
                text.matches(
                        ".*short[^:]*: Settings: automatic trend \\(mean\\).*long[^:]*: Settings: automatic trend \\(linear\\).*"),
                text);
    }
}
