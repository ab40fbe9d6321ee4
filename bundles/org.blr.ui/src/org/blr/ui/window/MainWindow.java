package org.blr.ui.window;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.base.support.Failures;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.blr.ui.widgets.Icons;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window itself: its title, its theme, what is dropped on it, and what it keeps when it closes. */
public final class MainWindow {
    @Inject
    private StatusMessage status;

    @Inject
    private WorkbenchPreferences preferences;

    @Inject
    private Appearance appearance;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private CurrentStudy current;

    @Inject
    private Perspectives perspectives;

    @Inject
    private ImportActions imports;

    @Inject
    private StudyActions studies;

    @Inject
    private MTrimmedWindow window;

    @Inject
    private EModelService models;

    private boolean closing;

    /** Null until the window has opened, and after it has closed. */
    public Shell shell() {
        return (Shell) window.getWidget();
    }

    /** Before the window opens. */
    void restore() {
        WindowBounds.restore(window, Display.getDefault(), preferences);
        try {
            perspectives.restore();
        } catch (IOException e) {
            status.set("The layout was reset, because the one that was kept cannot be read: " + Failures.describe(e));
        }
    }

    void opened(Recovery recovery) {
        Shell shell = shell();
        window.getContext().set(IWindowCloseHandler.class, model -> mayClose(recovery));
        // Quit in macOS's menu or Dock, and the end of a desktop session, close the display and not the window.
        shell.getDisplay().addListener(SWT.Close, event -> {
            close();
            event.doit = shell.isDisposed();
        });
        acceptDrops(shell);
        shell.addListener(SWT.Activate, event -> shell.getDisplay().asyncExec(this::regainFocus));
        Reactions.whileAlive(shell, this::showTitle);
        Reactions.whileAlive(shell, perspectives::update);
        Views.ON_NEED.forEach((view, need) -> {
            IObservableValue<Boolean> needed = Reactions.derived(() -> need.test(current));
            Reactions.whileAlive(shell, () -> {
                boolean open = needed.getValue();
                Reactions.untracked(() -> perspectives.setOpen(view, open));
            });
        });
        Reactions.whileAlive(shell, this::countProblems);
        Reactions.whileAlive(shell, this::applyTheme);
        shell.setImage(Icons.get("blr"));
    }

    public void close() {
        Optional.ofNullable(shell()).filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
    }

    /** The question and the last writes let events through, and among them may be a second request to close. */
    private boolean mayClose(Recovery recovery) {
        if (closing) {
            return false;
        }
        closing = true;
        if (!studies.mayClose()) {
            closing = false;
            return false;
        }
        jobs.cancelAll();
        recovery.close();
        preferences.put(
                Key.LAST_STUDY,
                current.open()
                        .file()
                        .map(file -> file.toAbsolutePath().toString())
                        .orElse(""));
        WindowBounds.keep(window, preferences);
        try {
            perspectives.keep();
        } catch (IOException e) {
            ILog.of(MainWindow.class).error("The layout cannot be kept", e);
        }
        return true;
    }

    /** The widget that had the focus may have been hidden while the user was elsewhere. Without one, no key would act. */
    private void regainFocus() {
        Shell shell = shell();
        if (!closing && shell != null && Display.getCurrent().getActiveShell() == shell) {
            Control focus = shell.getDisplay().getFocusControl();
            MPart active = window.getContext().get(EPartService.class).getActivePart();
            if ((focus == null || focus == shell || !focus.isVisible()) && active != null) {
                window.getContext().get(IPresentationEngine.class).focusGui(active);
            }
        }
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
                            .asyncExec(() -> imports.importPaths(
                                    Arrays.stream(names).map(Path::of).toList()));
                }
            }
        });
    }

    private void showTitle() {
        OpenStudy open = current.open();
        window.setLabel(
                (open.isDirty() ? "*" : "") + (open.name().isEmpty() ? "" : open.name() + " - ") + Dialogs.TITLE);
    }

    /** The tab counts the warnings even while its view has not been opened. */
    void countProblems() {
        long warnings = current.problems().stream().filter(Problem::isWarning).count();
        models.findElements(window, Views.PROBLEMS, MPart.class)
                .forEach(part -> part.setLabel(warnings == 0 ? "Problems" : "Problems (" + warnings + ")"));
    }

    private void applyTheme() {
        models.findElements(window, "org.blr.ui.item.darkTheme", MMenuItem.class, null, EModelService.IN_MAIN_MENU)
                .forEach(item -> item.setSelected(appearance.theme() == Theme.DARK));
        if (!appearance.applyTo(shell().getDisplay())) {
            status.set("Menus and buttons keep the system's theme.");
        }
    }

    /** For each stack, view or window that e4 makes, a plug-in's too. */
    void style(Object widget) {
        if (widget instanceof Control control) {
            control.getDisplay().asyncExec(() -> {
                if (control.isDisposed()) {
                    return;
                }
                if (control instanceof CTabFolder tabs) {
                    // Their room goes to the tabs' names. A double click on a tab maximises its view.
                    tabs.setMinimizeVisible(false);
                    tabs.setMaximizeVisible(false);
                    tabs.setUnselectedCloseVisible(false);
                    tabs.setMinimumCharacters(40);
                    countProblems();
                }
                appearance.theme().apply(control);
            });
        }
    }
}
