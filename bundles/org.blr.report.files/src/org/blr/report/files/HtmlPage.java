package org.blr.report.files;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.base.support.Names;
import org.blr.base.support.Release;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.text.ProblemDigest;

/** The report as one page that needs no other file, no script and no network. */
final class HtmlPage {
    private static final int MOST_ROWS = 300;
    private static final int OPEN_ROWS = 40;
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1c2024; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
            h1 { font-size: 1.4rem; } h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #d5d9de; }
            .answer { border-left: 4px solid #0072b2; background: #f2f7fb; padding: 0.3rem 1rem; }
            .answer p { margin: 0.4rem 0; } .answer p:first-child { font-size: 1.15rem; font-weight: 600; }
            .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 1.5rem; }
            figure { margin: 0; break-inside: avoid; } svg { width: 100%; height: auto; }
            .charts { grid-auto-flow: dense; } .wide { grid-column: 1 / -1; width: 100%; max-width: 54rem; margin: 0 auto; }
            figcaption { text-align: right; font-size: 0.8rem; padding-right: 0.8rem; } a { color: #0072b2; }
            @media print { figcaption { display: none; } }
            details { margin: 1rem 0; overflow-x: auto; } summary { font-weight: 600; cursor: pointer; }
            table { border-collapse: collapse; font-size: 0.88rem; font-variant-numeric: tabular-nums; margin-top: 0.4rem; }
            th, td { padding: 0.15rem 0.6rem; text-align: left; white-space: nowrap; } .n { text-align: right; }
            th { border-bottom: 1px solid #1c2024; } tbody tr:nth-child(even) { background: #f4f5f7; }
            pre { white-space: pre-wrap; background: #f4f5f7; padding: 0.6rem; } h1, p, li, pre { overflow-wrap: anywhere; }
            footer { margin-top: 2rem; color: #555; font-size: 0.88rem; }
            """;

    private final StringBuilder html = new StringBuilder();

    /**
     * @param name of its files, without an extension
     * @param wide whether it takes a row of its own
     */
    record Inline(String name, String svg, boolean wide) {}

    private HtmlPage() {}

    static String of(Report report, List<Inline> figures, List<Table> tables, Provenance provenance) {
        HtmlPage page = new HtmlPage();
        StringBuilder html = page.html;
        html.append(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n<link rel=\"icon\" href=\"data:,\">\n");
        page.element("title", report.title());
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        page.element("h1", report.title());
        html.append("<div class=\"answer\">\n");
        report.answer().forEach(sentence -> page.element("p", sentence));
        html.append("</div>\n<h2>Charts</h2>\n<div class=\"charts\">\n");
        figures.forEach(page::figure);
        html.append("</div>\n<h2>Tables</h2>\n");
        tables.forEach(page::table);
        page.element("h2", "What was used and left out");
        report.method().forEach(sentence -> page.element("p", sentence));
        html.append("<ul>\n");
        ProblemDigest.lines(report.problems(), "problems.csv").forEach(line -> page.element("li", line));
        html.append("</ul>\n<h2>How to reproduce this</h2>\n");
        page.element("pre", provenance.command());
        page.table(provenance.inputs());
        page.element(
                "footer",
                "Made by BLR Workbench " + Release.version()
                        + ". The method follows A. Niell, Baseline Length Repeatability, IVS Memorandum 2007-003.");
        return html.append("</body>\n</html>\n").toString();
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private void figure(Inline figure) {
        html.append(figure.wide() ? "<figure class=\"wide\">" : "<figure>")
                .append(figure.svg())
                .append("<figcaption>");
        for (Figures.Format format : Figures.Format.values()) {
            html.append("<a href=\"" + figure.name() + "." + format.extension() + "\">" + format + "</a> ");
        }
        html.append("</figcaption></figure>\n");
    }

    private void table(Table whole) {
        Table table = whole.first(MOST_ROWS);
        List<Column> columns = table.shown();
        html.append(table.size() <= OPEN_ROWS ? "<details open>" : "<details>");
        element(
                "summary",
                whole.title()
                        + (table.size() <= OPEN_ROWS
                                ? ""
                                : " (" + (whole.size() > MOST_ROWS ? "the first " + MOST_ROWS + " of " : "")
                                        + whole.size() + " rows; see " + whole.id() + ".csv)"));
        html.append("<table>\n<thead>");
        row("th", columns, Column::title, Column::help);
        html.append("</thead>\n<tbody>\n");
        IntStream.range(0, table.size())
                .forEach(row -> row("td", columns, column -> column.display(row), column -> ""));
        html.append("</tbody>\n</table></details>\n");
    }

    private void row(String tag, List<Column> columns, Function<Column, String> cell, Function<Column, String> help) {
        html.append("<tr>");
        columns.forEach(column -> html.append('<')
                .append(tag)
                .append(help.apply(column).isEmpty() ? "" : " title=\"" + escaped(help.apply(column)) + "\"")
                .append(column.isText() ? ">" : " class=\"n\">")
                .append(escaped(cell.apply(column)))
                .append("</")
                .append(tag)
                .append('>'));
        html.append("</tr>\n");
    }

    private static String escaped(String text) {
        return Names.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
