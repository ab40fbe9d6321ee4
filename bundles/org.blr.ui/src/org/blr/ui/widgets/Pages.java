package org.blr.ui.widgets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.Question;
import org.blr.ui.charts.ChartListener;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.state.Desk;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The charts and tables of one view, on tabs if there are several. Only the one in front is computed. */
public final class Pages extends Composite {
    /** Each supplier is asked when its page comes to the front. */
    public record Page(String name, Supplier<Chart> chart, Supplier<Table> table) {
        public static Page chart(String name, Supplier<Chart> chart) {
            return new Page(name, chart, null);
        }

        public static Page table(String name, Supplier<Table> table) {
            return new Page(name, null, table);
        }
    }

    private final Actions actions;
    private final Supplier<Question> question;
    private final StackLayout stack = new StackLayout();
    private final Composite holder;
    private final Label message;
    private final CTabFolder tabs;
    private final Map<String, Control> panes = new HashMap<>();
    private List<Page> pages = List.of();

    public Pages(Composite parent, Actions actions, Supplier<Question> question) {
        super(parent, SWT.NONE);
        this.actions = actions;
        this.question = question;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        holder = new Composite(this, SWT.NONE);
        holder.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(holder);
        Composite centred = new Composite(holder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(30, 10).applyTo(centred);
        message = new Label(centred, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(message);
        tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
        tabs.addListener(SWT.Selection, event -> showFront());
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 0).applyTo(tabs);
    }

    /** In the place of the pages, so that a view is never an empty pane. */
    public void say(String text) {
        message.setText(Dialogs.literal(text));
        pages = List.of();
        bringForward(message.getParent());
        message.getParent().layout();
    }

    public void show(Page... newPages) {
        List<String> names = Arrays.stream(newPages).map(Page::name).toList();
        if (!names.equals(Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList())) {
            int front = tabs.getSelection() == null
                    ? 0
                    : Math.max(0, names.indexOf(tabs.getSelection().getText()));
            pages = List.of();
            Arrays.stream(tabs.getItems()).forEach(CTabItem::dispose);
            names.forEach(name -> new CTabItem(tabs, SWT.NONE).setText(name));
            tabs.setSelection(front);
        }
        pages = List.of(newPages);
        showFront();
    }

    public List<String> names() {
        return pages.stream().map(Page::name).toList();
    }

    public void turnTo(String name) {
        tabs.setSelection(names().indexOf(name));
        showFront();
    }

    /** A chart's pane, a table's, or that of the message. */
    public Control front() {
        return stack.topControl;
    }

    private void showFront() {
        if (pages.isEmpty()) {
            return;
        }
        Page page = pages.get(tabs.getSelectionIndex());
        Control pane = panes.computeIfAbsent(page.name(), name -> page.chart() == null ? createTable() : createChart());
        bringForward(pane);
        if (pane instanceof ChartPane chart) {
            chart.show(page.chart().get());
        } else {
            ((TablePane) pane).show(page.table().get());
        }
    }

    private void bringForward(Control pane) {
        GridData place = (GridData) tabs.getLayoutData();
        if (stack.topControl != pane || place.exclude != pages.size() < 2) {
            stack.topControl = pane;
            place.exclude = pages.size() < 2;
            tabs.setVisible(!place.exclude);
            layout(true, true);
        }
    }

    private Control createTable() {
        TablePane table = new TablePane(holder, actions, null);
        actions.desk().theme.get().apply(table);
        return table;
    }

    private Control createChart() {
        Desk desk = actions.desk();
        ChartPane chart = new ChartPane(holder);
        chart.setTheme(desk.theme.get());
        chart.addChartListener(new ChartListener() {
            @Override
            public void picked(Subject subject, boolean adding) {
                desk.selection.set(subject);
            }
        });
        chart.select(List.of(desk.selection.get()));
        desk.selection.watch(chart, () -> chart.select(List.of(desk.selection.get())));
        desk.theme.watch(chart, () -> chart.setTheme(desk.theme.get()));
        ContextMenus.attach(chart, menu -> {
            actions.editing().contribute(menu, List.of(desk.selection.get()));
            EditActions.add(menu, "Reset the zoom", chart::resetZoom);
            EditActions.add(menu, "Export the chart…", () -> chart.shown().ifPresent(actions.exports()::chart));
            EditActions.add(
                    menu, "Copy as command line", () -> actions.exports().copyCommandLine(question.get()));
        });
        return chart;
    }

    @Override
    public boolean setFocus() {
        return front() instanceof ChartPane chart
                ? chart.setFocus()
                : front() instanceof TablePane table ? table.setFocus() : forceFocus();
    }
}
