package org.blr.cli;

import java.io.IOException;
import java.util.List;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.baselines.BaselineTables;
import org.blr.sections.common.Listing;
import org.blr.sections.positions.PositionsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that prints the rows of one solution which pass the screen. */
abstract class ListingCommand extends StudyCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    ListingCommand(Console console) {
        super(console);
    }

    /** Throws {@link UnusableInputException} if the input has no such rows. */
    abstract Report listing(Repeatabilities table);

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, false);
        Participants plugins = new Participants(console.extensions(), List.of(table.solution()));
        output.print(plugins.recordIn(listing(table)), OutputOptions.Format.CSV, console);
        return 0;
    }

    @Command(description = "The lengths that the analysis uses, as CSV that blr reads back.")
    static final class Lengths extends ListingCommand {
        Lengths(Console console) {
            super(console);
        }

        @Override
        Report listing(Repeatabilities table) {
            if (table.series().isEmpty()) {
                throw new UnusableInputException("the input has repeatabilities, but no lengths of single sessions");
            }
            return Listing.of(
                    table, BaselineTables.lengths(table), console.analysis().problems(table));
        }
    }

    @Command(description = "The positions that the analysis uses, with their residuals, as CSV that blr reads back.")
    static final class Positions extends ListingCommand {
        Positions(Console console) {
            super(console);
        }

        @Override
        Report listing(Repeatabilities table) {
            PositionFindings positions = console.analysis()
                    .analyze(table, console)
                    .positionFindings()
                    .required();
            List<Problem> problems = positions.after(console.analysis().problems(table));
            return Listing.of(table, PositionsReport.table(table, positions), problems);
        }
    }
}
