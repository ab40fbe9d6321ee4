package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest extends InFolder {
    @Test
    void theAnswerComesFirstAndTheExampleIsAlwaysCalledSimulated() {
        List<String> lines =
                Cli.run("analyze", "--example").clean().out().lines().toList();
        assertTrue(
                lines.getFirst().startsWith("Simulated CONT05: 11 stations, 55 baselines, 15 sessions"),
                lines::toString);
        assertTrue(lines.get(2).matches("Station errors .*σh = .* mm .*σv = .* mm.*"), lines::toString);
        assertTrue(
                lines.toString().contains("Worst station: TIGOCONC")
                        && lines.getLast().startsWith("Settings:"),
                lines::toString);
        assertTrue(Cli.json("analyze", "--example")
                .getAsJsonObject("solution")
                .get("simulated")
                .getAsBoolean());
        assertTrue(Cli.run("lengths", "--example").rows().stream().allMatch(row -> row.startsWith("SIMULATED-")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyse|Did you mean analyze",
                "analyze|name some input",
                "analyze --example --model=nell|nearest is niell",
                "analyze --example --exclude-station=WETZELL|nearest is WETTZELL",
                "analyze --example --exclude-session=SIMULATED-1|nearest is SIMULATED-0001",
                "analyze --example --from=yesterday|takes a date",
                "analyze --example --from=2006 --to=2005|after",
                "analyze --example --wrms=best|one of",
                "analyze --example --max-sigma=NaN|positive",
                "series --example --baseline=KOKE/WETTZELL|nearest is KOKEE/WETTZELL",
                "predict --sigma-h=1 --length=5|both",
                "predict --sigma-h=1 --sigma-v=2 --length=6000000|in km",
                "simulate --step=KOKEE=1|NAME@DATE",
                "plugins|subcommand"
            })
    void aWrongCallExitsWithTwo(String call, String message) {
        Cli.run((Object[]) call.split(" ")).failed(2, message);
    }

    @Test
    void unusableInputExitsWithOne() throws IOException {
        Cli.run("analyze", Places.sample("lengths.csv"), folder.resolve("absent"))
                .failed(1, "absent: there is no such file");
        Cli.run("analyze", folder).failed(1, "nothing usable");
        Cli.run("analyze", write("empty", "")).failed(1, "it is empty");
        Cli.run("analyze", "--example", "--from=2020").failed(1, "825 outside the dates");
    }

    @Test
    void exclusionsLeaveOutWhatTheyName() {
        List<String> rows = Cli.run(
                        "lengths",
                        "--example",
                        "--exclude-station=kokee",
                        "--exclude-session=simulated-0002",
                        "--exclude-station=WETTZELL@SIMULATED-0003",
                        "--exclude-baseline=SVETLOE/HARTRAO")
                .rows();
        assertEquals(14 * (45 - 1) - 9, rows.size());
    }

    /** Scripts depend on these. A name may be added, but none may go. */
    @Test
    void publishedNamesStay() throws IOException {
        Set<String> names = new TreeSet<>();
        Path series =
                simulate("series", "--network=KOKEE,WETTZELL,MATERA --sessions=40 --step=KOKEE@2005-10-01=0,0,90");
        collect(
                "analyze",
                Cli.json(
                        "analyze",
                        series,
                        "--model=niell,linear",
                        "--max-sigma=100",
                        "--exclude-session=SIMULATED-0001",
                        "--break=MATERA@2005-09-20",
                        Places.sample("positions.csv"),
                        write("empty", "")),
                names);
        collect("series", Cli.json("series", series, "--baseline=KOKEE/MATERA", "--break=MATERA@2005-09-20"), names);
        collect("analyze", Cli.json("analyze", "--example", "--rates", "--trend=linear"), names);
        collect("series", Cli.json("series", "--example", "--station=KOKEE", "--break=KOKEE@2005-09-20"), names);
        collect("compare", Cli.json("compare", "--example"), names);
        collect("predict", Cli.json("predict", "--example"), names);
        Stream.of("lengths --example", "positions --example", "models", "importers")
                .forEach(call -> collect(call.split(" ")[0], Cli.json((Object[]) call.split(" ")), names));
        for (String command :
                List.of("analyze", "compare", "series", "lengths", "positions", "predict", "simulate", "workbench")) {
            Pattern.compile("(?m)^ {2,6}(?:-., )?(--[\\w\\[\\]-]+)")
                    .matcher(Cli.run(command, "--help").out())
                    .results()
                    .forEach(flag -> names.add(command + " " + flag.group(1)));
        }
        Files.write(Places.ROOT.resolve("tests/org.blr.tests/target/published-names.txt"), names);
        assertEquals(
                List.of(),
                Files.readAllLines(Places.ROOT.resolve("tests/org.blr.tests/compatibility/published-names.txt"))
                        .stream()
                        .filter(name -> !names.contains(name) && !isAcceptedUnlisted(name))
                        .toList());
    }

    private static void collect(String path, JsonElement element, Set<String> names) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((key, value) -> collect(path + "." + key, value, names));
        } else if (element.isJsonArray() && !element.getAsJsonArray().isEmpty()) {
            element.getAsJsonArray().forEach(item -> collect(path, item, names));
        } else if (!element.isJsonArray() && !(element.isJsonNull() && path.endsWith("intervals"))) {
            names.add(path);
        }
    }

    /** Help leaves out a flag that does nothing for a command, which must still be accepted. --strict keeps a window from opening. */
    private static boolean isAcceptedUnlisted(String published) {
        String[] words = published.replace("[no-]", "").split(" ");
        return words.length == 2
                && !Cli.run(words[0], "--strict", words[1]).err().contains("there is no ");
    }
}
