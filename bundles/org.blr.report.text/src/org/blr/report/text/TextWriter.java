package org.blr.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Table;

/** A report for a terminal. */
public final class TextWriter {
    private static final int WIDTH = 110;
    private static final int MOST_ROWS = 250;

    private TextWriter() {}

    public static void write(Report report, PrintWriter out) {
        List<String> blocks = new ArrayList<>(List.of(report.title(), wrapped(report.answer())));
        report.brief().get().stream().filter(table -> table.size() > 0).forEach(table -> blocks.add(table(table)));
        blocks.add(wrapped(report.method()));
        out.print(blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n", "", "\n")));
    }

    private static String wrapped(List<String> sentences) {
        StringJoiner lines = new StringJoiner("\n");
        for (String sentence : sentences) {
            String rest = Names.printable(sentence);
            for (int cut = rest.lastIndexOf(' ', WIDTH);
                    rest.length() > WIDTH && cut > 2;
                    cut = rest.lastIndexOf(' ', WIDTH)) {
                lines.add(rest.substring(0, cut));
                rest = " " + rest.substring(cut);
            }
            lines.add(rest);
        }
        return lines.toString();
    }

    public static String table(Table whole) {
        Table table = whole.first(MOST_ROWS);
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(table.size() + 1L).toList();
        for (Column column : table.shown()) {
            List<String> cells = Stream.concat(
                            Stream.of(column.title()),
                            IntStream.range(0, table.size()).mapToObj(column::display))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append("  ")
                        .append(column.isText() ? cells.get(row) : padding)
                        .append(column.isText() ? padding : cells.get(row));
            }
        }
        String more = whole.size() > table.size()
                ? "\n  and " + (whole.size() - table.size()) + " more rows, which --format csv gives"
                : "";
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .collect(Collectors.joining("\n", whole.title() + "\n", more));
    }
}
