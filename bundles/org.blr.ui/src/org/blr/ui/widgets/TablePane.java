package org.blr.ui.widgets;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.text.CsvWriter;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.actions.EditActions;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.Desk;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.MoveRowSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.config.RowOnlySelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.util.CellEdgeDetectUtil;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A table's description in NatTable, with sorting, a filter, copy, export and the shared selection. */
public final class TablePane extends Composite {
    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST_COLUMN = 900;

    private final Actions actions;
    private final TableRows rows = new TableRows();
    private final DataLayer data = new DataLayer(rows);
    private final SelectionLayer selection = new SelectionLayer(data, false);
    private final ViewportLayer viewport = new ViewportLayer(selection);
    private final NatTable grid;
    private final Label count;
    private boolean following;

    /** @param menu fills the context menu for these rows of the table as given; null for the usual edits */
    public TablePane(Composite parent, Actions actions, BiConsumer<IMenuManager, int[]> menu) {
        super(parent, SWT.NONE);
        this.actions = actions;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(8, 2)
                .extendedMargins(0, 0, 2, 0)
                .applyTo(this);
        Text filter = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).indent(2, 0).applyTo(filter);
        count = new Label(this, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(0, SWT.DEFAULT)
                .applyTo(count);
        grid = createGrid();
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(grid);
        filter.addModifyListener(event -> {
            rows.filter(filter.getText());
            refresh();
        });
        ContextMenus.attach(grid, entries -> {
            int[] chosen = selectedRows();
            if (menu == null) {
                actions.editing()
                        .contribute(
                                entries,
                                Arrays.stream(chosen).mapToObj(rows::subject).toList());
            } else {
                menu.accept(entries, Arrays.stream(chosen).map(rows::source).toArray());
                entries.add(new Separator());
            }
            EditActions.add(entries, chosen.length > 1 ? "Copy these rows" : "Copy the table", this::copy);
            EditActions.add(
                    entries, "Export the table…", () -> actions.exports().table(rows.arranged()));
        });
        Desk desk = actions.desk();
        desk.selection.watch(this, this::follow);
        desk.theme.watch(this, () -> TableLook.apply(grid, desk.theme.get(), getFont()));
        TableLook.apply(grid, desk.theme.get(), getFont());
    }

    private NatTable createGrid() {
        int rowHeight = getFont().getFontData()[0].getHeight() * 2 + 2;
        data.setDefaultRowHeight(rowHeight);
        DataLayer headings = new DataLayer(
                new DefaultColumnHeaderDataProvider(new String[0]) {
                    @Override
                    public Object getDataValue(int column, int row) {
                        return column < 0 || column >= getColumnCount() ? "" : rows.heading(column);
                    }

                    @Override
                    public int getColumnCount() {
                        return rows.getColumnCount();
                    }
                },
                100,
                rowHeight + 2);
        Stream.of(data, headings)
                .forEach(layer -> layer.setConfigLabelAccumulator((labels, column, row) -> {
                    if (column >= 0
                            && column < rows.getColumnCount()
                            && !rows.columns().get(column).isText()) {
                        labels.addLabel(TableLook.NUMBER);
                    }
                    if (layer == data && actions.desk().selection.get().lights(rows.subject(row))) {
                        labels.addLabel(TableLook.LIT);
                    }
                }));
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.registerCommandHandler(new MoveRowSelectionCommandHandler(selection));
        CompositeLayer layers = new CompositeLayer(1, 2);
        layers.setChildLayer(
                GridRegion.COLUMN_HEADER, new ColumnHeaderLayer(headings, viewport, selection, false), 0, 0);
        layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
        NatTable created = new NatTable(this, layers, false);
        created.setData(Theme.OWN_COLOURS, true);
        created.addConfiguration(new RowOnlySelectionBindings());
        created.addConfiguration(new DefaultColumnResizeBindings());
        created.configure();
        bind(created);
        return created;
    }

