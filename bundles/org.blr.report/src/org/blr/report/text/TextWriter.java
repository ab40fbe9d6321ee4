package org.blr.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Table;

/** A report for a terminal. */
public final class TextWriter {
    private static final int MOST_NAMED = 6;

    /** A table of up to the first number of rows is shown whole, and of a longer one the second number. */
    private static final int SHORT_TABLE_ROWS = 6;

    private static final int FIRST_ROWS = 4;

    private TextWriter() {}

    /** Every row of every table that a terminal gets. */
    public static void write(Report report, PrintWriter out) {
        out.print(text(report, report.brief().get(), List.of(), FirstScreen.COLUMNS));
    }

    /** With each sentence on one line, however long. */
    public static void writeUnwrapped(Report report, PrintWriter out) {
        out.print(text(report, report.brief().get(), List.of(), Integer.MAX_VALUE));
    }

    /** About a screen: only the first rows of a table that {@code --table} can give whole. */
    public static void writeShort(Report report, FirstScreen screen, PrintWriter out) {
        List<String> named = report.tables().get().stream()
                .filter(table -> table.size() > 0)
                .map(Table::id)
                .toList();
        List<Table> tables = report.brief().get().stream()
                .filter(table -> table.size() > 0)
                .map(table -> named.contains(table.id()) ? shortened(table) : table)
                .toList();
        Optional<String> spare =
                tables.stream().map(Table::id).filter(screen.ifRoom()::contains).findFirst();
        Predicate<String> always =
                id -> !screen.behind().contains(id) && !screen.ifRoom().contains(id);
        String withSpare = screenOf(report, tables, always.or(id -> spare.equals(Optional.of(id))), named);
        out.print(FirstScreen.holds(withSpare) ? withSpare : screenOf(report, tables, always, named));
    }

    private static Table shortened(Table whole) {
        return whole.size() <= SHORT_TABLE_ROWS
                ? whole
                : whole.first(FIRST_ROWS)
                        .named(
                                whole.id(),
                                whole.title() + " (" + FIRST_ROWS + " of " + whole.size() + "; --table " + whole.id()
                                        + " gives all)");
    }

    /** If any table is left out, the last line says how to get it. */
    private static String screenOf(Report report, List<Table> tables, Predicate<String> isShown, List<String> named) {
        List<Table> shown =
                tables.stream().filter(table -> isShown.test(table.id())).toList();
        List<String> others = named.stream()
                .filter(id -> shown.stream().map(Table::id).noneMatch(id::equals))
                .toList();
        List<String> more = shown.size() == tables.size()
                ? List.of()
                : List.of("More: --full, or --table with one of " + Text.some(others, MOST_NAMED) + ".");
        return text(report, shown, more, FirstScreen.COLUMNS);
    }

    private static String text(Report report, List<Table> tables, List<String> closing, int width) {
        List<String> blocks =
                new ArrayList<>(List.of(wrapped(List.of(report.title()), width), wrapped(report.answer(), width)));
        tables.stream().filter(table -> table.size() > 0).map(TextWriter::table).forEach(blocks::add);
        blocks.add(wrapped(
                Stream.concat(report.method().stream(), closing.stream()).toList(), width));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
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
