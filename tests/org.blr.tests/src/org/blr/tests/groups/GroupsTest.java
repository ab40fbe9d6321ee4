package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest extends InFolder {
    private static JsonObject group(JsonObject analysis, String name) {
        return Json.list(analysis, "groups").stream()
                .filter(group -> Json.text(group, "name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double value(JsonObject analysis, String key) {
        return Json.value(analysis, "wrms", "likelihood", key);
    }

    private static JsonObject analyze(Path input, String options) {
        return Cli.json(Stream.concat(
                        Stream.of("analyze", input), Stream.of(options.strip().split(" +")))
                .toArray());
    }

    /** Simulated years from 2017 on, with these vertical errors. Each year is too short for an automatic trend. */
    private Path years(int... verticalMm) throws IOException {
        for (int k = 0; k < verticalMm.length; k++) {
            simulate(
                    "years/" + k,
                    "--network=cont17 --sessions=20 --interval=2 --start=" + (2017 + k) + "-03-01 --seed=" + k
                            + " --sigma-v=" + verticalMm[k]);
        }
        return folder.resolve("years");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "--outliers=2.5 --exclude-station=KOKEE --max-length=11000 --model=linear --model=niell"})
    void eachGroupIsAnalysedAsIfGivenAlone(String options) throws IOException {
        JsonObject grouped = analyze(years(12, 6), "--by=year " + options);
        for (int k = 0; k < 2; k++) {
            JsonObject group = group(grouped, Integer.toString(2017 + k));
            assertEquals(
                    analyze(folder.resolve("years/" + k), "--trend=auto " + options)
                            .get("fits"),
                    group.get("fits"));
            assertEquals(20, Json.number(group, "sessions"));
        }
    }

    @Test
    void aSavedStudyKeepsItsChoiceAndItsGroups() throws IOException {
        Path study = folder.resolve("study.blr");
        JsonObject saved =
                Cli.json("analyze", years(12, 6), "--by=year", "--max-length=9000", "--min-volume=1", "--save", study);
        assertEquals(saved.get("groups"), Cli.json("analyze", study).get("groups"));
    }

    @Test
    void groupsChangeNoOtherFinding() throws IOException {
        Path input = years(12, 6);
        JsonObject grouped = analyze(input, "--by=year");
        JsonObject plain = analyze(input, "--by=none");
        assertFalse(plain.has("groups"));
        List.of("settings", "groups", "group_tests", "group_stations").forEach(key -> {
            grouped.remove(key);
            plain.remove(key);
        });
        assertEquals(plain, grouped);
    }

    @Test
    void theTestIsTheRatioOfTheCurvesAtTheMedianLength() throws IOException {
        JsonObject analysis = analyze(years(6, 12, 6), "--by=year");
        List<JsonObject> tests = Json.list(analysis, "group_tests");
        assertEquals(
                List.of("2019 better 2018", "2018 worse 2017"),
                tests.stream()
                        .map(test -> Json.text(test, "group") + " " + Json.text(test, "verdict") + " "
                                + Json.text(test, "against"))
                        .toList());
        JsonObject test = tests.getFirst();
        double lengthKm = Json.number(test, "length_km");
        assertEquals(
                Json.list(analysis, "baselines").stream()
                        .mapToDouble(row -> Json.number(row, "length_m") / 1000)
                        .sorted()
                        .toArray()[45],
                lengthKm,
                1e-3);
        ToDoubleFunction<String> curveMm = year -> Math.hypot(
                value(group(analysis, year), "a_mm"), value(group(analysis, year), "b_ppb") * lengthKm / 1000);
        assertEquals(curveMm.applyAsDouble("2019") / curveMm.applyAsDouble("2018"), Json.number(test, "ratio"), 1e-9);
        double share = Math.pow(lengthKm / (2 * 6371), 2);
        double truth = Math.sqrt((4 * (1 - share) + 36 * share) / (4 * (1 - share) + 144 * share));
        assertTrue(new Interval(Json.number(test, "ratio_low"), Json.number(test, "ratio_high")).holds(truth));
        assertFalse(test.get("networks_differ").getAsBoolean());
        JsonObject clearest = Collections.min(tests, Comparator.comparingDouble(one -> Json.number(one, "p_value")));
        assertEquals(2, Json.number(clearest, "p_value_corrected") / Json.number(clearest, "p_value"), 1e-9);
    }

    @Test
    void otherNetworksAndSmallGroupsAreCalledSo() throws IOException {
        Path input = years(6);
        simulate("years/europe", "--network=WETTZELL,ONSALA60,MATERA,YEBES40M,MEDICINA --start=2018-03-01");
        simulate("years/short", "--network=cont17 --sessions=2 --start=2019-03-01");
        String text = Cli.run("analyze", input, "--by=year").succeeded().out().replaceAll("\\s+", " ");
        List.of("they share 4 of 15 stations", "too few sessions")
                .forEach(part -> assertTrue(text.contains(part), text));
        assertTrue(Cli.run("analyze", input, "--by=year", "--model=linear")
                .out()
                .replaceAll("\\s+", " ")
                .contains("outside the baselines of one"));
        assertEquals(1, Json.list(analyze(input, "--by=year"), "group_tests").size());
    }

    @Test
    void sessionsWithoutATypeAreKeptInAGroupOfTheirOwn() throws IOException {
        Path input = years(6);
        write("years/given", "length_km,wrms_mm\n1000,300\n");
        JsonObject unlisted = group(analyze(input, "--by=type"), "unlisted");
        assertEquals(20, Json.number(unlisted, "sessions"));
        assertEquals(91, Json.number(unlisted, "baselines"));
        String text = Cli.run("analyze", input, "--by=type").out();
        assertTrue(text.contains("nothing to test") && text.contains("holds 20 sessions of unknown type"), text);
    }

    @Test
    void aModelOfStationsStillLeavesACurveToTest() throws IOException {
        Path input = years(12, 6);
        assertEquals(
                analyze(input, "--by=year").get("group_tests"),
                analyze(input, "--by=year --model=stations").get("group_tests"));
    }

    @Test
    void aReportHasBothChartsOfYears() throws IOException {
        Path report = folder.resolve("report");
        Cli.run("analyze", years(12, 6), "--by=year", "--out", report).succeeded();
        assertTrue(Files.readString(report.resolve("repeatability-by-year.svg")).contains("2018: "));
        assertTrue(Files.readString(report.resolve("errors-by-year.svg")).contains("v [mm]"));
        assertEquals(3, Files.readAllLines(report.resolve("groups.csv")).size());
    }

    @Test
    void theRapidSessionsOfTwoYearsGiveTheirKnownErrors() {
        Path input = Places.shared("data/ivs-2017-2018");
        Path masters = Places.shared("data/master");
        JsonObject analysis = Cli.json("analyze", input, "--master", masters, "--by=type");
        assertEquals(62, Json.number(group(analysis, "R1"), "sessions"));
        assertEquals(20.50, value(group(analysis, "R1"), "sigma_v_mm"), 0.005);
        assertEquals(65, Json.number(group(analysis, "R4"), "sessions"));
        assertEquals(15.92, value(group(analysis, "R4"), "sigma_v_mm"), 0.005);
        assertEquals(
                group(analysis, "R4").get("fits"),
                Cli.json("analyze", input, "--master", masters, "--type=R4").get("fits"));
    }

    @Test
    void onePoorStationTurnsTheVerdictOnTheRapidSessions() {
        JsonObject analysis = Cli.json(
                "analyze",
                Places.shared("data/ivs-2017-2018"),
                "--master",
                Places.shared("data/master"),
                "--type=R1,R4",
                "--by=type",
                "--exclude-station=SEJONG");
        JsonObject test = Json.list(analysis, "group_tests").getFirst();
        assertEquals(12.74, value(group(analysis, "R1"), "sigma_v_mm"), 0.005);
        assertEquals("R4 worse", Json.text(test, "group") + " " + Json.text(test, "verdict"));
        assertEquals(1.25, Json.number(test, "ratio"), 0.005);
    }

    @Test
    void inputsWithoutACommonSessionAreComparedByTheirCurves() throws IOException {
        Path first = simulate("first", "--sessions=40");
        Path noisier = simulate(
                "noisier", "--sessions=40 --start=2010-01-01 --seed=2 --sigma-h=3 --sigma-v=9 --network=cont17");
        Cli.run("compare", first, noisier).failed(1, "--unpaired");
        JsonObject result = Cli.run("compare", first, noisier, "--unpaired", "--format=json")
                .clean()
                .json();
        assertEquals(
                List.of("first", "noisier"),
                Json.list(result, "groups").stream()
                        .map(group -> Json.text(group, "name"))
                        .toList());
        JsonObject test = Json.list(result, "group_tests").getFirst();
        assertEquals("worse", Json.text(test, "verdict"));
        assertTrue(Json.number(test, "ratio_low") < 1.5 && Json.number(test, "ratio_high") > 1.5, test.toString());
        Cli.run("compare", first, simulate("again", "--variant=1"), "--unpaired")
                .succeeded()
                .says("share 15");
    }

    @Test
    void aVerdictOnGroupsSaysWhatEachLostAsOutliers() throws IOException {
        Path years = simulate(
                "years",
                "--sessions=48 --interval=15 --start=2020-01-05 --step=KOKEE@2020-03-01=0,0,400 --step=KOKEE@2020-03-12=0,0,-400");
        JsonObject test = Json.list(Cli.json("analyze", years, "--by=year", "--outliers=4"), "group_tests")
                .getFirst();
        assertEquals(10, Json.number(test, "against_outliers"));
        assertTrue(Cli.run("analyze", years, "--by=year", "--outliers=4")
                .out()
                .replaceAll("\\s+", " ")
                .contains("and 2020 lost 10"));
    }
}
