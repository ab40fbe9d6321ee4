package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpoolTest extends InFolder {
    private static final String SAMPLE = "spool.txt";

    @Test
    void takesTheVectorMagnitudeWithTheSigmaOfTheLengthAtMidSession() {
        assertEquals(
                "24JAN02XA,2024-01-03T06:00:00Z,KOKEE,ONSALA60,9792550.90025000,4.100000",
                Cli.run("lengths", Places.sample(SAMPLE)).clean().rows().getFirst());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' 7\\d\\d\\d  '|' -001  '",
                "(\\d\\.\\d0)\\n|'$1  2024/01/03 06:00:00\n'",
                "Actual|Nominal",
                "(?=1     Baseline)|'1Run 24010-0930\n'",
                "'   9\\.10'|' ******'",
                "'0\\.25   9\\.10'|0.25129.10",
                "\\A|'A preamble of the batch run\n'",
                "' +'|' '",
                "\\n|'\n\n'",
                "\\z|'1     Baseline velocity information\n KOKEE    7298       to ONSALA60 7213   1.00 1.00 1.00 1.00 1.00 1.00\n'"
            })
    void readsItsVariants(String regex, String replacement) throws IOException {
        assertEquals(
                Cli.run("lengths", Places.sample(SAMPLE)).out(),
                lengths(edited(SAMPLE, regex, replacement)).clean().out());
    }

    @Test
    void joinsTheBlanksInAName() throws IOException {
        assertEquals(
                4.1, lengths(edited(SAMPLE, "KOKEE   ", "nrao85 3")).clean().length("NRAO85_3/ONSALA60")[1]);
    }

    @Test
    void readsManySessionsFromOneFile() throws IOException {
        String second = edited(SAMPLE, "24JAN02XA", "20240103-r11136");
        assertEquals(
                Set.of("24JAN02XA", "20240103-r11136"),
                lengths(Places.sampleText(SAMPLE) + second).clean().rows().stream()
                        .map(row -> row.split(",")[0])
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'   4.25'|' 1000.00'|placeholder",
                "'   4.25'|' 449466577.83'|singular",
                "'   4.25'|' ******'|not a positive number",
                "'   4.25'|' 612.00'|above the ceiling",
                "'10357448400.50   9.20'|''|damaged"
            })
    void aBadRowCostsThatRow(String regex, String replacement, String cause) throws IOException {
        assertEquals(
                2,
                lengths(edited(SAMPLE, regex, replacement))
                        .says("input:14:", cause)
                        .rows()
                        .size());
    }

    @Test
    void aGlobalSolutionsTableIsNotTakenForItsLastSession() throws IOException {
        lengths(edited(SAMPLE, "(?=1     Baseline)", "1Run 24010-0931\n")).failed(1, "no epoch");
    }

    @Test
    void saysWhenThereIsNoTable() throws IOException {
        lengths(edited(SAMPLE, "(?s)1     Baseline.*", "")).failed(1, "no 'Baseline information' table");
    }

    @Test
    void prefersTheLaterRunWhateverTheFilesAreCalled() throws IOException {
        String later = edited(SAMPLE, "2024.01.10-", "2024.02.10-").replace("900.25", "901.25");
        for (List<String> names : List.of(List.of("a", "b"), List.of("b", "a"))) {
            Outcome outcome = Cli.run(
                            "lengths",
                            write(names.getFirst(), later),
                            write(names.getLast(), Places.sampleText(SAMPLE)))
                    .says("given twice");
            assertEquals(3, outcome.rows().size());
            assertEquals(9792550901.25, outcome.length("KOKEE/ONSALA60")[0], 1e-4);
        }
    }
}
