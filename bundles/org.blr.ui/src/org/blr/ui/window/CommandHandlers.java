package org.blr.ui.window;

import java.util.function.BooleanSupplier;
import org.blr.report.Subject;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.state.Desk;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** Ties each command of Application.e4xmi to what it does. */
final class CommandHandlers {
    private static final String PREFIX = "org.blr.ui.";

    public static final class Handler {
        private final Runnable action;
        private final BooleanSupplier enabled;

        Handler(Runnable action, BooleanSupplier enabled) {
            this.action = action;
            this.enabled = enabled;
        }

        @Execute
        public void execute() {
            action.run();
        }

        @CanExecute
        public boolean canExecute() {
            return enabled.getAsBoolean();
        }
    }

    private final EHandlerService service;

    private CommandHandlers(EHandlerService service) {
        this.service = service;
    }

    static void activate(IEclipseContext context, Actions actions, MainWindow window) {
        CommandHandlers handlers = new CommandHandlers(context.get(EHandlerService.class));
        handlers.addFileMenu(actions, window);
        handlers.addEditMenu(actions, window);
        handlers.add("darkTheme", window::toggleTheme);
        handlers.add("resetLayout", window::resetLayout);
        handlers.add("installPlugin", actions.help()::install);
        handlers.add("removePlugin", actions.help()::remove);
        handlers.add("about", actions.help()::about);
        window.viewNames()
                .forEach(view -> handlers.add("show." + view, () -> window.show(view), actions.desk()::hasData));
    }

    private void addFileMenu(Actions actions, MainWindow window) {
        Desk desk = actions.desk();
        StudyActions studies = actions.studies();
        add("new", studies::newStudy);
        add("open", studies::openStudy);
        add("importFiles", studies::importFiles);
        add("importFolder", studies::importFolder);
        add("fixSources", () -> studies.setFixSources(window.isTicked("fixSources")));
        add("example", studies::example);
        add("save", studies::save, desk::hasData);
        add("saveAs", studies::saveAs, desk::hasData);
        add(
                "exportReport",
                () -> actions.exports().report(window.question()),
                () -> desk.hasData() && desk.isCurrent());
        add("exit", window::close);
    }

    private void addEditMenu(Actions actions, MainWindow window) {
        Desk desk = actions.desk();
        EditActions editing = actions.editing();
        add("undo", actions.edits()::undo, () -> desk.open.get().history().canUndo());
        add("redo", actions.edits()::redo, () -> desk.open.get().history().canRedo());
        add("exclude", editing::toggleSelection, () -> !desk.selection.get().equals(Subject.NONE));
        add("addBreak", editing::addBreak, desk::hasData);
        add("loadBreaks", editing::loadBreaks, desk::hasData);
        add("loadPostSeismic", editing::loadPostSeismic, desk::hasData);
        add(
                "removeCatalogues",
                actions.edits()::removeCatalogues,
                () -> !desk.study().getCatalogues().isEmpty());
        add("copyCommand", () -> actions.exports().copyCommandLine(window.question()), desk::hasData);
        add("refit", desk::refit, desk::hasData);
    }

    private void add(String command, Runnable action) {
        add(command, action, () -> true);
    }

    private void add(String command, Runnable action, BooleanSupplier enabled) {
        service.activateHandler(PREFIX + command, new Handler(action, enabled));
    }
}
