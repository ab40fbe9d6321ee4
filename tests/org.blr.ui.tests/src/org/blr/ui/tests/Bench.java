package org.blr.ui.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.model.Studies;
import org.blr.report.Subject;
import org.blr.tests.support.Waiting;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.MainWindow;
import org.blr.ui.window.Perspective;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The real e4 workbench, started once on a thread of its own and driven from the tests' thread. */
@SuppressWarnings("restriction")
final class Bench {
    /** The smallest screen that the workbench is made for. SWT leaves room for a title bar. */
    private static final Point LAPTOP = new Point(1280, 720);

    private static final int QUIET_ROUNDS = 4;
    private static Bench running;

    final Display display;
    final Services services;
    final CurrentStudy current;
    final IEclipseContext context;
    final List<IStatus> logged = new CopyOnWriteArrayList<>();

    private Bench(E4Workbench workbench) {
        display = Display.getCurrent();
        context = workbench.getContext();
        services = new Services(context);
        current = services.current();
        Platform.addLogListener((status, plugin) -> logged.add(status));
    }

    /** With an empty study, and the first layout. */
    static Bench get() throws Exception {
        if (running == null) {
            running = start();
        }
        Bench bench = running;
        bench.act(() -> {
            Arrays.stream(bench.shell().getShells()).forEach(Shell::close);
            bench.current.replace(new OpenStudy(Studies.empty(), null));
            bench.services.preferences().put(WorkbenchPreferences.Key.THEME, Theme.LIGHT);
            bench.services.perspectives().reset();
            bench.services.perspectives().choose(Perspective.ANALYSE);
        });
        return bench;
    }

    private static Bench start() throws Exception {
        CompletableFuture<Bench> started = new CompletableFuture<>();
        Thread.ofPlatform()
                .daemon()
                .name("workbench")
                .uncaughtExceptionHandler((thread, e) -> started.completeExceptionally(e))
                .start(() -> {
                    BundleContext bundle =
                            FrameworkUtil.getBundle(IApplicationContext.class).getBundleContext();
                    E4Workbench workbench = new E4Application()
                            .createE4Workbench(
                                    bundle.getService(bundle.getServiceReference(IApplicationContext.class)),
                                    Display.getDefault());
                    started.complete(new Bench(workbench));
                    workbench.createAndRunUI(workbench.getApplication());
                });
        Bench bench = started.get();
        bench.await("the window", () -> bench.shell() != null && bench.shell().getImage() != null);
        bench.act(() -> {
            bench.shell().setMaximized(false);
            bench.shell().setBounds(0, 0, LAPTOP.x, LAPTOP.y);
        });
        return bench;
    }

    Shell shell() {
        return context.get(MainWindow.class).shell();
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

    /** A result sets reactions going, and those set others going, so one look would not do. */
    void settle() throws Exception {
        Waiting.until(
                "the jobs' end",
                () -> IntStream.range(0, QUIET_ROUNDS)
                        .allMatch(round -> ask(() -> services.jobs().running().isEmpty())));
    }

    /** Waits for an edit that a key or click has asked for, and for its results. */
    void awaitStatus(String start) throws Exception {
        await("the status '" + start + "'", () -> services.status().get().startsWith(start));
        settle();
    }

    void open(Path... paths) throws Exception {
        act(() -> services.imports().importPaths(List.of(paths)));
    }

    /** Brings a view to the front. */
    MPart show(String view) throws Exception {
        MPart part = ask(() -> services.perspectives()
                .show("org.blr.ui.view." + view, EPartService.PartState.ACTIVATE)
                .orElseThrow());
        settle();
        return part;
    }

    /** A view of the perspective that shows, as it is. */
    MPart part(String view) {
        return ask(() -> parts().findPart("org.blr.ui.view." + view));
    }

    EPartService parts() {
        return context.get(MApplication.class)
                .getChildren()
                .getFirst()
                .getContext()
                .get(EPartService.class);
    }

    PagesPane pages(MPart part) {
        return ask(() -> part.getContext().get(PagesPane.class));
    }

    /** The chart or table that a view shows, once it does. */
    <T> T front(MPart part, Class<T> type) throws Exception {
        await(
                part.getElementId() + " to show a " + type.getSimpleName(),
                () -> part.getContext() != null
                        && pages(part).hasPage()
                        && type.isInstance(pages(part).front())
                        && pages(part).isVisible());
        settle();
        return type.cast(ask(pages(part)::front));
    }

    ChartPane chart(String view) throws Exception {
        return front(show(view), ChartPane.class);
    }

    TablePane table(String view) throws Exception {
        return front(show(view), TablePane.class);
    }

    double verticalMm() {
        return ask(() -> current.findings()
                .orElseThrow()
                .analysis()
                .headlines()
                .getFirst()
                .estimate("sigma_v_mm")
                .orElseThrow()
                .value());
    }

    List<Subject> selection() {
        return ask(() -> services.selection().all(Subject.class));
    }

    Set<Subject> excluded() {
        return ask(services.edits()::excluded);
    }

    static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Bench::within)
                        : Stream.empty());
    }

    /** Of a label, link or button, without its markup. */
    static String text(Control control) {
        String text =
                switch (control) {
                    case Label label -> label.getText();
                    case Link link -> link.getText().replaceAll("</?a>", "");
                    case Button button -> button.getText();
                    default -> "";
                };
        return text.replaceAll("&(.)", "$1");
    }

    /** All that can be read in a control. */
    List<String> texts(Control control) {
        return ask(() -> within(control)
                .filter(Control::isVisible)
                .map(Bench::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }

    Control strip() {
        return ask(() -> (Control) context.get(EModelService.class)
                .find("org.blr.ui.answer", context.get(MApplication.class))
                .getWidget());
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
}
