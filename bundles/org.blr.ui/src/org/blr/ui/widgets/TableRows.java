package org.blr.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** A table as the user has filtered and sorted it. */
final class TableRows implements IDataProvider {
    private Table whole = Table.of("none", "", List.of()).build();
    private Table arranged = whole;
    private List<Column> columns = List.of();
    private int[] order = {};
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;

    /** Returns whether the columns changed, which drops the sorting. */
    boolean show(Table table) {
        boolean changed = !table.shown().stream()
                .map(Column::title)
                .toList()
                .equals(columns.stream().map(Column::title).toList());
        sortColumn = changed ? -1 : sortColumn;
        whole = table;
        arrange();
        return changed;
    }

    void filter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        arrange();
    }

    /** Ascending, descending, and then the table's own order again. */
    void sortBy(int column) {
        boolean again = column == sortColumn;
        sortColumn = again && descending ? -1 : column;
        descending = again && !descending;
        arrange();
    }

    private void arrange() {
        List<Column> shown = whole.shown();
        List<Column> texts = shown.stream().filter(Column::isText).toList();
        IntStream rows = IntStream.range(0, whole.size());
        if (!filter.isEmpty()) {
            rows = rows.filter(row -> texts.stream()
                    .anyMatch(column ->
                            column.display(row).toLowerCase(Locale.ROOT).contains(filter)));
        }
        if (sortColumn >= 0) {
            Object[] keys = IntStream.range(0, whole.size())
                    .mapToObj(shown.get(sortColumn)::value)
                    .toArray();
            Comparator<Object> values = (first, second) -> first instanceof Number one && second instanceof Number other
                    ? Double.compare(one.doubleValue(), other.doubleValue())
                    : first.toString().compareTo(second.toString());
            rows = rows.boxed()
                    .sorted(Comparator.comparing(
                            row -> keys[row], Comparator.nullsLast(descending ? values.reversed() : values)))
                    .mapToInt(Integer::intValue);
        }
        order = rows.toArray();
        arranged = whole.select(order);
        columns = shown;
    }

    Table arranged() {
        return arranged;
    }

    Table whole() {
        return whole;
    }

    List<Column> columns() {
        return columns;
    }

    /** The row's index in the table as it was given. */
    int source(int row) {
        return order[row];
    }

    Subject subject(int row) {
        return row >= 0 && row < order.length ? arranged.subjects().apply(row) : Subject.NONE;
    }

    String heading(int column) {
        return columns.get(column).title() + (column != sortColumn ? "" : descending ? " ▼" : " ▲");
    }

    @Override
    public Object getDataValue(int column, int row) {
        return column < 0 || column >= columns.size() || row < 0 || row >= order.length
                ? ""
                : columns.get(column).display(order[row]);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
        throw new UnsupportedOperationException("results are not edited");
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public int getRowCount() {
        return order.length;
    }
}
