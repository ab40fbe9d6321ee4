package org.blr.tests.status;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code blr status}, and the station's page that it shares with {@code series}. */
class StatusTest extends InFolder {
    private Path spools;
    private Path master;
    private Path site;

    @BeforeEach
    void writeAYear() throws IOException {
        MadeYear.write(folder);
        spools = folder.resolve("spools");
        master = folder.resolve("master.txt");
        site = folder.resolve("site");
    }

    private static JsonObject station(JsonObject status, String name) {
        return Json.list(status, "stations").stream()
                .filter(row -> name.equals(Json.text(row, "name")))
                .findFirst()
                .orElseThrow();
    }

    private static List<Integer> counts(JsonObject row, String... keys) {
        return Stream.of(keys).map(key -> row.get(key).getAsInt()).toList();
    }

    private String page(String name) throws IOException {
        return Files.readString(site.resolve(name + ".html"));
    }

    private static void assertHas(String page, String... parts) {
        String text = page.replaceAll("(?s)<(svg|style).*?</\\1>", "");
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text));
    }

    @Test
    void theCountsAreThoseOfTheFiles() {
        JsonObject status = Cli.json("status", spools, "--master", master);
        String[] keys = {"sessions", "planned", "dropped", "missing", "not_in_input", "unusual"};
        // The last R4 comes after the last session, and so after the period.
        assertEquals(List.of(60, 119, 1, 0, 58, 10), counts(station(status, "KOKEE"), keys));
        assertEquals(List.of(50, 60, 11, 0, 0, 0), counts(station(status, "MATERA"), keys));
        assertEquals(List.of(2, 60, 0, 58, 0, 0), counts(station(status, "NYALES20"), keys));
        assertEquals(
                List.of(60 * 900 + 59 * 30, 60_000),
                counts(station(status, "KOKEE"), "observations_total", "recoverable_total"));
        assertEquals(6 * 60 + 50 + 2, Json.list(status, "station_sessions").size());
        assertEquals(
                60,
                station(Cli.json("status", spools, "--master", master, "--type", "R1"), "KOKEE")
                        .get("planned")
                        .getAsInt());
    }

    @Test
    void theErrorsAreThoseOfTheAnalysis() {
        JsonObject status = Cli.json("status", spools, "--from", "2021-06-01");
        for (JsonObject errors : Json.list(Cli.json("analyze", spools, "--from", "2021-06-01"), "station_errors")) {
            assertEquals(
                    errors.get("sigma_u_mm"),
                    station(status, Json.text(errors, "name")).get("sigma_u_mm"));
        }
    }

    @Test
    void aPeriodChangesNoOffsetAndIsNotSaved() {
        Path saved = folder.resolve("study.blr");
        List<String> all = Cli.run("status", spools, "--table", "station_sessions", "--format", "csv")
                .rows();
        List<String> part = Cli.run(
                        "status",
                        spools,
                        "--from",
                        "2022-02-01",
                        "--save",
                        saved,
                        "--table",
                        "station_sessions",
                        "--format",
                        "csv")
                .rows();
        assertEquals(all.subList(all.size() - 4 * 7, all.size()), part);
        assertNull(StudyFile.load(saved).getSettings().getFromMjd());
        assertHas(
                Cli.run("status", saved, "--from", "2030", "--out", site)
                        .succeeded()
                        .out(),
                "0 stations and 0 sessions");
        Cli.run("status", saved, "--from", "soon").failed(2, "--from");
    }

    @Test
    void onlyTheStationWhoseBadDaysFollowItsDelayIsToldSo() throws IOException {
        Cli.run("status", spools, "--master", master, "--out", site).succeeded();
        assertHas(
                page("KOKEE"),
                "its bad days follow it: of its 10 sessions above",
                "10 were over",
                "place 7 of 7",
                "planned it for 119 sessions");
        assertFalse(page("WETTZELL").contains("bad days follow"));
        assertHas(
                page("NYALES20"),
                "NYALES20 has 2 analysed sessions",
                "too few positions",
                "58 solved without a result");
        assertHas(
                page("index"),
                "Bad days follow the delay WRMS at KOKEE.",
                "class=\"alarm\"",
                "2021-01-05 R1000: dropped");
    }

    @Test
    void seriesGivesTheSamePageWithItsReleasedFiles() throws IOException {
        Cli.run("status", spools, "--master", master, "--out", site).succeeded();
        Path report = folder.resolve("report");
        Cli.run("series", spools, "--master", master, "--station", "KOKEE", "--out", report)
                .succeeded();
        String page = page("KOKEE");
        String sheet = page.substring(page.indexOf("<main"), page.indexOf("</main>"));
        assertTrue(Files.readString(report.resolve("report.html")).contains(sheet));
        assertHas(sheet, "These errors include blunders. Without its 10 worst sessions");
        Stream.of("station-KOKEE.svg", "station-residuals-KOKEE.pdf", "points.csv", "components.tex", "results.json")
                .forEach(name -> assertTrue(Files.exists(report.resolve(name)), name));
        assertEquals(
                2,
                Json.list(Cli.json("series", spools, "--station", "NYALES20"), "station_sessions")
                        .size());
    }

    @Test
    void lengthsAloneGiveThePagesWithoutWhatTheyLack() throws IOException {
        Path lengths = write("lengths.csv", Cli.run("lengths", spools).out());
        Cli.run("status", lengths, "--out", site).succeeded();
        assertHas(page("KOKEE"), "its baselines were typically", "of scatter to its baselines", "Residuals.");
        String page = page("KOKEE");
        Stream.of("delay WRMS", "master files", "East [mm]").forEach(part -> assertFalse(page.contains(part), part));
        assertTrue(station(Cli.json("status", lengths), "KOKEE").get("planned").isJsonNull());
    }

    @Test
    void aStationWithoutSessionsKeepsItsPageAndOtherFilesStay() throws IOException {
        Cli.run("status", spools, "--out", site).succeeded();
        write("site/robots.txt", "mine");
        Cli.run("status", spools, "--out", site, "--from", "2021-10-01").succeeded();
        assertHas(page("NYALES20"), "NYALES20 has no analysed session");
        assertFalse(page("index").contains("NYALES20"));
        assertEquals("mine", Files.readString(site.resolve("robots.txt")));
        write("other/index.html", "mine");
        Cli.run("status", spools, "--out", folder.resolve("other")).failed(1, "would replace files", "index.html");
    }

    @Test
    void anEventIsClosedWithANoteThatStaysText() throws IOException {
        Path study = folder.resolve("study.blr");
        Path last = Files.move(spools.resolve("r159"), folder.resolve("new"));
        Cli.run("analyze", spools, "--to", "2022-01-01", "--save", study).succeeded();
        assertEquals(3, Cli.run("check", study, last, "--save", study).status());
        assertHas(Cli.run("status", study).succeeded().out(), " open.", "E1", "to 2022-02-22");
        Cli.run("status", study, "--acknowledge", "E1").failed(2, "needs --save");
        Cli.run("status", study, "--acknowledge", "E9", "--save", study).failed(2, "no event 'E9'");
        Cli.run("status", study, "--acknowledge", "E1", "--reason", "<b>warm</b> & wet", "--save", study)
                .succeeded();
        JsonObject status = Cli.json("status", study, "--out", site);
        assertFalse(Json.list(status, "events").getFirst().get("open").getAsBoolean());
        assertEquals(List.of(60, 10), counts(station(status, "KOKEE"), "sessions", "unusual"));
        assertHas(page("KOKEE"), "&lt;b&gt;warm&lt;/b&gt; &amp; wet");
        assertHas(page("index"), "&lt;b&gt;warm&lt;/b&gt; &amp; wet");
    }

    @Test
    void aQuietRunSpeaksOnlyIfItFails() {
        assertEquals(new Outcome(0, "", ""), Cli.run("status", spools, "--out", site, "--quiet"));
        assertTrue(Files.exists(site.resolve("index.html")));
        Cli.run("status", spools, "--out", master, "--quiet").failed(1, "the site was not written");
    }

    @Test
    void aStationThatHasMovedIsToldSoWithoutALog() throws IOException {
        Path stepped = simulate(
                "stepped.csv",
                "--format positions --sessions 110 --interval 7 --start 2020-01-06 --step KOKEE@2021-11-01=0,0,60");
        Cli.run("status", stepped, "--out", site).succeeded();
        assertHas(page("KOKEE"), "Look at what changed near <time>2021-1", "seems to have moved", "mm too high");
        assertHas(page("index"), "are not yet back: KOKEE.", "simulated");
    }

    @Test
    void anExcludedSessionIsMarkedAndCountsAsNoFault() {
        JsonObject status = Cli.json("status", spools, "--exclude-station", "KOKEE@R1005");
        assertEquals(List.of(60, 9), counts(station(status, "KOKEE"), "sessions", "unusual"));
        assertEquals(
                List.of("R1005"),
                Json.list(status, "station_sessions").stream()
                        .filter(row -> "excluded".equals(Json.text(row, "state")))
                        .map(row -> Json.text(row, "code"))
                        .toList());
    }

    @Test
    void whatTheAnalystHasLeftOutIsSaidWithItsReason() throws IOException {
        Cli.run(
                        "status",
                        spools,
                        "--exclude-station",
                        "KOKEE",
                        "--exclude-station",
                        "MATERA@R1020",
                        "--reason",
                        "warm",
                        "--out",
                        site)
                .succeeded();
        assertHas(page("KOKEE"), "KOKEE has 60 sessions, but the analyst has left it out (warm).");
        assertFalse(page("KOKEE").contains("too few"));
        assertHas(page("MATERA"), "49 analysed sessions", "besides 1 that the analyst has left out (warm)");
    }

    @Test
    void aYearThatTheMasterFilesLackIsNamed() throws IOException {
        Path part = write("part.txt", Files.readString(master).replaceAll("(?m)^.*\\|2022.*\n", ""));
        Cli.run("status", spools, "--master", part, "--out", site).succeeded().says("the master files lack 2022");
        assertHas(page("index"), "The master files lack 2022");
        assertHas(page("KOKEE"), "But the master files lack 2022");
        assertTrue(station(Cli.json("status", spools, "--master", part, "--from", "2022"), "KOKEE")
                .get("planned")
                .isJsonNull());
    }

    @Test
    void aUsualStationIsTheSameOnEveryPage() throws IOException {
        Cli.run("status", write("lengths.csv", Cli.run("lengths", "--example").out()), "--out", site)
                .succeeded();
        Set<String> usual = new HashSet<>();
        for (String name : List.of("KOKEE", "TIGOCONC", "WETTZELL", "HARTRAO")) {
            usual.add(Pattern.compile("the \\S+ mm of a usual station")
                    .matcher(page(name))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group());
        }
        assertEquals(1, usual.size(), usual.toString());
    }

    @Test
    void namesStayTextAndNeverClash() throws IOException {
        String positions = Cli.run("positions", spools)
                .out()
                .replace("KOKEE", "<b>&K")
                .replace("MATERA", "INDEX")
                .replace("20210111-r1001", "<q>S");
        Cli.run("status", write("odd.csv", positions), "--name", "<u>", "--out", site)
                .succeeded();
        assertHas(page("index"), "<a href=\"INDEX-2.html\">INDEX</a>", "&lt;u&gt;");
        try (Stream<Path> files = Files.list(site)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".html")).toList()) {
                assertFalse(
                        Pattern.compile("(?i)<b>|<u>|<q>S")
                                .matcher(Files.readString(file))
                                .find(),
                        file.toString());
            }
        }
    }

    @Test
    void inRealSessionsSejongsBadDaysFollowItsDelay() {
        JsonObject status = Cli.json(
                "status",
                Places.shared("data/ivs-2017-2018"),
                "--master",
                Places.shared("data/master"),
                "--from",
                "2017",
                "--to",
                "2018");
        assertEquals(
                List.of("SEJONG"),
                Json.list(status, "stations").stream()
                        .filter(row -> "true".equals(Json.text(row, "follows_delay")))
                        .map(row -> Json.text(row, "name"))
                        .toList());
        assertEquals(List.of(51, 103, 3), counts(station(status, "SEJONG"), "sessions", "planned", "dropped"));
    }
}
