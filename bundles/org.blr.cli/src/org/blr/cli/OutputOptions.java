package org.blr.cli;

import java.io.IOException;
import org.blr.report.Report;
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

    Format format(Format usual) {
        return format == null ? usual : format;
    }

    void print(Report report, Format usual, Console console) throws IOException {
        console.tell(report.problems());
        switch (format(usual)) {
            case TEXT -> TextWriter.write(report, console.out());
            case JSON -> JsonOutput.write(report.json().get(), console.out());
            case CSV -> CsvWriter.write(report.tables().get().getFirst(), console.out());
        }
    }

    void print(Report report, Console console) throws IOException {
        print(report, Format.TEXT, console);
    }
}
