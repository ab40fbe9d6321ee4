package org.blr.cli;

import org.blr.base.UnusableInputException;
import org.blr.report.Report;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.baselines.LengthsReport;
import picocli.CommandLine.Command;

@Command(description = "The lengths that pass the screen, as CSV that blr reads back.")
final class LengthsCommand extends ListingCommand {
    LengthsCommand(Console console) {
        super(console);
    }

    @Override
    Report listing(Repeatabilities table, Console console) {
        if (table.series().isEmpty()) {
            throw new UnusableInputException("the input has repeatabilities, but no lengths of single sessions");
        }
        return LengthsReport.of(table, console.analysis().problems(table));
    }
}
