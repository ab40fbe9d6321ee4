package org.blr.report.files;

import static org.blr.report.files.HtmlPage.escaped;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.blr.report.chart.Chart;
import org.blr.report.text.Sheet;
import org.blr.report.text.WeekGrid;

/** A {@link Sheet} as the body of a page. */
final class SheetHtml {
    /** A line must not break at its hyphens. */
    private static final Pattern DATE = Pattern.compile("\\b\\d{4}-\\d\\d-\\d\\d\\b");

    /** How many weeks lie mostly in each month, in a usual year. */
    private static final int[] WEEKS_OF_MONTHS = {4, 4, 5, 4, 5, 4, 4, 5, 4, 5, 4, 5};

    private final StringBuilder html = new StringBuilder();
    private final Map<String, String> links;
    private int figures;

    private SheetHtml(Map<String, String> links) {
        this.links = links;
    }

    /** @param links the file that each station's name leads to */
    static String of(Sheet sheet, Map<String, String> links) {
        SheetHtml body = new SheetHtml(links);
        body.html.append("<main class=\"sheet\">\n<h1>" + escaped(sheet.title()) + "</h1>\n<div class=\"answer\">\n");
        sheet.lead().forEach(body::paragraph);
        body.html.append("</div>\n");
        sheet.parts().stream().filter(part -> !part.isEmpty()).forEach(body::part);
        return body.html + "</main>\n";
    }

    private void paragraph(String sentence) {
        html.append("<p>"
                + DATE.matcher(escaped(sentence).replace(" %", "&nbsp;%")).replaceAll("<time>$0</time>") + "</p>\n");
    }

    private void part(Sheet.Part part) {
        if (!part.heading().isEmpty()) {
            html.append("<h2>" + escaped(part.heading()) + "</h2>\n");
        }
        part.sentences().forEach(this::paragraph);
        if (!part.charts().isEmpty()) {
            html.append("<div class=\"charts\">\n");
            part.charts().forEach(this::figure);
            html.append("</div>\n");
        }
        part.grids().forEach(this::grid);
        part.tables().forEach(table -> html.append(HtmlTable.whole(table, links)));
    }

    /** Narrow, so that a phone can show it, and two fit side by side in print. */
    private void figure(Chart chart) {
        String heading =
                chart.title().substring(chart.title().lastIndexOf(": ") + 1).strip();
        html.append("<figure>"
                + new SvgFigure(new Figure(chart, FigureSize.narrow(chart)), "s" + figures++).withoutTitle()
                + "<figcaption><strong>"
                + escaped(heading.substring(0, 1).toUpperCase(Locale.ROOT) + heading.substring(1)) + ".</strong> "
                + escaped(chart.caption()) + "</figcaption></figure>\n");
    }

    private void grid(WeekGrid grid) {
        html.append("<div class=\"weeks\"><table>\n<thead><tr><th>" + escaped(grid.corner()) + "</th>");
        for (Month month : Month.values()) {
            html.append("<th colspan=\"" + WEEKS_OF_MONTHS[month.ordinal()] + "\">"
                    + month.getDisplayName(TextStyle.SHORT, Locale.US) + "</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (WeekGrid.Row row : grid.rows()) {
            html.append("<tr><th>" + HtmlTable.linked(row.label(), links) + "</th>");
            for (int week = 1; week <= WeekGrid.WEEKS; week++) {
                WeekGrid.Cell cell = row.cells().get(week);
                html.append(
                        cell == null
                                ? "<td></td>"
                                : "<td class=\"" + style(cell.shade()) + "\" title=\"" + escaped(cell.note())
                                        + "\"></td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table>\n<p class=\"legend\">Each week shows its worst session:");
        grid.legend()
                .forEach((shade, meaning) ->
                        html.append(" <span><i class=\"" + style(shade) + "\"></i>" + escaped(meaning) + "</span>"));
        html.append("</p></div>\n");
    }

    private static String style(WeekGrid.Shade shade) {
        return shade.name().toLowerCase(Locale.ROOT);
    }
}
