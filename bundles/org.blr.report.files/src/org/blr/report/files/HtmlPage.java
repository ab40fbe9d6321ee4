package org.blr.report.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.base.support.Release;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.text.ProblemDigest;
import org.blr.report.text.Sheet;

/** The report as one page that needs no other file, no script and no network. */
final class HtmlPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            """;

    private final StringBuilder html = new StringBuilder();
    private final Report report;
    private int figures;
    private int tables;

    /**
     * @param name of its files, without an extension
     * @param svg the figure without its title, which the caption has
     */
    record Inline(String name, Chart chart, String svg) {}

    HtmlPage(Report report) {
        this.report = report;
    }

    /** Up to where the body begins. */
    static String start(String title) throws IOException {
        try (InputStream style = HtmlPage.class.getResourceAsStream("report.css")) {
            return HEAD + "<title>" + escaped(title) + "</title>\n<style>\n"
                    + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n</head>\n<body>\n";
        }
    }

    static String end() {
        return "<footer>Made by BLR Workbench " + Release.version()
                + ". The method follows A. Niell, Baseline Length Repeatability, IVS Memorandum 2007-003.</footer>\n</body>\n</html>\n";
    }

    /** @param opening takes the place of the title and the answer, and the rest is folded under it */
    String text(Optional<Sheet> opening, List<Inline> inline, List<Table> shown, Provenance provenance)
            throws IOException {
        html.append(start(report.title()));
        if (opening.isPresent()) {
            html.append(SheetHtml.of(opening.get(), Map.of()));
            html.append(
                    "<details class=\"rest\"><summary>More results, all figures and tables, and how to reproduce them</summary>\n");
            List<String> said = Stream.concat(
                            opening.get().lead().stream(),
                            opening.get().parts().stream().flatMap(part -> part.sentences().stream()))
                    .toList();
            report.answer().stream()
                    .filter(sentence -> !said.contains(sentence))
                    .forEach(sentence -> element("p", sentence));
        } else {
            element("h1", report.title());
            html.append("<div class=\"answer\">\n");
            report.answer().forEach(sentence -> element("p", sentence));
            html.append("</div>\n");
        }
        html.append("<h2>Figures</h2>\n<div class=\"charts\">\n");
        inline.forEach(this::figure);
        html.append("</div>\n<h2>Tables</h2>\n");
        shown.forEach(this::table);
        element("h2", "What was used and left out");
        report.method().forEach(sentence -> element("p", sentence));
        table(provenance.exclusions());
        html.append("<ul>\n");
        ProblemDigest.lines(report.problems(), "problems.csv").forEach(line -> element("li", line));
        html.append("</ul>\n<h2>How to reproduce this</h2>\n");
        element("pre", provenance.command());
        table(provenance.inputs());
        return html + (opening.isPresent() ? "</details>\n" : "") + end();
    }

    private void element(String tag, String text) {
        html.append("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
    }

    private void figure(Inline figure) {
        figures++;
        html.append("<figure id=\"figure-" + figures + (FigureSize.isWide(figure.chart) ? "\" class=\"wide\">" : "\">"))
                .append(figure.svg)
                .append("<figcaption><strong>Figure " + figures + ". " + escaped(heading(figure.chart.title()))
                        + ".</strong> ")
                .append(escaped(figure.chart.caption()).replace(" %", "&nbsp;%") + " <span class=\"files\">");
        for (Figures.Format format : Figures.Format.values()) {
            html.append("<a href=\"" + figure.name + "." + format.extension() + "\">" + format + "</a> ");
        }
        html.append("</span></figcaption></figure>\n");
    }

    /** A figure's title names its solution, for its own files. On the page, the heading has done so. */
    private String heading(String title) {
        int colon = title.indexOf(": ");
        String solution = report.title().split(": ")[0];
        if (colon > 0 && title.length() > colon + 2 && title.startsWith(solution + ": ")) {
            String rest = title.substring(colon + 2);
            return rest.charAt(0) < 128 ? rest.substring(0, 1).toUpperCase(Locale.ROOT) + rest.substring(1) : rest;
        }
        return title.endsWith(", " + solution) ? title.substring(0, title.lastIndexOf(", " + solution)) : title;
    }

    private void table(Table table) {
        if (table.size() > 0) {
            html.append(HtmlTable.of(table, ++tables));
        }
    }

    static String escaped(String text) {
        return Names.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
