package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line as someone meets it who has read nothing. */
class NewUserTest extends InFolder {
    @Test
    void theAnswerFitsAScreenAndSaysHowToGetTheRest() throws IOException {
        Path input = simulate("input", "--network=30 --sessions=40 --as=positions");
        Outcome brief = Cli.run("analyze", input);
        assertTrue((brief.out() + brief.err()).lines().count() <= 30, brief.out());
        assertTrue(brief.out().contains("4 of 30; --table station_errors gives all"));
        assertTrue(brief.out().contains("More: --full, or --table with one of baselines, fits"));
        assertEquals(
                435 + 2,
                Cli.run("analyze", input, "--table=baselines").out().lines().count());
        assertTrue(Cli.run("analyze", input, "--full").out().lines().count() > 435 + 40);
    }

    @Test
    void theAnswerOnARealArchiveFitsAScreenWithItsWarnings() {
        Outcome brief = Cli.run("analyze", Places.shared("data/ivs-2017-2018"));
        assertTrue(brief.out().lines().count() <= 30, brief.out());
        assertTrue(brief.out().lines().allMatch(line -> line.length() <= 120), brief.out());
        assertTrue(brief.err().lines().count() <= 10, brief.err());
        assertFalse(brief.out().contains("disagree") || brief.out().contains("over the network"), brief.out());
    }

    @Test
    void warningsOfOneCauseAndFileAreOneLine() throws IOException {
        Path table = write(
                "table",
                "epoch,baseline,length_m,sigma_mm\n2020-01-01,A/B,100.1,1\n" + "2020-01-02,A/C,100.1,0\n".repeat(9));
        assertEquals(
                1,
                Cli.run("lengths", table)
                        .says("table:3: ", "(line 5); and 6 more")
                        .err()
                        .lines()
                        .count());
        assertEquals(
                9, Cli.run("lengths", table, "--all-warnings").err().lines().count());
    }

    @Test
    void helpHasGroupsAndExamplesAndOnlyFlagsThatAct() {
        String help = Cli.run("lengths", "--help").out();
        assertTrue(help.contains("\nChoosing the data:\n") && help.contains("\nExamples:\n  blr lengths "), help);
        assertFalse(help.contains("--weights"), help);
        assertTrue(Cli.run("analyze", "--help").out().contains("--weights"));
        Cli.run("lengths", "--example", "--weights=uniform").succeeded();
    }

    @Test
    void anInputWithoutACommandSuggestsAnalyze() {
        Cli.run(folder).failed(2, "Did you mean 'blr analyze " + folder + "'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        analyse                                   | blr: there is no command 'analyse'. Did you mean analyze?
        plot                                      | blr: there is no command 'plot'.
        analyze --example -o report               | blr: there is no option -o.
        analyze --example --outlier=4             | blr: there is no option --outlier. Did you mean --outliers?
        analyze --example --max-sigma 5mm         | blr: --max-sigma takes a positive number of mm, without the unit, not '5mm'
        predict --sigma-h 5mm                     | blr: --sigma-h takes a number without a unit, such as 2.5, not '5mm'
        simulate --sessions many                  | blr: --sessions takes a whole number, not 'many'
        analyze --example --model cubic           | blr: there is no model 'cubic'; there are all, exponential, linear, niell, quadratic, stations
        analyze --example --exclude-station KOEKE | blr: there is no station 'KOEKE'; the nearest is KOKEE
        """)
    void aSlipGetsPlainWordsAndNoFarFetchedSuggestion(String call, String message) {
        List<String> lines =
                Cli.run((Object[]) call.split(" ")).failed(2).err().lines().toList();
        assertTrue(lines.contains(message), lines.toString());
    }

    @Test
    void aTableThatIsNotThereIsAnError() {
        Cli.run("analyze", "--example", "--table=ranking").failed(2, "no table 'ranking'", "baselines, fits");
        Cli.run("analyze", "--example", "--table=points", "--format=csv").failed(2, "no table 'points'");
        assertEquals(
                List.of(),
                Cli.run("analyze", "--example", "--table=ranking", "--format=csv")
                        .rows());
    }
}
