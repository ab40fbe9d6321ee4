package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.UnusableInputException;
import org.blr.plugins.Participants;
import org.blr.sections.AnalysisReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The lengths that pass the screen, as CSV that blr reads back.")
final class LengthsCommand implements Callable<Integer>, StudyCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;

    LengthsCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, false);
        if (table.series().isEmpty()) {
            throw new UnusableInputException("the input has repeatabilities, but no lengths of single sessions");
        }
        Participants plugins = new Participants(console.extensions(), List.of(table.solution()));
        output.print(plugins.recordIn(AnalysisReport.lengths(table)), OutputOptions.Format.CSV, console);
        return 0;
    }
}
