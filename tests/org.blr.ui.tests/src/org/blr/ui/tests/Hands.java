package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.tests.support.Waiting;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/**
 * Real clicks and keys, through the X server. Each waits until the workbench has had it, and never for a set time, so
 * a busy machine only makes it slower.
 */
final class Hands {
    /** GTK takes two clicks in a row for a double click, unless a button that means nothing comes between them. */
    static final String APART = "click 9 ";

    interface Gesture {
        void make() throws Exception;
    }

    private final Bench bench;
    private Point lastClick = new Point(-1, -1);

    Hands(Bench bench) {
        this.bench = bench;
    }

    static int xdotool(String... words) throws Exception {
        return new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Arrays.stream(words))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectErrorStream(true)
                .start()
                .waitFor();
    }

    void send(String words) throws Exception {
        assertEquals(0, xdotool(words.split(" ")), words);
    }

    /**
     * Waits until the workbench has handled all that was sent. Asking where the pointer is makes a round trip to the X
     * server, which brings in the events. Each later question is answered only when none of those is left.
     */
    void drain() {
        IntStream.range(0, 3).forEach(round -> bench.ask(bench.display::getCursorLocation));
    }

    void click(Point place, int button) throws Exception {
        boolean near = Math.abs(place.x - lastClick.x) + Math.abs(place.y - lastClick.y) < 20;
        lastClick = place;
        send((near ? APART : "") + "mousemove " + place.x + " " + place.y + " click " + button);
        drain();
    }

    void click(Point place) throws Exception {
        click(place, 1);
    }

    void doubleClick(Point place) throws Exception {
        send(APART + "mousemove " + place.x + " " + place.y + " click --repeat 2 --delay 1 1");
        lastClick = place;
        drain();
    }

    /** On the label, link or button with this text, once it shows. */
    void click(Control within, String text) throws Exception {
        Supplier<Optional<Control>> found = () -> Bench.within(within)
                .filter(control -> control.isVisible()
                        && control.isEnabled()
                        && Bench.text(control).equals(text))
                .findFirst();
        bench.await("'" + text + "' to show", () -> found.get().isPresent());
        drain();
        click(bench.ask(() -> found.get()
                .map(control -> control.toDisplay(10, control.getSize().y / 2))
                .orElseThrow()));
    }

    /** On the tool item whose text or tooltip starts so. */
    void clickTool(Control within, String start) throws Exception {
        Supplier<Optional<ToolItem>> found = () -> Bench.within(within)
                .filter(control -> control.isVisible() && control instanceof ToolBar)
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .filter(item -> item.getText().strip().startsWith(start)
                        || String.valueOf(item.getToolTipText()).startsWith(start))
                .findFirst();
        bench.await("the tool '" + start + "'", () -> found.get().isPresent());
        drain();
        click(bench.ask(() -> found.get()
                .map(item -> item.getParent().toDisplay(item.getBounds().x + 12, item.getBounds().y + 12))
                .orElseThrow()));
    }

    /** In steps, as a drag begins only after the first move. */
    void drag(Point from, Point to) throws Exception {
        send(APART + "mousemove " + from.x + " " + from.y + " mousedown 1");
        int steps = 4;
        for (int step = 1; step <= steps; step++) {
            drain();
            send("mousemove " + (from.x + (to.x - from.x) * step / steps) + " "
                    + (from.y + (to.y - from.y) * step / steps));
        }
        drain();
        send("mouseup 1");
        drain();
    }

    /** There is no window manager to hand the focus to a window, or back. */
    private void focus(Shell shell) throws Exception {
        // SWT adds a space to the title.
        String title = "^" + bench.ask(shell::getText).replaceAll("[^\\w -]", ".") + " ?$";
        Waiting.until(
                "the window '" + title + "'",
                () -> xdotool("search", "--onlyvisible", "--name", title, "windowfocus") == 0);
    }

    /** To the main window. */
    void press(String keys) throws Exception {
        drain();
        assertEquals(
                List.of(),
                bench.ask(() -> dialogs().toList()).stream().map(bench::texts).toList(),
                "dialogs");
        Waiting.until("the window's focus", () -> {
            if (bench.ask(bench.display::getActiveShell) != bench.shell()) {
                focus(bench.shell());
                drain();
            }
            return bench.ask(() -> bench.display.getActiveShell() == bench.shell());
        });
        type(keys);
    }

    /** To whatever has the focus, one key at a time. */
    void type(String keys) throws Exception {
        for (String key : keys.split(" ")) {
            send("key " + key);
            drain();
        }
    }

    /** The workbench's own dialog, once it is open. */
    Shell dialog() throws Exception {
        Supplier<Optional<Shell>> open = () -> dialogs().findFirst();
        bench.await("a dialog", () -> open.get().isPresent());
        return bench.ask(open).orElseThrow();
    }

    /** Types into the workbench's own dialog, and accepts it. */
    void answer(String text) throws Exception {
        Shell dialog = dialog();
        Waiting.until("the dialog's focus", () -> {
            focus(dialog);
            drain();
            return bench.ask(bench.display::getActiveShell) == dialog;
        });
        assertEquals(0, xdotool("type", text));
        type("Return");
    }

    /** Right-clicks, and then clicks the entry that starts so. */
    void choose(Control control, Point place, String entry) throws Exception {
        AtomicInteger shown = new AtomicInteger();
        Menu menu = bench.ask(control::getMenu);
        bench.display.syncExec(() -> menu.addListener(SWT.Show, event -> shown.incrementAndGet()));
        click(place, 3);
        bench.await("the context menu", () -> shown.get() > 0 && menu.isVisible());
        List<String> entries = bench.ask(() -> Arrays.stream(menu.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .map(MenuItem::getText)
                .toList());
        int index = IntStream.range(0, entries.size())
                .filter(k -> entries.get(k).startsWith(entry))
                .findFirst()
                .orElseThrow(() -> new AssertionError(entry + " is not among " + entries));
        type("Home " + "Down ".repeat(index) + "Return");
    }

    /**
     * Opens the system's file dialog and answers it. The workbench answers no question while that is open, so the
     * gesture, which ends with one, has a thread of its own.
     */
    void answerFileDialog(Gesture opening, String title, Path path) throws Exception {
        bench.display.syncExec(() -> bench.services.dialogs().copy(path.toString()));
        // A dialog of the workbench's own may lead to it under the same title.
        List<String> before = windows(title);
        FutureTask<Void> opened = new FutureTask<>(() -> {
            opening.make();
            return null;
        });
        Thread.ofPlatform().daemon().start(opened);
        Waiting.until(
                "the dialog '" + title + "'",
                () -> opened.state() == Future.State.FAILED || !before.containsAll(windows(title)));
        Callable<Optional<String>> open = () -> windows(title).stream()
                .filter(window -> !before.contains(window))
                .findFirst();
        Waiting.repeating(
                "the file dialog's end",
                () -> paste(open.call()),
                () -> open.call().isEmpty());
        opened.get();
    }

    /** Completion would race with typing. */
    private static boolean paste(Optional<String> window) throws Exception {
        return window.isPresent()
                && xdotool("windowfocus", window.get(), "key", "ctrl+l", "ctrl+a", "ctrl+v", "Return") == 0;
    }

    /** The X server's numbers for those that show. */
    private static List<String> windows(String title) throws Exception {
        Process search = new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", title)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader found = search.inputReader()) {
            return found.lines().toList();
        }
    }

    private Stream<Shell> dialogs() {
        return Arrays.stream(bench.shell().getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Window);
    }
}
