package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.series.Repeatabilities;
import picocli.CommandLine.Mixin;

/** A command that prints the rows of one solution which pass the screen. */
abstract class ListingCommand implements Callable<Integer>, StudyCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;

    ListingCommand(Console console) {
        this.console = console;
    }

    /** Throws {@link UnusableInputException} if the input has no such rows. */
    abstract Report listing(Repeatabilities table, Console console);

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, false);
        Participants plugins = new Participants(console.extensions(), List.of(table.solution()));
        output.print(plugins.recordIn(listing(table, console)), OutputOptions.Format.CSV, console);
        return 0;
    }
}
