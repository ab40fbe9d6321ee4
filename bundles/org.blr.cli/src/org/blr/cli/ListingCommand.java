package org.blr.cli;

import java.io.IOException;
import java.util.List;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.series.Repeatabilities;
import picocli.CommandLine.Mixin;

/** A command that prints the rows of one solution which pass the screen. */
abstract class ListingCommand extends StudyCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    ListingCommand(Console console) {
        super(console);
    }

    /** Throws {@link UnusableInputException} if the input has no such rows. */
    abstract Report listing(Repeatabilities table, Console console);

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, false);
        Participants plugins = new Participants(console.extensions(), List.of(table.solution()));
        output.print(plugins.recordIn(listing(table, console)), OutputOptions.Format.CSV, console);
        return 0;
    }
}
