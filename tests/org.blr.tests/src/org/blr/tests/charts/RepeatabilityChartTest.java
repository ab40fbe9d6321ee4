package org.blr.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.junit.jupiter.api.Test;

class RepeatabilityChartTest extends InFolder {
    private List<String> words(String figure) throws IOException {
        return Pattern.compile(">([^<>]+)</text")
                .matcher(Files.readString(folder.resolve("out").resolve(figure + ".svg")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void itStartsPlainAndNamesThePoorStationsBaselines() throws IOException {
        Cli.run(
                        "analyze",
                        simulate("lengths", "--network=8 --station-error=SIM0003=15,50"),
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        List<String> plain = words("repeatability");
        List<String> named =
                plain.stream().filter(word -> word.matches("SIM\\d+/SIM\\d+")).toList();
        assertEquals(3, named.size());
        assertTrue(named.stream().allMatch(name -> name.contains("SIM0003")), named.toString());
        assertTrue(plain.containsAll(List.of("WRMS", "95 % band")));
        Predicate<String> ofLayer = word -> word.matches("(Memo.*s fit|Formal errors|Unmodelled):.*");
        assertEquals(0, plain.stream().filter(ofLayer).count());
        assertEquals(3, words("repeatability-parts").stream().filter(ofLayer).count());
    }
}
