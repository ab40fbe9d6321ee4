package org.blr.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Absence;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.Reactions;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The charts and tables of one view, under its bar. Only the page in front is computed. */
public final class PagesPane extends Composite {
    private static final String FRONT = "page";

    private final IEclipseContext context;
    private final Appearance appearance;
    private final Supplier<List<String>> command;
    private final Label caption;
    private final OfferButtons offers;
    private final ViewBar bar;
    private final StackLayout stack = new StackLayout();
    private final Composite holder;
    private final MessagePane message;
    private final Map<String, TablePane> tables = new HashMap<>();
    private final Map<String, ChartEditor> charts = new HashMap<>();
    private List<Page> pages = List.of();
    private Supplier<ViewContent> source = () -> ViewContent.message("");
    private final Map<String, String> memory;

    /**
     * @param command gives the words of the command line that match the view
     * @param memory the part's persisted state, which keeps the page in front
     */
    public PagesPane(
            Composite parent, IEclipseContext context, Supplier<List<String>> command, Map<String, String> memory) {
        super(parent, SWT.NONE);
        this.memory = memory;
        this.context = context;
        appearance = context.get(Appearance.class);
        this.command = command;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        caption = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .indent(8, 4)
                .hint(100, SWT.DEFAULT)
                .applyTo(caption);
        offers = new OfferButtons(this);
        GridDataFactory.swtDefaults().applyTo(offers);
        bar = new ViewBar(this);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar);
        holder = new Composite(this, SWT.NONE);
        holder.setLayout(stack);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(holder);
        message = new MessagePane(holder);
        say(source.get());
        addListener(SWT.Activate, event -> offerChart(true));
    }

    /** Content comes from plug-ins too, so a fault in it is shown here and stops nothing else. */
    public void show(Supplier<ViewContent> contents) {
        source = contents;
        guarded(() -> {
            ViewContent content = source.get();
            Reactions.untracked(() -> show(content));
        });
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            Reactions.untracked(() -> say(Absence.after(e)));
        }
    }

    private void show(ViewContent content) {
        if (content.pages().isEmpty()) {
            say(content);
            return;
        }
        pages = content.pages();
        setCaption(content.text(), content.offers());
        showFront();
    }

    private void say(ViewContent content) {
        pages = List.of();
        setCaption("", List.of());
        message.show(content, appearance.theme());
        Layouts.show(bar, false);
        bringForward(message);
    }

    private void setCaption(String text, List<ViewContent.Offer> offered) {
        // No line starts with a unit or a sign.
        String unbroken = Dialogs.worded(text).replaceAll(" (?=%|mm\\b|km\\b|[=<±] )", "\u00a0");
        if (!caption.getText().equals(unbroken)) {
            caption.setText(unbroken);
            layout();
        }
        offers.show(offered);
        Layouts.show(offers, !offered.isEmpty());
        Layouts.show(caption, !text.isEmpty() || !offered.isEmpty());
    }

    public List<String> names() {
        return pages.stream().map(Page::name).toList();
    }

    public void turnTo(String name) {
        memory.put(FRONT, name);
        guarded(this::showFront);
    }

    private Page frontPage() {
        return frontOf(pages).orElseThrow();
    }

    private Optional<Page> frontOf(List<Page> all) {
        return all.stream()
                .filter(page -> page.name().equals(memory.get(FRONT)))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** The chart that would be in front now, even if the view is hidden. */
    Optional<Chart> computeChart() {
        return frontOf(source.get().pages())
                .map(page -> page instanceof Page.OfChart chart ? chart.chart().get() : null);
    }

    private void offerChart(boolean chosen) {
        if (front() instanceof ChartPane pane) {
            pane.shown().ifPresent(chart -> context.get(ActiveChart.class).offer(this, chart, chosen));
        }
    }

    /** A chart's pane, a table's, or that of the message. */
    public Control front() {
        return stack.topControl;
    }

    public boolean hasPage() {
        return !pages.isEmpty();
    }

    public List<String> command() {
        return command.get();
    }

    private void showFront() {
        switch (frontPage()) {
            case Page.OfChart page -> {
                ChartEditor editor = charts.computeIfAbsent(page.name(), name -> createChart());
                // First, so that the chart is laid out only once, at its true size.
                bringForward(editor.pane());
                editor.show(page);
            }
            case Page.OfTable page -> {
                TablePane pane = tables.computeIfAbsent(page.name(), name -> createTable());
                Table table = page.table().get();
                pane.show(table, page.items().orElse(table.subjects()));
                bringForward(pane);
            }
        }
        updateBar();
    }

    private TablePane createTable() {
        TablePane pane = new TablePane(holder);
        ContextInjectionFactory.inject(pane, context);
        return pane;
    }

    private ChartEditor createChart() {
        ChartEditor editor = ContextInjectionFactory.make(ChartEditor.class, context);
        // A pane is resized while pages are being replaced, too.
        editor.create(holder, command, () -> getDisplay().asyncExec(this::updateBar));
        return editor;
    }

    /** A table alone needs no bar, and can use the room. */
    private void updateBar() {
        if (isDisposed() || !hasPage()) {
            return;
        }
        offerChart(Layouts.holdsFocus(this));
        Page front = frontPage();
        List<ViewBar.Choice> choices = pages.stream()
                .map(page -> new ViewBar.Choice(page.name(), page == front, () -> turnTo(page.name())))
                .toList();
        if (front instanceof Page.OfChart) {
            ChartEditor editor = charts.get(front.name());
            bar.show(choices, editor.layers(), editor.tools());
        } else {
            TablePane table = tables.get(front.name());
            bar.show(
                    choices,
                    List.of(),
                    List.of(
                            ViewBar.Tool.push("filter", "Filter the table (Ctrl+F)", table::toggleFilter),
                            ViewBar.Tool.push("export", "Export the table (Ctrl+Shift+E)", table::export)));
        }
        Layouts.show(bar, pages.size() > 1 || front instanceof Page.OfChart);
    }

    private void bringForward(Control pane) {
        if (stack.topControl != pane) {
            boolean focused = Layouts.holdsFocus(this);
            stack.topControl = pane;
            holder.layout();
            if (focused) {
                setFocus();
            }
        }
    }

    public void export() {
        if (front() instanceof TablePane table) {
            table.export();
        } else {
            charts.get(frontPage().name()).export();
        }
    }

    @Override
    public boolean setFocus() {
        return front().setFocus() || front().forceFocus();
    }
}
