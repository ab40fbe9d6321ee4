package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.model.Studies;
import org.blr.tests.support.Waiting;
import org.blr.ui.actions.Actions;
import org.blr.ui.state.Desk;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.views.ResultView;
import org.blr.ui.window.MainWindow;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The real e4 workbench, started once on a thread of its own and driven from the tests' thread. */
@SuppressWarnings("restriction")
final class Bench {
    private static Bench running;

    final Display display;
    final Actions actions;
    final Desk desk;
    final MainWindow window;
    final List<IStatus> logged = new CopyOnWriteArrayList<>();

    private Bench(E4Workbench workbench) {
        display = Display.getCurrent();
        actions = workbench.getContext().get(Actions.class);
        window = workbench.getContext().get(MainWindow.class);
        desk = actions.desk();
        Platform.addLogListener((status, plugin) -> logged.add(status));
    }

    /** With an empty study. */
    static Bench get() throws Exception {
        if (running == null) {
            CompletableFuture<Bench> started = new CompletableFuture<>();
            Thread.ofPlatform()
                    .daemon()
                    .name("workbench")
                    .uncaughtExceptionHandler((thread, e) -> started.completeExceptionally(e))
                    .start(() -> {
                        BundleContext context = FrameworkUtil.getBundle(IApplicationContext.class)
                                .getBundleContext();
                        E4Workbench workbench = new E4Application()
                                .createE4Workbench(
                                        context.getService(context.getServiceReference(IApplicationContext.class)),
                                        Display.getDefault());
                        started.complete(new Bench(workbench));
                        workbench.createAndRunUI(workbench.getApplication());
                    });
            running = started.get();
            running.await(
                    "the window",
                    () -> running.window.shell() != null
                            && running.window.shell().getImage() != null);
        }
        running.act(() -> running.desk.replace(new OpenStudy(Studies.empty(), null)));
        return running;
    }

    <T> T ask(Supplier<T> question) {
        return display.syncCall(question::get);
    }

    void await(String what, Supplier<Boolean> condition) throws Exception {
        Waiting.until(what, () -> ask(condition));
    }

    /** Does it on the UI thread, and waits for all that it sets going. */
    void act(Runnable action) throws Exception {
        display.syncExec(action);
        settle();
    }

    void settle() throws Exception {
        await("the jobs' end", () -> desk.background.running.get().isEmpty());
    }

    /** Brings a view to the front, and returns the chart or table of one of its pages. */
    <T> T pane(String view, String page, Class<T> type) throws Exception {
        ResultView shown = ask(() -> (ResultView) window.show(view));
        await(view, () -> shown.pages().names().contains(page));
        return type.cast(ask(() -> {
            shown.pages().turnTo(page);
            return shown.pages().front();
        }));
    }

    double verticalMm() {
        return ask(() -> desk.analysis
                .get()
                .headlines()
                .getFirst()
                .estimate("sigma_v_mm")
                .orElseThrow()
                .value());
    }

    /** Waits until the screen itself shows this colour in the control. */
    void awaitPainted(Control control, Supplier<Color> colour, int leastPixels) throws Exception {
        await("the painting of " + control.getClass().getSimpleName(), () -> {
            Point corner = control.toDisplay(0, 0);
            Image image = new Image(display, control.getSize().x, control.getSize().y);
            GC screen = new GC(display);
            screen.copyArea(image, corner.x, corner.y);
            screen.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            int wanted = data.palette.getPixel(colour.get().getRGB());
            int mask = data.palette.redMask | data.palette.greenMask | data.palette.blueMask;
            return IntStream.range(0, data.width * data.height)
                            .filter(i -> (data.getPixel(i % data.width, i / data.width) & mask) == wanted)
                            .count()
                    >= leastPixels;
        });
    }

    /** Real events, through the X server. */
    void xdotool(String words) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder(("xdotool " + words).split(" "))
                        .inheritIO()
                        .start()
                        .waitFor());
    }

    void click(Point place, int button) throws Exception {
        xdotool("mousemove " + place.x + " " + place.y + " sleep 0.1 click " + button);
    }

    void key(String keys) throws Exception {
        xdotool("search --onlyvisible --name BLR.Workbench windowfocus sleep 0.2 key " + keys);
    }
}
