package org.blr.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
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
    /** A table of up to the first number of rows is shown whole, and of a longer one the second number. */
    private static final int SHORT_TABLE_ROWS = 6;

    private static final int FIRST_ROWS = 4;

    private TextWriter() {}

    /** Every row of every table that a terminal gets. */
    public static void write(Report report, PrintWriter out) {
        write(report, TextWriter::table, WIDTH, out);
    }

    /** With each sentence on one line, however long. */
    public static void writeUnwrapped(Report report, PrintWriter out) {
        write(report, TextWriter::table, Integer.MAX_VALUE, out);
    }

    /** About a screen: only the first rows of a table that {@code --table} can give whole. */
    public static void writeShort(Report report, PrintWriter out) {
        Set<String> named = report.tables().get().stream().map(Table::id).collect(Collectors.toSet());
        write(
                report,
                whole -> table(
                        whole.size() > SHORT_TABLE_ROWS && named.contains(whole.id())
                                ? whole.first(FIRST_ROWS)
                                        .named(
                                                whole.id(),
                                                whole.title() + " (" + FIRST_ROWS + " of " + whole.size() + "; --table "
                                                        + whole.id() + " gives all)")
                                : whole),
                WIDTH,
                out);
    }

    private static void write(Report report, Function<Table, String> form, int width, PrintWriter out) {
        List<String> blocks = new ArrayList<>(List.of(report.title(), wrapped(report.answer(), width)));
        report.brief().get().stream()
                .filter(table -> table.size() > 0)
                .map(form)
                .forEach(blocks::add);
        blocks.add(wrapped(report.method(), width));
        out.print(blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n", "", "\n")));
    }

    private static String wrapped(List<String> sentences, int width) {
        StringJoiner lines = new StringJoiner("\n");
        for (String sentence : sentences) {
            String rest = Names.printable(sentence);
            for (int cut = rest.lastIndexOf(' ', width);
                    rest.length() > width && cut > 2;
                    cut = rest.lastIndexOf(' ', width)) {
                lines.add(rest.substring(0, cut));
                rest = " " + rest.substring(cut);
            }
            lines.add(rest);
        }
        return lines.toString();
    }

    private static String table(Table table) {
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

        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .collect(Collectors.joining("\n", Names.printable(table.title()) + "\n", ""));
    }
}
