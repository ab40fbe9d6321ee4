package org.blr.ui.widgets;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.text.CsvWriter;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.charts.Highlight;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.StudyEdits;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A table's description on the screen, with sorting, a filter, copy, export and the shared selection. */
public final class TablePane extends Composite {

    @Inject
    private StatusMessage status;

    @Inject
    private Appearance appearance;

    @Inject
    private Dialogs dialogs;

    @Inject
    private SharedSelection selection;

    @Inject
    private StudyEdits edits;

    @Inject
    private EditActions editing;

    @Inject
    private ExportActions exports;

    @Inject
    private SelectionMenu selectionMenu;

    private final TableRows rows = new TableRows();
    private final TableGrid grid;
    private final Composite filterLine;
    private final Text filter;
    private final Label count;
    private Set<Subject> excluded = Set.of();
    private List<Subject> selected = List.of();
    private boolean allLit;

    TablePane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        filterLine = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(filterLine);
        GridDataFactory.fillDefaults().applyTo(filterLine);
        filter = new Text(filterLine, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Part of a name");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
        count = new Label(filterLine, SWT.NONE);
        Layouts.show(filterLine, false);
        grid = new TableGrid(this, rows, this::look);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(grid.widget());
    }

    @PostConstruct
    void start() {
        appearance.theme().apply(this);
        listen();
        Reactions.whileAlive(this, () -> TableLook.apply(grid.widget(), appearance.theme(), getFont()));
        Reactions.whileAlive(this, () -> {
            excluded = edits.excluded();
            grid.widget().redraw();
        });
        Reactions.whileAlive(this, () -> {
            selected = selection.all(Subject.class);
            followSelection(true);
        });
    }

    private void listen() {
        filter.addModifyListener(event -> {
            rows.filter(filter.getText());
            rearranged();
        });
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                toggleFilter();
            }
            if (event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) {
                event.doit = false;
                setFocus();
            }
        });
        grid.onHeadingClick(column -> {
            rows.sortBy(column);
            grid.fitColumns(false);
            rearranged();
            grid.reveal(0);
        });
        grid.onSelection(() -> selection.set(selectedItems()));
        grid.onKey(SWT.MOD1, 'c', this::copy);
        grid.onKey(SWT.NONE, SWT.DEL, editing::removeSelection);
        grid.onKey(SWT.NONE, SWT.CR, editing::openSelection);
        grid.widget().addListener(SWT.MouseDoubleClick, event -> {
            if (grid.widget().getRowPositionByY(event.y) > 0) {
                editing.openSelection();
            }
        });
        ContextMenus.attach(grid.widget(), menu -> {
            selectionMenu.fill(menu, selectedItems());
            ContextMenus.add(menu, grid.selectedRows().length > 1 ? "Copy These Rows" : "Copy the Table", this::copy);
            ContextMenus.add(menu, "Export the Table…", this::export);
        });
    }

    private List<Object> selectedItems() {
        return Arrays.stream(grid.selectedRows()).mapToObj(rows::item).toList();
    }

    private List<String> look(int row) {
        List<String> labels = new ArrayList<>();
        if (!allLit && isLit(row)) {
            labels.add(TableLook.LIT);
        }
        if (excluded.contains(rows.item(row))) {
            labels.add(TableLook.EXCLUDED);
        }
        return labels;
    }

    /** Whether the row has to do with the selection, as a baseline has with its stations. */
    private boolean isLit(int row) {
        return selected.size() == 1
                && rows.item(row) instanceof Subject subject
                && Highlight.lights(selected.getFirst(), subject);
    }

    private void copy() {
        int[] chosen = grid.selectedRows();
        Table part = chosen.length > 1 ? table().select(chosen) : table();
        dialogs.copy(CsvWriter.clipboard(part, part.shown()));
        status.set("Copied " + org.blr.base.support.Text.count(part.size(), "row"));
    }

    public void export() {
        exports.table(table());
    }

    /** The filter takes a line only while it is in use. */
    public void toggleFilter() {
        boolean open = !filterLine.getVisible();
        filter.setText("");
        Layouts.show(filterLine, open);
        (open ? filter : grid.widget()).setFocus();
    }

    public NatTable grid() {
        return grid.widget();
    }

    /** As filtered and sorted. */
    public Table table() {
        return rows.arranged();
    }

    /**
     * While the user works in the table, its rows and its cursor stay where they are.
     *
     * @param items what each row selects
     */
    public void show(Table table, IntFunction<?> items) {
        boolean working = grid.widget().isFocusControl();
        boolean first = rows.getColumnCount() == 0;
        int[] cursor = grid.selectedRows();
        boolean another = !first && !table.title().equals(rows.whole().title());
        grid.fitColumns(rows.show(
                table,
                items,
                working && cursor.length > 0,
                subject -> excluded.contains(subject) || selected.contains(subject)));
        rearranged();
        if (another) {
            grid.reveal(0);
            revealSelection();
        }
        if (first) {
            // A new table cannot scroll before it has been laid out.
            getDisplay().asyncExec(() -> {
                if (!isDisposed()) {
                    revealSelection();
                }
            });
        }
        if (working && cursor.length > 0 && grid.selectedRows().length == 0 && rows.getRowCount() > 0) {
            grid.select(new int[] {Math.min(cursor[0], rows.getRowCount() - 1)});
            selection.set(selectedItems());
        }
    }

    private void rearranged() {
        grid.refresh();
        count.setText(rows.getRowCount() + " of "
                + org.blr.base.support.Text.count(rows.whole().size(), "row"));
        filterLine.layout();
        followSelection(false);
    }

    /** @param scroll whether the selection is new, and is to be brought into view */
    private void followSelection(boolean scroll) {
        // A colour on every row tells nothing, and looks like a warning.
        allLit =
                rows.getRowCount() > 1 && IntStream.range(0, rows.getRowCount()).allMatch(this::isLit);
        Set<Object> items = new HashSet<>(selection.all(Object.class));
        Set<Object> own = new HashSet<>(selectedItems());
        own.remove(Subject.NONE);
        if (own.equals(items)) {
            grid.widget().redraw();
            return;
        }
        int[] same = IntStream.range(0, rows.getRowCount())
                .filter(row -> items.contains(rows.item(row)))
                .toArray();
        grid.select(same);
        if (scroll) {
            revealSelection();
        }
    }

    private void revealSelection() {
        IntStream.concat(
                        Arrays.stream(grid.selectedRows()),
                        IntStream.range(0, rows.getRowCount()).filter(this::isLit))
                .findFirst()
                .ifPresent(grid::reveal);
    }

    @Override
    public boolean setFocus() {
        return grid.widget().forceFocus();
    }
}
