package org.blr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Provenance;
import org.blr.report.files.ReportFolder;
import org.blr.report.text.ColumnList;
import org.blr.report.text.FirstScreen;
import org.blr.report.text.JsonTables;
import org.blr.report.text.Sheet;
import org.blr.report.text.TextWriter;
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
                    "Print only this table, whole, such as baselines, fits, stations or any key of the JSON. --table columns describes every column.")
    String table;

    @Option(names = "--full", description = "Print all tables of the text, with every row.")
    boolean full;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the HTML report, the tables and the charts into this folder.")
    Path folder;

    /** Whether the text keeps each sentence on one line and each table whole, as a mail or a log needs. */
    boolean wholeLines;

    FirstScreen firstScreen = FirstScreen.ALL_TABLES;

    @Option(
            names = "--figure-size",
            paramLabel = "SIZE",
            description =
                    "The size of the report's figures: column or page for a journal, slide, or millimetres such as 120x80.")
    String figureSize;

    /** It also finds a wrong call, before any long reading starts. */
    boolean writesFiles() {
        WrongCallException.require(figureSize == null || folder != null, "--figure-size is for the figures of --out");
        sizes();
        return folder != null;
    }

    private Function<Chart, FigureSize> sizes() {
        try {
            return figureSize == null ? FigureSize::suiting : FigureSize.named(figureSize);
        } catch (UnusableInputException e) {
            throw new WrongCallException("--figure-size: " + e.getMessage());
        }
    }

    void deliver(Report report, List<Solution> solutions, Study study, Console console) throws IOException {
        deliver(report, Optional::empty, solutions, study, console);
    }

    /** @param opening the page with which the report opens, if it has one */
    void deliver(
            Report report, Supplier<Optional<Sheet>> opening, List<Solution> solutions, Study study, Console console)
            throws IOException {
        deliver(
                report,
                place -> ReportFolder.write(
                        report,
                        opening.get(),
                        Provenance.of(Reproduction.of(console.arguments()), solutions, study),
                        sizes(),
                        place,
                        console),
                console);
    }

    /**
     * Files come first, so that a reader who closes the pipe early still gets them.
     *
     * @param files writes into the folder of {@code --out}, and returns the page to open
     */
    void deliver(Report report, UnaryOperator<Path> files, Console console) throws IOException {
        Optional<Table> chosen = Optional.ofNullable(table).map(id -> choose(report, id, console));
        Path page = folder == null ? null : files.apply(folder);
        if (chosen.isPresent()) {
            output.print(Report.of(chosen.get(), List.of(), report.problems()), console);
        } else if (isText() && wholeLines) {
            console.tell(report.problems());
            TextWriter.writeUnwrapped(report, console.out());
        } else if (isText() && !full) {
            console.tell(report.problems());
            TextWriter.writeShort(report, firstScreen, console.out());
        } else {
            output.print(report, console);
        }
        if (page != null) {
            console.out().flush();
            console.say("wrote " + page);
        }
    }

    private boolean isText() {
        return output.format(OutputOptions.Format.TEXT) == OutputOptions.Format.TEXT;
    }

    /** A program gets a table without rows as such. For a person it would be a blank line. */
    private Table choose(Report report, String id, Console console) {
        List<Table> own = report.tables().get();
        if (id.equalsIgnoreCase(ColumnList.ID)) {
            return ColumnList.of(own);
        }
        List<Table> tables = own.stream().anyMatch(one -> one.id().equalsIgnoreCase(id) && one.size() > 0)
                ? own
                : Stream.concat(own.stream(), JsonTables.of(report).stream()).toList();
        List<String> filled =
                tables.stream().filter(one -> one.size() > 0).map(Table::id).toList();

        return tables.stream()
                .filter(one -> one.id().equalsIgnoreCase(id) && (one.size() > 0 || !isText()))
                .findFirst()
                .orElseThrow(() -> {
                    // A warning may say why, as when the table's section failed.
                    console.tell(report.problems());
                    return new WrongCallException(
                            "this result has no table '" + id + "'; it has " + String.join(", ", filled));
                });
    }
}
