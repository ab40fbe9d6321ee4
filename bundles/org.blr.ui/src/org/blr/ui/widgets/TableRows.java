package org.blr.ui.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.dialogs.Flags;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** A table as the user has filtered and sorted it. */
final class TableRows implements IDataProvider {
    private Table whole = Table.of("none", "", List.of()).build();
    private IntFunction<?> items = row -> Subject.NONE;
    private List<Column> columns = List.of();
    private int[] order = {};
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;

    /**
     * Returns whether the columns changed.
     *
     * @param newItems what each row selects
     * @param holdOrder whether rows stay where they are though their values change, so that one can work down the list
     * @param stays whether a subject then keeps a row, with no values, though the new table has none for it
     */
    boolean show(Table table, IntFunction<?> newItems, boolean holdOrder, Predicate<Subject> stays) {
        Map<Object, Integer> places = new HashMap<>();
        if (holdOrder && table.id().equals(whole.id()) && table.title().equals(whole.title())) {
            IntStream.range(0, order.length).forEach(row -> places.putIfAbsent(item(row), row));
            places.remove(Subject.NONE);
        }
        List<String> oldTitles = titles();
        whole = table;
        items = newItems;
        if (!places.isEmpty()) {
            Set<Object> present =
                    IntStream.range(0, table.size()).mapToObj(newItems).collect(Collectors.toSet());
            addEmptyRows(places.keySet().stream()
                    .filter(item -> item instanceof Subject && !present.contains(item))
                    .map(Subject.class::cast)
                    .filter(stays)
                    .toList());
        }
        columns = whole.shown();
        sortColumn = sortColumn < 0 ? -1 : titles().indexOf(oldTitles.get(sortColumn));
        arrange();
        if (!places.isEmpty()) {
            int[] place = IntStream.range(0, whole.size())
                    .map(row -> places.getOrDefault(items.apply(row), Integer.MAX_VALUE))
                    .toArray();
            order = Arrays.stream(order)
                    .boxed()
                    .sorted(Comparator.comparingInt(row -> place[row]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return !titles().equals(oldTitles);
    }

    private void addEmptyRows(List<Subject> subjects) {
        Table table = whole;
        IntFunction<?> own = items;
        int size = table.size();
        Optional<Column> names = table.columns().stream()
                .filter(column -> column.title() != null)
                .findFirst();
        List<Column> longer = table.columns().stream()
                .map(column -> new Column(
                        column.key(),
                        column.title(),
                        column.decimals(),
                        row -> row < size
                                ? column.values().apply(row)
                                : names.equals(Optional.of(column))
                                        ? subjects.get(row - size).label()
                                        : null,
                        column.help()))
                .toList();
        whole = new Table(
                table.id(),
                table.title(),
                size + subjects.size(),
                longer,
                row -> row < size ? table.subjects().apply(row) : subjects.get(row - size));
        items = row -> row < size ? own.apply(row) : subjects.get(row - size);
    }

    private List<String> titles() {
        return columns.stream().map(Column::title).toList();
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
        List<Column> texts = columns.stream().filter(Column::isText).toList();
        IntStream rows = IntStream.range(0, whole.size());
        if (!filter.isEmpty()) {
            rows = rows.filter(row -> texts.stream()
                    .anyMatch(column ->
                            column.display(row).toLowerCase(Locale.ROOT).contains(filter)));
        }
        if (sortColumn >= 0) {
            Object[] keys = IntStream.range(0, whole.size())
                    .mapToObj(columns.get(sortColumn)::value)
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
    }

    Table arranged() {
        return whole.select(order);
    }

    Table whole() {
        return whole;
    }

    List<Column> columns() {
        return columns;
    }

    Object item(int row) {
        return row >= 0 && row < order.length ? items.apply(order[row]) : Subject.NONE;
    }

    String heading(int column) {
        return columns.get(column).title() + (column != sortColumn ? "" : descending ? " ▼" : " ▲");
    }

    @Override
    public Object getDataValue(int column, int row) {
        return column < 0 || column >= columns.size() || row < 0 || row >= order.length
                ? ""
                : text(columns.get(column), order[row]);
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

    static String text(Column column, int row) {
        return column.isText() ? Flags.inWords(column.display(row)) : column.display(row);
    }
}
