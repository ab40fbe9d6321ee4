package org.blr.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.actions.Question;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.Desk;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.UserPreferences;
import org.blr.ui.views.ProblemsView;
import org.blr.ui.views.View;
import org.blr.ui.widgets.Icons;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** The window itself: its title, its layout, its theme and what is dropped on it. */
public final class MainWindow {
    private static final String PREFIX = "org.blr.ui.";
    private static final String VIEW = PREFIX + "view.";

    private final MApplication application;
    private final EModelService models;
    private final Actions actions;
    private final Desk desk;
    private final UserPreferences preferences;
    private final MTrimmedWindow window;
    private final MUIElement firstLayout;

    MainWindow(MApplication application, EModelService models, Actions actions, UserPreferences preferences) {
        this.application = application;
        this.models = models;
        this.actions = actions;
        this.preferences = preferences;
        desk = actions.desk();
        window = (MTrimmedWindow) application.getChildren().getFirst();
        firstLayout = models.cloneElement(window.getChildren().getFirst(), null);
    }

    public Shell shell() {
        return (Shell) window.getWidget();
    }

    /** @param mayClose asked when the user closes the window */
    void opened(BooleanSupplier mayClose) {
        Shell shell = shell();
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = screen.width <= 1440 ? screen.width : Math.min(screen.width - 80, 1840);
        int height = screen.height <= 900 ? screen.height : Math.min(screen.height - 60, 1100);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        shell.setMaximized(width == screen.width);
        shell.setImage(Icons.get("blr"));
        window.getContext().set(IWindowCloseHandler.class, closing -> mayClose.getAsBoolean());
        acceptDrops(shell);
        desk.open.watch(shell, this::showStudy);
        desk.analysis.watch(shell, () -> ProblemsView.relabel(part("problems"), desk));
        desk.theme.watch(shell, this::applyTheme);
        applyTheme();
        showStudy();
    }

    private void acceptDrops(Shell shell) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // A move would let the file manager delete the user's files.
        IntStream.of(DND.DragEnter, DND.DragOperationChanged)
                .forEach(type -> target.addListener(type, event -> event.detail = DND.DROP_COPY));
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    shell.getDisplay()
                            .asyncExec(() -> actions.studies()
                                    .importPaths(
                                            Arrays.stream(names).map(Path::of).toList()));
                }
            }
        });
    }

    private void showStudy() {
        OpenStudy open = desk.open.get();
        window.setLabel(
                (open.isDirty() ? "*" : "") + (open.name().isEmpty() ? "" : open.name() + " - ") + Dialogs.TITLE);
        MUIElement welcome = models.find(PREFIX + "welcome", window);
        if (welcome.isVisible() == desk.hasData()) {
            if (!desk.hasData()) {
                resetLayout();
                return;
            }
            models.find(PREFIX + "work", window).setVisible(true);
            welcome.setVisible(false);
            show("repeatability");
            applyTheme();
        }
    }

    void toggleTheme() {
        desk.theme.set(desk.theme.get() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
        preferences.setTheme(desk.theme.get());
    }

    private void applyTheme() {
        menuItem("darkTheme").setSelected(desk.theme.get() == Theme.DARK);
        try {
            // SWT has this switch for the platform's own widgets on every platform, but in no public class.
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, desk.theme.get() == Theme.DARK);
        } catch (ReflectiveOperationException e) {
            desk.status.set("Menus and buttons keep the system's theme.");
        }
        Arrays.stream(shell().getDisplay().getShells()).forEach(desk.theme.get()::apply);
    }

    public void resetLayout() {
        List<MUIElement> old = new ArrayList<>(window.getWindows());
        old.addAll(window.getChildren());
        window.getTrimBars()
                .forEach(bar -> bar.getChildren().stream()
                        .filter(child -> child.getTags().contains("TrimStack"))
                        .forEach(old::add));
        MWindowElement fresh = (MWindowElement) models.cloneElement(firstLayout, null);
        window.getChildren().add(fresh);
        window.setSelectedElement(fresh);
        for (MUIElement element : old) {
            element.setToBeRendered(false);
            EcoreUtil.remove((EObject) element);
        }
        showStudy();
        ProblemsView.relabel(part("problems"), desk);
        applyTheme();
        shell().layout(true, true);
    }

    List<String> viewNames() {
        return models.findElements(window, null, MPart.class).stream()
                .map(MPart::getElementId)
                .filter(id -> id.startsWith(VIEW))
                .map(id -> id.substring(VIEW.length()))
                .toList();
    }

    private MPart part(String name) {
        return (MPart) models.find(VIEW + name, application);
    }

    /** Brings a view to the front, and returns it. */
    public View show(String name) {
        window.getContext().get(EPartService.class).activate(part(name));
        return (View) part(name).getObject();
    }

    /** That of the view that has the focus. */
    Question question() {
        MPart active = window.getContext().get(EPartService.class).getActivePart();
        return active != null && active.getObject() instanceof View view ? view.question() : Question.analysis();
    }

    private MMenuItem menuItem(String command) {
        return models.findElements(
                        window, PREFIX + "item." + command, MMenuItem.class, null, EModelService.IN_MAIN_MENU)
                .getFirst();
    }

    boolean isTicked(String command) {
        return menuItem(command).isSelected();
    }

    void close() {
        shell().close();
    }
}
