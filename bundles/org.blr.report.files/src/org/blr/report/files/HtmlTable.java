package org.blr.report.files;

import static org.blr.report.files.HtmlPage.escaped;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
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
        List<Column> columns = table.shown();
        List<List<String>> cells = columns.stream()
                .map(column -> IntStream.range(0, table.size())
                        .mapToObj(column::display)
                        .toList())
                .toList();
        int letters = IntStream.range(0, columns.size())
                .map(k -> letters(columns.get(k).title(), cells.get(k)))
                .sum();
        StringBuilder html = new StringBuilder("<div class=\"table\" id=\"table-" + number + "\">\n<p><strong>Table "
                + number + ". " + escaped(whole.title()) + ".</strong>");
        boolean folded = table.size() > OPEN_ROWS;
        if (folded) {
            html.append(" <span class=\"folded\">The first " + FIRST_ROWS + " rows.</span> " + whole.id()
                    + ".csv has all " + whole.size() + ".");
        }
        html.append("</p>\n<table style=\"--letters: " + letters + "\">\n<thead><tr>");
        columns.forEach(column -> html.append(cell("th", column.isText() ? "" : "n", column.title())));
        html.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < table.size(); row++) {
            html.append(folded && row >= FIRST_ROWS ? "<tr class=\"more\">" : "<tr>");
            for (int k = 0; k < columns.size(); k++) {
                String text = cells.get(k).get(row);
                html.append(cell("td", !columns.get(k).isText() ? "n" : text.length() > LONG_CELL ? "long" : "", text));
            }
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table>\n");
        if (folded) {
            html.append("<details><summary>Show " + table.size() + " rows</summary></details>\n");
        }
        return html + notes(columns) + "</div>\n";
    }

    /** The width that a column needs, since its heading may break between words. */
    private static int letters(String heading, List<String> cells) {
        return PADDING_LETTERS
                + Stream.concat(Arrays.stream(heading.split(" ")), cells.stream())
                        .mapToInt(text -> Math.min(LONG_CELL, text.length()))
                        .max()
                        .orElse(0);
    }

    private static String cell(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">") + escaped(text) + "</" + tag + ">";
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
