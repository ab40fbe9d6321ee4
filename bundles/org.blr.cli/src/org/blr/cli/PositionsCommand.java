package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.analysis.positions.PositionFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.plugins.Participants;
import org.blr.sections.PositionsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The positions that pass the screen, with their residuals, as CSV that blr reads back.")
final class PositionsCommand implements Callable<Integer>, StudyCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;

    PositionsCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, false);
        PositionFindings positions =
                console.analysis().positions(table, console).required();
        Participants plugins = new Participants(console.extensions(), List.of(table.solution()));
        output.print(plugins.recordIn(PositionsReport.of(table, positions)), OutputOptions.Format.CSV, console);
        return 0;
    }
}
