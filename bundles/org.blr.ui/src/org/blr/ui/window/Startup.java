package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.plugins.Installed;
import org.blr.study.load.InitialStudy;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.UserPreferences;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Display;

/** The add-on that puts the workbench together, and opens what the command line named. */
public final class Startup {
    @PostConstruct
    void start(
            IEclipseContext context,
            MApplication application,
            EModelService models,
            IEventBroker events,
            Installed installed,
            AnalysisService service) {
        Display display = Display.getDefault();
        Dialogs dialogs = new Dialogs(display);
        Desk desk = new Desk(display, installed, service, dialogs::failed);
        UserPreferences preferences = new UserPreferences(desk.status::set);
        desk.theme.set(preferences.theme());
        Actions actions = Actions.of(desk, dialogs, preferences, installed);
        MainWindow window = new MainWindow(application, models, actions, preferences);
        context.set(Actions.class, actions);
        context.set(MainWindow.class, window);
        // A posted event would come back from another thread, perhaps after the display has gone.
        Runnable updateToolbar = () -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        Stream.of(desk.open, desk.selection, desk.results).forEach(value -> value.watch(updateToolbar));
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            Recovery recovery = new Recovery(desk, display);
            CommandHandlers.activate(context, actions, window);
            window.opened(() -> {
                boolean closing = actions.studies().mayClose();
                if (closing) {
                    desk.background.cancelAll();
                    recovery.close();
                }
                return closing;
            });
            updateToolbar.run();
            InitialStudy initial = context.get(InitialStudy.class);
            display.asyncExec(() -> {
                boolean restoring = actions.studies().offer(recovery);
                if (initial != null && restoring) {
                    desk.status.set("The restored study is open in the place of what the command line named.");
                } else if (initial != null) {
                    actions.studies().replaceWith(initial::load, initial.file().orElse(null));
                }
            });
        });
    }
}
