package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.library.Library;
import org.blr.model.study.Study;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The weekly check. The simulated history is 30 daily sessions from 2005-09-12. */
class CheckTest extends InFolder {
    private static final String LAST = "SIMULATED-0031";

    /** The rows of {@code blr positions} or {@code blr lengths}, under their header. */
    private List<String> simulated(String listing, String options) {
        Path sinex = folder.resolve("sinex");
        Cli.run((Object[]) ("simulate --as=sinex --parameters=0 --out=" + sinex + " " + options).split(" "))
                .succeeded();
        return Cli.run(listing, sinex).succeeded().out().lines().toList();
    }

    private Path part(String name, List<String> table, Predicate<String> wanted) throws IOException {
        return write(
                name,
                Stream.concat(
                                Stream.of(table.getFirst()),
                                table.stream().skip(1).filter(wanted))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    private Path history(List<String> table) throws IOException {
        return part("history.csv", table, row -> row.compareTo(LAST) < 0);
    }

    private static List<JsonObject> checked(int status, Object... arguments) {
        Outcome outcome = Cli.run(Stream.concat(Stream.of("check", "--format=json"), Stream.of(arguments))
                        .toArray())
                .failed(status);
        return Json.list(JsonParser.parseString(outcome.out()).getAsJsonObject(), "checked");
    }

    private static List<String> off(JsonObject session) {
        return Json.list(session, "stations").stream()
                .filter(one -> one.get("stands_out").getAsBoolean())
                .map(one -> Json.text(one, "name"))
                .toList();
    }

    private static JsonObject station(JsonObject session, String name) {
        return Json.list(session, "stations").stream()
                .filter(one -> Json.text(one, "name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void severalBadStationsOfOneSessionAreAllNamed(String listing) throws IOException {
        List<String> table = simulated(
                listing,
                "--sessions=31 --step=KOKEE@2005-10-12T12:00=0,0,-200 --step=WETTZELL@2005-10-12T12:00=80,0,0");
        JsonObject session = checked(
                        3, history(table), part("all.csv", table, row -> true), "--out", folder.resolve("report"))
                .getFirst();
        assertEquals(List.of(LAST, "unusual"), List.of(Json.text(session, "session"), Json.text(session, "verdict")));
        assertEquals(List.of("KOKEE", "WETTZELL"), off(session));
        if (listing.equals("positions")) {
            JsonObject kokee = station(session, "KOKEE");
            assertEquals(-200, Json.number(kokee, "offset_u_mm"), 3 * Json.number(kokee, "sigma_u_mm"));
            assertTrue(Json.number(kokee, "sigma_u_mm") < 12);
            assertTrue(Files.exists(folder.resolve("report/check-KOKEE.svg")));
        }
        checked(
                0,
                history(table),
                folder.resolve("all.csv"),
                "--exclude-station=KOKEE@" + LAST,
                "--break=WETTZELL@2005-10-12T12:00");
    }

    /** The rates of one month, carried over two years, are good to about 100 mm. */
    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void aSessionFarBeyondAShortHistoryIsUntestedUnlessItIsGrosslyOff(String listing) throws IOException {
        for (int stepMm : new int[] {400, 20_000}) {
            List<String> table =
                    simulated(listing, "--sessions=31 --step=KOKEE@2005-10-12T12:00=0,0," + stepMm).stream()
                            .map(row -> row.startsWith(LAST) ? row.replace(",2005-", ",2007-") : row)
                            .toList();
            boolean gross = stepMm > 1000;
            JsonObject session = checked(gross ? 3 : 0, history(table), part("all.csv", table, row -> true))
                    .getFirst();
            assertEquals(gross ? "unusual" : "untested", Json.text(session, "verdict"));
            assertEquals(gross ? List.of("KOKEE") : List.of(), off(session));
        }
    }

    @Test
    void savingMakesTheSessionsOldUntilTheirNumbersChange() throws IOException {
        List<String> table = simulated("lengths", "--sessions=31");
        Path study = folder.resolve("study.blr");
        Path all = part("growing/all.csv", table, row -> true);
        assertEquals(
                List.of("normal"),
                checked(0, history(table), all.getParent(), "--save", study).stream()
                        .map(one -> Json.text(one, "verdict"))
                        .toList());
        assertEquals(
                Cli.run("lengths", all).out(), Cli.run("lengths", study).clean().out());
        assertEquals(List.of(), checked(0, study, all.getParent(), "--save", study));
        assertEquals(List.of(), checked(0, study, Files.copy(all, folder.resolve("copy.csv"))));
        Files.writeString(all, Files.readString(all).replaceFirst("(?m)^" + LAST + ".*\n", ""));
        assertEquals(
                List.of(LAST),
                checked(0, study, all.getParent()).stream()
                        .map(one -> Json.text(one, "session"))
                        .toList());
    }

    @Test
    void onlyALaterRunOfAKnownSessionIsNew() throws IOException {
        Path history = Places.sample("spool.txt");
        String changed = edited("spool.txt", "900\\.2", "901.2");
        assertEquals(
                "untested",
                Json.text(
                        checked(0, history, write("later", changed.replace("2024.01.10", "2024.02.10")))
                                .getFirst(),
                        "verdict"));
        assertEquals(List.of(), checked(0, history, write("earlier", changed.replace("2024.01.10", "2024.01.05"))));
    }

    @Test
    void aBrokenFileIsNamedUntilItIsSavedAndTheOthersAreChecked() throws IOException {
        List<String> table = simulated("lengths", "--sessions=31");
        Path study = folder.resolve("study.blr");
        Path news = part("new/good.csv", table, row -> row.startsWith(LAST)).getParent();
        write("new/README", "These are the latest sessions.");
        String spool = Places.sampleText("spool.txt");
        assertEquals(
                1,
                checked(1, history(table), news, write("cut", spool.substring(0, spool.length() - 60)), "--save", study)
                        .size());
        checked(0, study, news, folder.resolve("cut"));
        for (Path broken : List.of(
                write("cut", spool.substring(0, spool.length() - 61)),
                folder.resolve("missing"),
                write("failed/download", "").getParent(),
                write("noise", "?"))) {
            Cli.run("check", study, news, broken).failed(1, broken.toString());
        }
    }

    @Test
    void aRealSpoolFileThatIsCutAnywhereBeforeItsTableEndsIsLeftOut() throws IOException {
        Path history = Places.shared("data/ivs-2017-2018/r1871_spoolfile.txt");
        List<String> lines = Files.readAllLines(history.resolveSibling("r1872_spoolfile.txt"));
        int end = lines.indexOf("--");
        assertTrue(end > 400);
        for (int kept = 1; kept <= end; kept += kept < end - 35 ? 17 : 1) {
            assertEquals(
                    List.of(),
                    checked(1, history, write("new/cut", String.join("\n", lines.subList(0, kept)) + "\n")),
                    kept + " lines");
        }
    }

    @Test
    void onlyTheWarningsOfNewRowsShowAndCountForStrict() throws IOException {
        List<String> table = new ArrayList<>(simulated("lengths", "--sessions=31"));
        table.set(1, table.get(1).replaceFirst("[^,]*$", "-1"));
        table.set(2, table.get(2).replaceFirst("[^,]*$", "900"));
        Cli.run("check", history(table), part("later/history.csv", table, row -> true), "--strict")
                .clean();
        table.add(table.removeLast().replaceFirst("[^,]*$", "900"));
        Path study = folder.resolve("study.blr");
        Cli.run("check", history(table), part("later/history.csv", table, row -> true), "--strict", "--save", study)
                .failed(1, "1 warning", LAST);
        assertFalse(Files.exists(study));
    }

    @Test
    void aStationThatTheHistoryLacksIsUntested() throws IOException {
        List<String> table = simulated("positions", "--sessions=31");
        JsonObject session = checked(
                        0,
                        part("history.csv", table, row -> !row.startsWith(LAST) && !row.contains("KOKEE")),
                        part("new.csv", table, row -> row.startsWith(LAST)))
                .getFirst();
        assertEquals(
                List.of("normal", "untested", "normal"),
                Stream.of(session, station(session, "KOKEE"), station(session, "WETTZELL"))
                        .map(one -> Json.text(one, "verdict"))
                        .toList());
    }

    @Test
    void aSessionThatTheSettingsLeaveOutIsUntestedAndSaysWhy() throws IOException {
        List<String> table = simulated("lengths", "--sessions=31");
        String text = Cli.run("check", history(table), part("all.csv", table, row -> true), "--to=2005-10-01")
                .succeeded()
                .out();
        assertTrue(text.contains("1 untested.") && text.contains("leaves their lengths out: outside the dates."), text);
    }

    @Test
    void anIntensiveBlamesItsLengthAndNeitherEnd() throws IOException {
        List<String> table = Files.readAllLines(
                simulate("all.csv", "--network=KOKEE,WETTZELL --sessions=32 --step=KOKEE@2005-10-13T12:00=0,0,150"));
        List<JsonObject> sessions = checked(3, history(table), folder.resolve("all.csv"));
        assertEquals(
                List.of("normal", "unusual"),
                sessions.stream().map(one -> Json.text(one, "verdict")).toList());
        assertEquals(List.of(), off(sessions.getLast()));
        assertEquals(
                150 * 10357 / 12742.0,
                Json.number(Json.list(sessions.getLast(), "lengths").getFirst(), "residual_mm"),
                25);
    }

    @Test
    void oneBadSessionIsNoStep() throws IOException {
        List<String> table =
                simulated("lengths", "--sessions=53 --interval=7 --start=2023-01-02 --step=KOKEE@2023-12-30=0,0,-120");
        String text = Cli.run("check", history(table), part("all.csv", table, row -> true))
                .failed(3)
                .out();
        assertTrue(text.contains("SIMULATED-0053 (2024-01-01): KOKEE is off") && !text.contains("moved"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void aStationThatStaysOffIsAStepWithAFlagThatSettlesIt(String listing) throws IOException {
        List<String> table = simulated(listing, "--sessions=38 --step=KOKEE@2005-10-12T12:00=0,0,90");
        Path all = part("all.csv", table, row -> true);
        String flag = Cli.run("check", history(table), all)
                .failed(3)
                .out()
                .replaceFirst("(?s).*KOKEE has moved for good.*--break (\\S+)\\.\n.*", "--break=$1");
        assertEquals("--break=KOKEE@2005-10-13", flag);
        String declared = Cli.run("check", history(table), all, flag).out();
        assertTrue(
                declared.contains("8 new sessions") && !declared.contains("): KOKEE") && !declared.contains("moved"),
                declared);
    }

    @Test
    void theLibraryGivesWhatTheCommandGives() throws IOException {
        List<String> table = simulated("positions", "--sessions=31 --step=KOKEE@2005-10-12T12:00=0,0,-200");
        Path all = part("all.csv", table, row -> true);
        Library library = Library.open();
        Study study = library.read(history(table));
        List<String> answer = library.check(study, all).answer();
        assertEquals(
                Cli.run("check", history(table), all)
                        .out()
                        .lines()
                        .skip(2)
                        .limit(2)
                        .toList(),
                answer);
        assertTrue(
                answer.getLast().matches(LAST + ".*: KOKEE is \\S+ ± \\S+ mm too low\\. It has not been off before\\."),
                answer.getLast());
        assertEquals(List.of("No session is new."), library.check(study, all).answer());
    }

    @Test
    void ofARealYearSejongsBlundersAreNamedAndFewOthers() {
        Path data = Places.shared("data/ivs-2017-2018");
        Path history = realHistory(data);
        Outcome outcome = Cli.run("check", history, data, "--master", Places.shared("data/master"))
                .failed(3);
        for (String line : List.of(
                "R1841 .*SEJONG is 4\\d\\d ± .* too high.* 164 ps \\(usually 60\\)",
                "T2127 .*SEJONG is 5\\d\\d ± .* too low, with 263 observations",
                "R1860 .*SEJONG is 3\\d\\d ± .* too low.* 126 ps")) {
            assertTrue(outcome.out().lines().anyMatch(one -> one.matches(line + ".*")), line + " in " + outcome.out());
        }
        List<JsonObject> sessions = checked(3, history, data);
        assertEquals(143, sessions.size());
        assertTrue(sessions.stream()
                        .filter(one -> Json.text(one, "verdict").equals("unusual"))
                        .count()
                <= sessions.size() / 8);
    }

    private Path realHistory(Path data) {
        Path history = folder.resolve("2017.blr");
        Stream<Path> files = Stream.of(data.toFile().listFiles())
                .map(File::toPath)
                .filter(file -> Cli.run("lengths", file).rows().getFirst().startsWith("17"));
        Cli.run(Stream.concat(Stream.of("lengths", "--save", history), files).toArray())
                .succeeded();
        return history;
    }

    /** Each trial moves each well-observed station, in another session of 2018 that has a network to align it by. */
    @Test
    void mostErrorsOf100MmInRealHeightsAreFound() throws IOException {
        List<String> table = Cli.run("positions", Places.shared("data/ivs-2017-2018"))
                .out()
                .lines()
                .toList();
        Path history = part("history.csv", table, row -> row.startsWith("17"));
        Map<String, List<String>> byStation =
                table.stream().skip(1).collect(Collectors.groupingBy(row -> row.split(",")[2]));
        Map<String, Long> sizes =
                table.stream().collect(Collectors.groupingBy(row -> row.split(",")[0], Collectors.counting()));
        Random random = new Random(1);
        int planted = 0;
        int found = 0;
        for (int trial = 0; trial < Integer.getInteger("blr.trials", 8); trial++) {
            List<String> changed = new ArrayList<>(table);
            Map<String, String> moved = new HashMap<>();
            for (String station : byStation.keySet().stream()
                    .filter(name -> byStation.get(name).size() >= Integer.getInteger("blr.sessions", 75))
                    .sorted()
                    .toList()) {
                List<String> free = byStation.get(station).stream()
                        .filter(row -> row.startsWith("18")
                                && sizes.get(row.split(",")[0]) >= 6
                                && !moved.containsKey(row.split(",")[0]))
                        .toList();
                String row = free.get(random.nextInt(free.size()));
                changed.set(table.indexOf(row), raised(row, random.nextBoolean() ? 0.1 : -0.1));
                moved.put(row.split(",")[0], station);
            }
            planted += moved.size();
            found += (int) checked(3, history, part("new.csv", changed, row -> row.startsWith("18"))).stream()
                    .filter(session -> off(session).contains(moved.getOrDefault(Json.text(session, "session"), "")))
                    .count();
        }
        System.out.println("Planted heights found: " + found + " of " + planted);
        assertTrue(planted > 60 && found >= 0.8 * planted, found + " of " + planted);
    }

    private static String raised(String row, double metres) {
        String[] cells = row.split(",", -1);
        Position place =
                new Position(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]), Double.parseDouble(cells[5]));
        double[] moved = place.plus(place.unit().times(metres)).toArray();
        for (int axis = 0; axis < moved.length; axis++) {
            cells[3 + axis] = Double.toString(moved[axis]);
        }
        return String.join(",", cells);
    }
}
