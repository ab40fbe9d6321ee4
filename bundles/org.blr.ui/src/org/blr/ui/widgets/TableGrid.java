package org.blr.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.MoveRowSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.config.RowOnlySelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.util.CellEdgeDetectUtil;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** NatTable's layers over a table's rows: headings that sort, tooltips, and whole rows to select. */
final class TableGrid {
    private static final int MEASURED_ROWS = 60;
    private static final int FIRST_ROWS = 20;
    private static final int WIDEST_COLUMN = 900;
    private static final int PADDING = 16;

    /** So many characters may be cut off, and get a tooltip. */
    private static final int LONG_TEXT = 60;

    private static final int NO_ROW_TO_REVEAL = -1;

    private final TableRows rows;
    private final DataLayer data;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final NatTable widget;
    private boolean quiet;

    /** @param look the label of {@link TableLook} for a row, or none */
    TableGrid(Composite parent, TableRows rows, IntFunction<List<String>> look) {
        this.rows = rows;
        data = new DataLayer(rows);
        selection = new SelectionLayer(data, false);
        viewport = new ViewportLayer(selection);
        int rowHeight = parent.getFont().getFontData()[0].getHeight() * 2 + 1;
        data.setDefaultRowHeight(rowHeight);
        DataLayer headings = new DataLayer(new Headings(), 100, rowHeight + 2);
        Stream.of(data, headings)
                .forEach(layer -> layer.setConfigLabelAccumulator((labels, column, row) -> {
                    if (isColumn(column) && !rows.columns().get(column).isText()) {
                        labels.addLabel(TableLook.NUMBER);
                    }
                    if (layer == data) {
                        look.apply(row).forEach(labels::addLabel);
                    }
                }));

        selection.addConfiguration(new DefaultSelectionBindings());
        selection.registerCommandHandler(new MoveRowSelectionCommandHandler(selection));
        CompositeLayer layers = new CompositeLayer(1, 2);
        layers.setChildLayer(
                GridRegion.COLUMN_HEADER, new ColumnHeaderLayer(headings, viewport, selection, false), 0, 0);
        layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
        widget = new NatTable(parent, layers, false);
        widget.setData(Theme.OWN_COLOURS, true);
        widget.addConfiguration(new RowOnlySelectionBindings());
        widget.addConfiguration(new DefaultColumnResizeBindings());
        widget.configure();
        bindKeys();
        widget.addListener(SWT.MouseMove, event -> explain(event.x, event.y));
        widget.addListener(SWT.MenuDetect, this::selectUnderMouse);
    }

    private final class Headings extends DefaultColumnHeaderDataProvider {
        Headings() {
            super(new String[0]);
        }

        @Override
        public Object getDataValue(int column, int row) {
            return isColumn(column) ? rows.heading(column) : "";
        }

        @Override
        public int getColumnCount() {
            return rows.getColumnCount();
        }
    }

    private boolean isColumn(int index) {
        return index >= 0 && index < rows.getColumnCount();
    }

    private int columnAt(int x) {
        return widget.getColumnIndexByPosition(widget.getColumnPositionByX(x));
    }

    /** NatTable moves a selection with the keys, but does not start one. */
    private void bindKeys() {
        Set<Integer> moves = Set.of(SWT.ARROW_DOWN, SWT.ARROW_UP, SWT.PAGE_DOWN, SWT.PAGE_UP);
        widget.getUiBindingRegistry()
                .registerFirstKeyBinding(
                        event -> moves.contains(event.keyCode) && selection.getSelectedRowCount() == 0,
                        (source, event) -> goTo(Math.max(0, viewport.getRowIndexByPosition(0))));
        onKey(SWT.NONE, SWT.HOME, () -> goTo(0));
        onKey(SWT.NONE, SWT.END, () -> goTo(rows.getRowCount() - 1));
        onKey(SWT.NONE, SWT.TAB, () -> widget.traverse(SWT.TRAVERSE_TAB_NEXT));
    }

    private void goTo(int row) {
        if (row >= 0 && row < rows.getRowCount()) {
            selection.selectRow(0, row, false, false);
            reveal(row);
        }
    }

