package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.support.Names;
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

    private static String globalPart(String heading, String run) {
        return heading + "1     Baseline information for run " + run + """

                      Monument to monument values at epoch  2000.01.01
                 NYALES20 7331       to WETTZELL 7224         3283002136.00  0.30  3283002136.00  0.30     -1.50   2.50       3.50   4.50

                1     Baseline velocity information for run 24010-0930
                      Monument to monument values at epoch  2000.01.01
                 NYALES20 7331       to WETTZELL 7224                  1.20  0.03           1.20  0.03     -1.50   2.50       3.50   4.50
                """;
    }

    @ParameterizedTest
    @CsvSource({
        "'',24010-0930",
        "'',24011-1200",
        "'1Run 24011-1200\n',24011-1200",
        "' Parameter adjustments for run 24010-0930\n',24010-0930",
        "'Run started at 2024.01.11-12:00:00 local time\n',24011-1200"
    })
    void aGlobalSolutionsTableBelongsToNoSessionWhereverItStands(String heading, String run) throws IOException {
        String first = Places.sampleText(SAMPLE);
        String second = edited(SAMPLE, "24JAN02XA", "24JAN02XE");
        String global = globalPart(heading, run);
        String expected = lengths(first + second).clean().out();
        for (String text : List.of(global + first + second, first + global + second, first + second + global)) {
            assertEquals(
                    expected,
                    lengths(text).clean().says("belongs to no session").out());
        }
    }

    @Test
    void aSessionWithoutATableDoesNotTakeTheGlobalOne() throws IOException {
        String untabled = edited(SAMPLE, "(?s)1     Baseline.*", " Parameter adjustments for run 24010-0930\n");
        lengths(untabled + globalPart("", "24011-1200")).failed(1, "no 'Baseline information' table", "no session");
    }

    @Test
    void aRepeatedHeadingContinuesTheTable() throws IOException {
        String heading =
                "1     Baseline information for run 24010-0930\n      Monument to monument values at epoch 2024Jan03\n";
        assertEquals(
                3,
                lengths(edited(SAMPLE, "(?= ONSALA60 7213       to)", heading))
                        .clean()
                        .rows()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({
        "OVR 7853 7853,OVR_7853",
        "'OVR 7853     ',OVR_7853",
        "MOJ 7288 7288,MOJ_7288",
        "HRAS 085 7216,HRAS_085",
        "ABC      7298,ABC"
    })
    void aNameMayHoldABlankBeforeDigits(String label, String name) throws IOException {
        String text = edited(SAMPLE, "ONSALA60 7213", label);
        for (String form : label.endsWith(" ") ? List.of(text) : List.of(text, text.replaceAll(" +", " "))) {
            Outcome outcome = lengths(form).clean();
            assertEquals(4.1, outcome.length(Names.baseline(name, "KOKEE"))[1]);
            assertEquals(1.05, outcome.length(name + "/WETTZELL")[1]);
        }
    }

    @Test
    void skipsTheRowOfAnOffsetMonument() throws IOException {
        String offset = " KOKEE    LASER      to ONSALA60 7213         9792540000.00  4.10\n";
        assertEquals(
                Cli.run("lengths", Places.sample(SAMPLE)).out(),
                lengths(edited(SAMPLE, "(?= KOKEE    7298       to WETT)", offset))
                        .clean()
                        .says("offset monument")
                        .out());
        lengths(edited(SAMPLE, " 10357448400.48.*", "")).says("incomplete");
    }

    /** The session is of 5 January 1998, and the first run of each pair is the earlier. */
    @ParameterizedTest
    @CsvSource({
        "29100-1200,16104-1200",
        "28100-1200,29100-1200",
        "29365-1200,00001-1200",
        "05100-1200,24010-0930",
        "' 5100- 930',05100-1000"
    })
    void runsBefore2000CountTheirYearsFrom1970(String earlier, String later) throws IOException {
        String old = edited(SAMPLE, " Local time.*", "")
                .replace("24JAN02XA", "98JAN05XA")
                .replace("2460312.25", "2450819.25");
        String text = old.replace("24010-0930", later).replace("900.25", "901.25") + old.replace("24010-0930", earlier);
        assertEquals(9792550901.25, lengths(text).length("KOKEE/ONSALA60")[0], 1e-4);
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
