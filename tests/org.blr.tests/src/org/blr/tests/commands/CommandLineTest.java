package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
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
                        && lines.get(lines.size() - 2).startsWith("Settings:"),
                lines::toString);
        assertTrue(Cli.json("analyze", "--example")
                .getAsJsonObject("solution")
                .get("simulated")
                .getAsBoolean());
        assertEquals(
                55 * 15,
                Cli.run("lengths", "--example").rows().stream()
                        .filter(row -> row.startsWith("SIMULATED-"))
                        .count());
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
}
