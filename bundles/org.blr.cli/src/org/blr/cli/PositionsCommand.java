package org.blr.cli;

import org.blr.report.Report;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.positions.PositionsReport;
import picocli.CommandLine.Command;

@Command(description = "The positions that pass the screen, with their residuals, as CSV that blr reads back.")
final class PositionsCommand extends ListingCommand {
    PositionsCommand(Console console) {
        super(console);
    }

    @Override
    Report listing(Repeatabilities table, Console console) {
        PositionFindings positions =
                console.analysis().positions(table, console).required();
        return PositionsReport.of(
                table, positions, positions.after(console.analysis().problems(table)));
    }
}
