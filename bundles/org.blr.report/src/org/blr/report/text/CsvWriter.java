package org.blr.report.text;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.blr.base.support.Text;
import org.blr.report.Column;
import org.blr.report.Table;

/** Tables as CSV for programs, or with tabs for the clipboard. */
public final class CsvWriter {
    private static final CSVFormat CSV =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvWriter() {}

    public static void write(Table table, Appendable out) throws IOException {
        CSV.printRecord(
                out,
                table.columns().stream()
                        .map(Column::key)
                        .filter(Objects::nonNull)
                        .toArray());
        writeRows(table, out);
    }

    /** Without the header. */
    public static void writeRows(Table table, Appendable out) throws IOException {
        List<Column> columns =
                table.columns().stream().filter(column -> column.key() != null).toList();
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < table.size(); row++) {
            line.setLength(0);
            for (Column column : columns) {
                CSV.print(cell(column, row), line, column == columns.getFirst());
            }
            out.append(line.append('\n'));
        }
    }

    private static String cell(Column column, int row) {
        return switch (column.value(row)) {
            case null -> null;
            case String text -> inert(text);
            case Double number when number != 0 && Math.abs(number) < 1e-4 -> number.toString();
            case Double number -> Text.fixed(number, column.key().endsWith("_m") ? 8 : 6);
            case Object other -> other.toString();
        };
    }

    /** As the table shows on screen. */
    public static String clipboard(Table table, List<Column> columns) {
        Stream<String> rows = IntStream.range(0, table.size())
                .mapToObj(row -> columns.stream()
                        .map(column -> column.isText() ? inert(column.display(row)) : column.display(row))
                        .collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(columns.stream().map(Column::title).collect(Collectors.joining("\t"))), rows)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A spreadsheet would run text that starts like a formula. */
    private static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
