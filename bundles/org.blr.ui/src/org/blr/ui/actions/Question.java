package org.blr.ui.actions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.report.Report;
import org.blr.sections.AnalysisReport;
import org.blr.ui.state.Results;

/**
 * What a view shows, as the command line would be asked for it.
 *
 * @param command with the flags that pick this view's answer
 */
public record Question(List<String> command, Function<Results, Report> report) {
    public static Question analysis(String... flags) {
        return new Question(
                Stream.concat(Stream.of("analyze"), Stream.of(flags)).toList(),
                results -> AnalysisReport.of(results.findings(), results.sections(), false));
    }

    boolean isComparison() {
        return command.getFirst().equals("compare");
    }
}
