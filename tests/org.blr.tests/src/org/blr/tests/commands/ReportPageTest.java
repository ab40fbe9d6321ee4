package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a referee asks of the report's page. */
class ReportPageTest extends InFolder {
    private String page(Object... arguments) throws IOException {
        Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--out", folder.resolve("out")))
                        .toArray())
                .succeeded();
        return Files.readString(folder.resolve("out/report.html"));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Each table that says "worst first" falls in a column that says "at least", after the stations that stand out. */
    private static void assertOrderIsVisible(String page, int tables) {
        List<String> ranked = all("(Table \\d+\\. [^<]*worst first.*?</table>)", page);
        assertEquals(tables, ranked.size());
        for (String table : ranked) {
            List<Double> least = column(table, "At least");
            int standingOut = table.contains("Variance")
                    ? (int) least.stream().filter(ratio -> ratio > 1.25).count()
                    : 0;
            assertTrue(least.size() > 2);
            assertFalls(least.subList(standingOut, least.size()));
            if (standingOut > 0) {
                assertFalls(column(table, "Variance").subList(0, standingOut));
            }
        }
    }

    private static void assertFalls(List<Double> values) {
        assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), values);
    }

    private static List<Double> column(String table, String heading) {
        List<String> headings = all("<th(?: [^>]*)?>(.*?)</th>", table);
        int column = IntStream.range(0, headings.size())
                .filter(k -> headings.get(k).startsWith(heading))
                .findFirst()
                .orElseThrow();
        return all("<tr[^>]*>(<td.*?)</tr>", table).stream()
                .map(row -> all("<td[^>]*>(.*?)</td>", row).get(column))
                .filter(cell -> !cell.equals("-"))
                .map(Double::valueOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "compare", "series --baseline=KOKEE/WETTZELL"})
    void figuresHaveNumbersAndCaptions(String command) throws IOException {
        List<String> captions = all("<figcaption>(.*?)<span", page((Object[]) (command + " --example").split(" ")));
        assertTrue(captions.size() > 1);
        for (int k = 0; k < captions.size(); k++) {
            assertTrue(
                    captions.get(k).matches("<strong>Figure " + (k + 1) + "\\. .+</strong> \\w.+\\. "),
                    captions.get(k));
            assertFalse(captions.get(k).contains("niell"), captions.get(k));
        }
    }

    @Test
    void aStationWithoutPositionsIsShownByABaselineAndAnExclusionHasItsReason() throws IOException {
        Path input = simulate("lengths", "--network=8 --station-error=SIM0003=15,50");
        String page = page("analyze", input, "--exclude-station=SIM0005", "--reason=a <warm> receiver");
        assertTrue(all("<strong>Figure \\d+\\. (SIM[^<]*)", page).getFirst().contains("SIM0003"));
        assertTrue(page.contains("<td>SIM0005</td><td>a &lt;warm&gt; receiver</td>"));
        assertTrue(Files.readString(folder.resolve("out/exclusions.csv")).contains("a <warm> receiver"));
        assertOrderIsVisible(page, 2);
    }

    @Test
    void realSessionsShowTheBlamedStationAndNoShortSeries() throws IOException {
        String page = page("analyze", Places.shared("data/ivs-2017-2018"), "--master", Places.shared("data/master"));
        assertTrue(Files.exists(folder.resolve("out/station-SEJONG.pdf")));
        List<String> sessions = all("WRMS [\\d.]+ mm over (\\d+) sessions", page);
        assertTrue(
                sessions.size() > 2 && sessions.stream().allMatch(count -> Integer.parseInt(count) >= 10),
                sessions::toString);
        assertTrue(page.contains("<td>18SEP17XA</td><td>R1860</td>") && page.contains("Sessions in the WRMS"));
        assertTrue(page.contains("Worst session: 18SEP17XA (R1860)"));
        assertOrderIsVisible(page, 3);
    }
}
