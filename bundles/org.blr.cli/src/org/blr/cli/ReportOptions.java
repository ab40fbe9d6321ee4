package org.blr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.files.Provenance;
import org.blr.report.files.ReportFolder;
import org.blr.study.settings.Reproduction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a command's full result goes. */
final class ReportOptions {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "Print only this table, whole with --format csv or json: baselines, fits, stations, sessions, ranking, suggested_breaks, points or steps.")
    String table;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the HTML report, the tables and the charts into this folder.")
    Path folder;

    boolean writesFiles() {
        return folder != null;
    }

    /** Files come first, so that a reader who closes the pipe early still gets them. */
    void deliver(Report report, List<Solution> solutions, Study study, Console console) throws IOException {
        Path page = folder == null
                ? null
                : ReportFolder.write(
                        report, Provenance.of(Reproduction.of(console.arguments()), solutions, study), folder, console);
        output.print(report, OutputOptions.Format.TEXT, table, console);
        if (page != null) {
            console.out().flush();
            console.say("wrote " + page);
        }
    }
}
