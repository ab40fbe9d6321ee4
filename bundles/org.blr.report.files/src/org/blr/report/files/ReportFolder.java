package org.blr.report.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.AtomicFile.Content;
import org.blr.base.support.Failures;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.text.CsvWriter;
import org.blr.report.text.JsonOutput;
import org.blr.report.text.ProblemDigest;
import org.blr.report.text.Sheet;

/** Writes a report's files into a folder. The old report is replaced whole or not at all, and no other file is touched. */
public final class ReportFolder {
    private static final String PAGE = "report.html";

    private final SequencedMap<String, Content> files = new LinkedHashMap<>();

    private final Function<Chart, FigureSize> sizes;

    private ReportFolder(Function<Chart, FigureSize> sizes) {
        this.sizes = sizes;
    }

    /** Returns the page. */
    public static Path write(Report report, Provenance provenance, Path folder, Progress progress) {
        return write(report, provenance, FigureSize::suiting, folder, progress);
    }

    /** @param sizes of the figures' own files */
    public static Path write(
            Report report, Provenance provenance, Function<Chart, FigureSize> sizes, Path folder, Progress progress) {
        return write(report, Optional.empty(), provenance, sizes, folder, progress);
    }

    /** @param opening the page shows this, and keeps the rest of the report folded under it */
    public static Path write(
            Report report,
            Optional<Sheet> opening,
            Provenance provenance,
            Function<Chart, FigureSize> sizes,
            Path folder,
            Progress progress) {
        try {
            ReportFolder planned = new ReportFolder(sizes);
            planned.plan(report, opening, provenance);
            OwnFiles.replace(folder, planned.files, progress);
            return folder.resolve(PAGE);
        } catch (IOException e) {
            throw new UnusableInputException(folder + ": the report was not written: " + Failures.describe(e), e);
        }
    }

    /** Whether writing a report there would replace another, so that the user can be asked first. */
    public static boolean holdsReport(Path folder) {
        try {
            return OwnFiles.anyIn(folder);
        } catch (IOException e) {
            throw new UnusableInputException(folder + ": " + Failures.describe(e), e);
        }
    }

    /** One table, in the format that the file's extension names: tex, json, or else CSV. */
    public static void writeTable(Table table, String source, Path file) throws IOException {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        AtomicFile.write(
                file, name.endsWith(".tex") ? latex(table, source) : name.endsWith(".json") ? json(table) : csv(table));
    }

    private List<HtmlPage.Inline> planFigures(List<Chart> charts) {
        FileNames names = new FileNames();
        List<HtmlPage.Inline> inline = new ArrayList<>();
        for (Figure figure : charts.parallelStream()
                .map(chart -> new Figure(chart, sizes.apply(chart)))
                .toList()) {
            Chart chart = figure.layout().chart();
            String name = names.next(chart.id());
            SvgFigure svg = new SvgFigure(figure, "f" + inline.size());
            inline.add(new HtmlPage.Inline(name, chart, svg.withoutTitle()));
            files.put(name + ".svg", text(out -> out.write(svg.whole())));
            files.put(name + ".pdf", out -> PdfFigure.write(figure, out));
            files.put(name + ".png", out -> PngFigure.write(figure, out));
        }
        return inline;
    }

    /** Returns the tables that have rows, each with the name of its files for an id. */
    private List<Table> planTables(Report report) {
        FileNames names = new FileNames();
        files.keySet().stream()
                .filter(name -> name.endsWith(".csv"))
                .forEach(name -> names.next(name.replace(".csv", "")));
        List<Table> tables = report.tables().get().stream()
                .filter(table -> table.size() > 0)
                .map(table -> table.named(names.next(table.id()), table.title()))
                .toList();
        for (Table table : tables) {
            files.put(table.id() + ".csv", csv(table));
            files.put(table.id() + ".tex", latex(table, report.title()));
        }
        return tables;
    }

    private void plan(Report report, Optional<Sheet> opening, Provenance provenance) {
        List<HtmlPage.Inline> inline = planFigures(report.charts().get());
        files.put("inputs.csv", csv(provenance.inputs()));
        if (provenance.exclusions().size() > 0) {
            files.put("exclusions.csv", csv(provenance.exclusions()));
        }
        files.put("problems.csv", csv(ProblemDigest.table("problems", report.problems())));
        List<Table> tables = planTables(report);
        Map<String, Object> json = new LinkedHashMap<>(report.json().get());
        json.put("command", provenance.command());
        json.put("inputs", provenance.inputs());
        files.put("results.json", json(json));
        files.put(
                PAGE,
                text(out -> out.write(new HtmlPage(report).text(opening, inline, onPage(report, tables), provenance))));
    }

    /** The fits in the form for people, and every other table whole, in the terminal's order of rows if it has one. */
    private static List<Table> onPage(Report report, List<Table> tables) {
        List<Table> brief = report.brief().get();
        return Stream.concat(
                        brief.stream().filter(table -> table.id().startsWith("fit-")),
                        tables.stream()
                                .filter(table -> !table.id().equals("fits"))
                                .sorted(Comparator.comparing(table -> table == tables.getFirst()))
                                .map(table -> brief.stream()
                                        .filter(same -> same.id().equals(table.id())
                                                && same.size() == table.size()
                                                && same.columns().size()
                                                        == table.columns().size())
                                        .findFirst()
                                        .orElse(table)))
                .toList();
    }

    interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    static Content csv(Table table) {
        return text(out -> CsvWriter.write(table, out));
    }

    private static Content json(Object document) {
        return text(out -> JsonOutput.write(document, out));
    }

    private static Content latex(Table table, String source) {
        return text(out -> out.write(LatexWriter.of(table, source)));
    }

    static Content text(TextContent content) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        };
    }
}