    void onKey(int modifiers, int key, Runnable action) {
        widget.getUiBindingRegistry()
                .registerFirstKeyBinding(new KeyEventMatcher(modifiers, key), (source, event) -> action.run());
    }

    void onHeadingClick(IntConsumer column) {
        widget.getUiBindingRegistry()
                .registerFirstSingleClickBinding(MouseEventMatcher.columnHeaderLeftClick(SWT.NONE), (source, event) -> {
                    if (CellEdgeDetectUtil.getColumnPosition(source, new Point(event.x, event.y)) < 0) {
                        column.accept(columnAt(event.x));
                    }
                });
    }

    /** Only for what the user selects. */
    void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent && !quiet) {
                listener.run();
            }
        });
    }

    private void explain(int x, int y) {
        int column = columnAt(x);
        String tip = null;
        if (isColumn(column) && widget.getRowPositionByY(y) == 0) {
            Column under = rows.columns().get(column);
            tip = Dialogs.tooltip(under.help().isEmpty() ? under.title() : under.help());
        } else if (isColumn(column) && widget.getRowPositionByY(y) > 0) {
            String cell = rows.getDataValue(column, widget.getRowIndexByPosition(widget.getRowPositionByY(y)))
                    .toString();
            tip = cell.length() > LONG_TEXT ? Dialogs.tooltip(cell) : null;
        }
        if (!Objects.equals(tip, widget.getToolTipText())) {
            widget.setToolTipText(tip);
        }
    }

    private void selectUnderMouse(Event event) {
        int position = widget.getRowPositionByY(widget.toControl(event.x, event.y).y);
        int row = position < 1 || event.detail == SWT.MENU_KEYBOARD ? -1 : widget.getRowIndexByPosition(position);
        if (row >= 0 && !selection.isRowPositionSelected(row)) {
            selection.selectRow(0, row, false, false);
        }
    }

    NatTable widget() {
        return widget;
    }

    int[] selectedRows() {
        return selection.getSelectedRowPositions().stream()
                .flatMapToInt(
                        range -> IntStream.range(Math.max(0, range.start), Math.min(rows.getRowCount(), range.end)))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Does not scroll. */
    void select(int[] chosen) {
        quietly(() -> {
            selection.clear(false);
            if (chosen.length > 0) {
                selection.doCommand(new SelectRowsCommand(selection, 0, chosen, false, true, NO_ROW_TO_REVEAL));
                selection.moveSelectionAnchor(0, chosen[chosen.length - 1]);
            }
        });
        widget.redraw();
    }

    void reveal(int row) {
        viewport.moveRowPositionIntoViewport(row);
    }

    void refresh() {
        int top = viewport.getOrigin().getY();
        quietly(() -> widget.refresh(false));
        viewport.setOriginY(top);
    }

    private void quietly(Runnable change) {
        quiet = true;
        try {
            change.run();
        } finally {
            quiet = false;
        }
    }

    /** @param shrink whether a column may get narrower than it is */
    void fitColumns(boolean shrink) {
        GC gc = new GC(widget);
        for (int index = 0; index < rows.getColumnCount(); index++) {
            Column column = rows.columns().get(index);
            int size = rows.whole().size();
            IntStream spread = IntStream.range(0, Math.min(MEASURED_ROWS, size))
                    .map(k -> (int) ((long) k * size / Math.min(MEASURED_ROWS, size)));
            Stream<String> longest = IntStream.concat(IntStream.range(0, Math.min(FIRST_ROWS, size)), spread)
                    .distinct()
                    .mapToObj(row -> TableRows.text(column, row));
            int width = Stream.concat(Stream.of(rows.heading(index)), longest)
                    .distinct()
                    .mapToInt(text -> gc.stringExtent(text).x + PADDING)
                    .max()
                    .orElseThrow();
            if (shrink || width > data.getColumnWidthByPosition(index)) {
                // The text is measured in the screen's pixels, and NatTable scales what it is given to them.
                data.setColumnWidthByPosition(index, data.downScaleColumnWidth(Math.min(WIDEST_COLUMN, width)), false);
            }
        }
        gc.dispose();
    }
}
