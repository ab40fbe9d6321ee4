package org.blr.report.files;

import static org.blr.report.files.HtmlPage.escaped;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.report.Table;

/** A numbered table of the page, with notes on its columns. A long one shows its first rows until it is unfolded. */
final class HtmlTable {
    private static final int MOST_ROWS = 300;
    private static final int OPEN_ROWS = 40;
    private static final int FIRST_ROWS = 15;

    /** A cell with more letters may take several lines. */
    private static final int LONG_CELL = 20;

    private static final int PADDING_LETTERS = 2;

    private HtmlTable() {}

    static String of(Table whole, int number) {
        Table table = whole.first(MOST_ROWS);
        String start = "<div class=\"table\" id=\"table-" + number + "\">\n<p><strong>Table " + number + ". "
                + escaped(whole.title()) + ".</strong>";
        if (table.size() <= OPEN_ROWS) {
            return start + "</p>\n" + rows(table, table.size(), Map.of()) + notes(table.shown()) + "</div>\n";
        }
        return start + " <span class=\"folded\">The first " + FIRST_ROWS + " rows.</span> " + whole.id()
                + ".csv has all " + whole.size() + ".</p>\n"
                + rows(table, FIRST_ROWS, Map.of())
                + "<details><summary>Show " + table.size() + " rows</summary></details>\n" + notes(table.shown())
                + "</div>\n";
    }

    /**
     * With no number, and no row folded away.
     *
     * @param links the file that each station's name leads to
     */
    static String whole(Table table, Map<String, String> links) {
        return "<div class=\"table\">\n<p><strong>" + escaped(table.title()) + "</strong></p>\n"
                + rows(table, table.size(), links) + notes(table.shown()) + "</div>\n";
    }

    static String linked(String name, Map<String, String> links) {
        return links.containsKey(name)
                ? "<a href=\"" + links.get(name) + "\">" + escaped(name) + "</a>"
                : escaped(name);
    }

    private static String rows(Table table, int unfolded, Map<String, String> links) {
        List<Column> columns = table.shown();
        List<List<String>> cells = columns.stream()
                .map(column -> IntStream.range(0, table.size())
                        .mapToObj(column::display)
                        .toList())
                .toList();
        int letters = IntStream.range(0, columns.size())
                .map(k -> letters(columns.get(k).title(), cells.get(k)))
                .sum();
        StringBuilder html = new StringBuilder("<table style=\"--letters: " + letters + "\">\n<thead><tr>");
        columns.forEach(column -> html.append(cell("th", column.isText() ? "" : "n", escaped(column.title()))));
        html.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < table.size(); row++) {
            html.append(row >= unfolded ? "<tr class=\"more\">" : "<tr>");
            for (int k = 0; k < columns.size(); k++) {
                String text = cells.get(k).get(row);
                boolean namesStation = !links.isEmpty()
                        && text.equals(table.subjects().apply(row).station());
                html.append(cell(
                        "td",
                        !columns.get(k).isText() ? "n" : text.length() > LONG_CELL ? "long" : "",
                        namesStation ? linked(text, links) : escaped(text)));
            }
            html.append("</tr>\n");
        }
        return html + "</tbody>\n</table>\n";
    }

    /** The width that a column needs, since its heading may break between words. */
    private static int letters(String heading, List<String> cells) {
        return PADDING_LETTERS
                + Stream.concat(Arrays.stream(heading.split(" ")), cells.stream())
                        .mapToInt(text -> Math.min(LONG_CELL, text.length()))
                        .max()
                        .orElse(0);
    }

    private static String cell(String tag, String style, String content) {
        return "<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">") + content + "</" + tag + ">";
    }

    private static String notes(List<Column> columns) {
        String notes = columns.stream()
                .filter(column -> !column.help().isEmpty())
                .collect(Collectors.groupingBy(
                        Column::help,
                        LinkedHashMap::new,
                        Collectors.mapping(Column::title, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(note -> "<i>" + escaped(String.join(", ", note.getValue())) + ":</i> " + escaped(note.getKey()))
                .collect(Collectors.joining(" "));
        return notes.isEmpty() ? "" : "<p class=\"notes\">" + notes + "</p>\n";
    }
}
