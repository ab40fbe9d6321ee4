package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.text.CsvWriter;
import org.blr.report.text.JsonOutput;
import org.blr.report.text.TextWriter;
import picocli.CommandLine.Option;

/** How a result reaches standard output. */
final class OutputOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "text|json|csv", description = "The form of standard output.")
    Format format;

    void print(Report report, Format usual, String tableId, Console console) throws IOException {
        Table chosen = null;
        if (tableId != null) {
            Map<String, Table> tables =
                    report.tables().get().stream().collect(Collectors.toMap(Table::id, Function.identity()));
            chosen = tables.get(WrongCallException.known("table", tableId, tables.keySet()));
        }
        Report shown = chosen == null ? report : Report.of(chosen, List.of(), List.of());
        console.tell(report.problems());
        switch (format == null ? usual : format) {
            case TEXT -> TextWriter.write(shown, console.out());
            case JSON -> JsonOutput.write(shown.json().get(), console.out());
            case CSV -> CsvWriter.write(shown.tables().get().getFirst(), console.out());
        }
    }

    void print(Report report, Console console) throws IOException {
        print(report, Format.TEXT, null, console);
    }
}