    private void bind(NatTable table) {
        UiBindingRegistry bindings = table.getUiBindingRegistry();
        bindings.registerFirstSingleClickBinding(MouseEventMatcher.columnHeaderLeftClick(SWT.NONE), (source, event) -> {
            if (CellEdgeDetectUtil.getColumnPosition(source, new Point(event.x, event.y)) < 0) {
                rows.sortBy(source.getColumnIndexByPosition(source.getColumnPositionByX(event.x)));
                refresh();
            }
        });
        bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'), (source, event) -> copy());
        table.addListener(SWT.MenuDetect, event -> {
            int position = table.getRowPositionByY(table.toControl(event.x, event.y).y);
            int row = position < 1 ? -1 : table.getRowIndexByPosition(position);
            if (row >= 0 && !selection.isRowPositionSelected(row)) {
                selection.selectRow(0, row, false, false);
            }
        });
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent
                    && !following
                    && selection.getSelectedRowCount() == 1
                    && !rows.subject(selectedRows()[0]).equals(Subject.NONE)) {
                following = true;
                actions.desk().selection.set(rows.subject(selectedRows()[0]));
                following = false;
                grid.redraw();
            }
        });
    }

    private int[] selectedRows() {
        return selection.getSelectedRowPositions().stream()
                .flatMapToInt(
                        range -> IntStream.range(Math.max(0, range.start), Math.min(rows.getRowCount(), range.end)))
                .distinct()
                .sorted()
                .toArray();
    }

    private void copy() {
        int[] chosen = selectedRows();
        Table part = chosen.length > 1 ? rows.arranged().select(chosen) : rows.arranged();
        actions.dialogs().copy(CsvWriter.clipboard(part, part.shown()));
        actions.desk().status.set("Copied " + org.blr.base.support.Text.count(part.size(), "row"));
    }

    public NatTable grid() {
        return grid;
    }

    /** As filtered and sorted. */
    public Table table() {
        return rows.arranged();
    }

    public void show(Table table) {
        boolean newColumns = rows.show(table);
        GC gc = new GC(this);
        for (int index = 0; index < rows.getColumnCount(); index++) {
            Column column = rows.columns().get(index);
            int width = Stream.concat(
                            Stream.of(column.title() + " ▲"),
                            IntStream.range(0, Math.min(MEASURED_ROWS, table.size()))
                                    .mapToObj(column::display))
                    .distinct()
                    .mapToInt(text -> gc.stringExtent(text).x + 16)
                    .max()
                    .orElseThrow();
            if (newColumns || width > data.getColumnWidthByPosition(index)) {
                data.setColumnWidthByPosition(index, Math.min(WIDEST_COLUMN, width), false);
            }
        }
        gc.dispose();
        refresh();
    }

    private void refresh() {
        following = true;
        grid.refresh(false);
        following = false;
        int all = rows.whole().size();
        count.setText(Dialogs.literal(
                rows.whole().title() + " (" + (rows.getRowCount() == all ? "" : rows.getRowCount() + " of ")
                        + org.blr.base.support.Text.count(all, "row") + ")"));
        follow();
    }

    /** Selects the row of what was picked elsewhere, and brings it into view. */
    private void follow() {
        if (following) {
            return;
        }
        following = true;
        Subject picked = actions.desk().selection.get();
        selection.clear(false);
        if (!picked.equals(Subject.NONE)) {
            IntStream.range(0, rows.getRowCount())
                    .filter(row -> picked.lights(rows.subject(row)))
                    .findFirst()
                    .ifPresent(row -> {
                        if (picked.station() == null || rows.subject(row).baseline() == null) {
                            selection.selectRow(0, row, false, false);
                        }
                        viewport.moveRowPositionIntoViewport(row);
                    });
        }
        following = false;
        grid.redraw();
    }

    @Override
    public boolean setFocus() {
        return grid.setFocus();
    }
}
