package org.blr.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.Keys;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A view's line of pages, layers and tools. What does not fit as buttons folds into a menu, so nothing is cut. */
final class ViewBar extends Composite {
    /** A page or a layer. */
    record Choice(String name, boolean on, Runnable choose) {}

    /** @param style that of a tool item: push or radio */
    record Tool(String icon, String tip, int style, BooleanSupplier on, Runnable run) {
        static Tool push(String icon, String tip, Runnable run) {
            return new Tool(icon, tip, SWT.PUSH, () -> false, run);
        }
    }

    private final ToolBar choices = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
    private final Composite ticks = new Composite(this, SWT.NONE);
    private final ToolBar tools = new ToolBar(this, SWT.FLAT);
    private List<Choice> pages = List.of();
    private List<Choice> layers = List.of();
    private List<Tool> toolList = List.of();
    private List<Object> built = List.of();
    private boolean builtHidden;

    ViewBar(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(this);
        GridDataFactory.swtDefaults().applyTo(choices);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(0, SWT.DEFAULT)
                .applyTo(ticks);
        RowLayoutFactory.fillDefaults()
                .wrap(false)
                .spacing(10)
                .extendedMargins(8, 0, 0, 0)
                .applyTo(ticks);
        addListener(SWT.Resize, event -> later());
        // GTK gives a hidden tool bar no true size, so one that was built out of sight is built again.
        addListener(SWT.Paint, event -> {
            if (builtHidden) {
                builtHidden = false;
                built = List.of();
                later();
            }
        });
    }

    void show(List<Choice> newPages, List<Choice> newLayers, List<Tool> newTools) {
        pages = newPages.size() > 1 ? newPages : List.of();
        layers = newLayers;
        toolList = newTools;
        later();
    }

    /** An item must outlive the click that replaces it. */
    private void later() {
        getDisplay().asyncExec(() -> {
            if (!isDisposed()) {
                build();
            }
        });
    }

    private static List<String> names(List<Choice> all) {
        return all.stream().map(Choice::name).toList();
    }

    private void build() {
        List<Object> wanted = List.of(
                getSize().x,
                names(pages),
                pages.stream().map(Choice::on).toList(),
                names(layers),
                toolList.stream().map(Tool::tip).toList());
        if (wanted.equals(built)) {
            // Ticks and tools keep their widgets, and so the keyboard's focus.
            Control[] shown = ticks.getChildren();
            IntStream.range(0, shown.length)
                    .forEach(index -> ((Button) shown[index])
                            .setSelection(layers.get(index).on()));
            IntStream.range(0, toolList.size())
                    .forEach(index -> tools.getItem(index)
                            .setSelection(toolList.get(index).on().getAsBoolean()));
            return;
        }
        built = wanted;
        builtHidden = !isVisible();
        Arrays.stream(tools.getItems()).forEach(ToolItem::dispose);
        IntStream.range(0, toolList.size()).forEach(this::addTool);
        int room = getSize().x - tools.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        if (fill(false, false) > room && fill(false, true) > room) {
            fill(true, true);
        }
        requestLayout();
        layout(true, true);
    }

    private void addTool(int index) {
        Tool tool = toolList.get(index);
        ToolItem item = new ToolItem(tools, tool.style());
        item.setImage(Icons.get(tool.icon()));
        item.setToolTipText(Keys.named(tool.tip()));
        item.setSelection(tool.on().getAsBoolean());
        item.addListener(SWT.Selection, event -> {
            if (tool.style() == SWT.PUSH || item.getSelection()) {
                toolList.get(index).run().run();
            }
        });
    }

    /** Returns the width that it takes. */
    private int fill(boolean foldPages, boolean foldLayers) {
        Arrays.stream(choices.getItems()).forEach(ToolItem::dispose);
        Arrays.stream(ticks.getChildren()).forEach(Control::dispose);
        if (foldPages) {
            pages.stream()
                    .filter(Choice::on)
                    .findFirst()
                    .ifPresent(front ->
                            addMenu(front.name(), () -> pages, SWT.RADIO).setToolTipText("What this view shows"));
        } else {
            pages.forEach(this::addPage);
        }
        if (foldLayers && !layers.isEmpty()) {
            addMenu("Layers", () -> layers, SWT.CHECK).setToolTipText("Show or hide layers");
        } else {
            layers.forEach(this::addLayer);
        }
        Layouts.show(choices, choices.getItemCount() > 0);
        return Stream.of(choices, ticks)
                .mapToInt(part -> part.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .sum();
    }

    private void addPage(Choice page) {
        ToolItem item = new ToolItem(choices, SWT.RADIO);
        item.setText(Layouts.padded(Dialogs.literal(page.name())));
        item.setSelection(page.on());
        item.addListener(SWT.Selection, event -> {
            if (item.getSelection()) {
                choose(pages, page.name());
            }
        });
    }

    private void addLayer(Choice layer) {
        Button tick = new Button(ticks, SWT.CHECK);
        tick.setText(Dialogs.literal(layer.name()));
        tick.setToolTipText("Show or hide this layer");
        tick.setSelection(layer.on());
        tick.addListener(SWT.Selection, event -> choose(layers, layer.name()));
    }

    private static void choose(List<Choice> all, String name) {
        all.stream()
                .filter(choice -> choice.name().equals(name))
                .findFirst()
                .ifPresent(choice -> choice.choose().run());
    }

    private ToolItem addMenu(String label, Supplier<List<Choice>> all, int style) {
        ToolItem item = new ToolItem(choices, SWT.PUSH);
        item.setText(Layouts.padded(Dialogs.literal(label) + " ▾"));
        item.addListener(SWT.Selection, event -> {
            Menu menu = new Menu(choices);
            for (Choice choice : all.get()) {
                MenuItem entry = new MenuItem(menu, style);
                entry.setText(Dialogs.literal(choice.name()));
                entry.setSelection(choice.on());
                entry.addListener(SWT.Selection, picked -> {
                    if (style == SWT.CHECK || entry.getSelection()) {
                        choose(all.get(), choice.name());
                    }
                });
            }
            menu.addListener(SWT.Hide, hidden -> getDisplay().asyncExec(menu::dispose));
            menu.setLocation(choices.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
            menu.setVisible(true);
        });
        return item;
    }
}
