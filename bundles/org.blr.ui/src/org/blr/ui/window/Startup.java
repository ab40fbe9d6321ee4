package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.SolutionFindings;
import org.blr.findings.Findings;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.study.load.InitialStudy;
import org.blr.ui.StudyService;
import org.blr.ui.actions.WorkbenchServices;
import org.blr.ui.actions.WorkbenchStudyService;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.SharedSelection;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.extensions.Preference;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.widgets.Shell;

/** The add-on that puts the workbench together, and opens what the command line named. */
public final class Startup {
    private WorkbenchServices services;
    private Perspectives perspectives;

    @PostConstruct
    void start(
            IEclipseContext context,
            MApplication application,
            EModelService models,
            IEventBroker events,
            @Preference IEclipsePreferences store) {
        // SWT's usual way is to turn a disabled icon pale, which on a dark ground makes it the brightest.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        MTrimmedWindow model = (MTrimmedWindow) application.getChildren().getFirst();
        SharedSelection selection = new SharedSelection(() -> models.findElements(model, null, MPart.class));
        services = new WorkbenchServices(
                store, context.get(Installed.class), context.get(AnalysisService.class), selection, () -> perspectives);
        ViewCatalog catalog = new ViewCatalog(application, models);
        SectionViews sections = new SectionViews(application, models);
        sections.update(services.current().extensions().sectionsInOrder());
        perspectives = new Perspectives(model, models, catalog, services.preferences(), services.current()::hasData);
        MainWindow window = new MainWindow(model, models, services);
        Stream.of(
                        services,
                        services.current(),
                        services.preferences(),
                        services.appearance(),
                        services.dialogs(),
                        services.edits(),
                        services.studies(),
                        services.imports(),
                        services.editing(),
                        services.catalogues(),
                        services.exports(),
                        services.help(),
                        perspectives,
                        catalog,
                        window,
                        new ActivePages(model))
                .forEach(service -> context.set(service.getClass().getName(), service));
        context.set(StudyService.class, new WorkbenchStudyService(services));
        window.restore();
        events.subscribe(
                UIEvents.UIElement.TOPIC_WIDGET,
                event -> window.dress(event.getProperty(UIEvents.EventTags.NEW_VALUE)));
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            Shell shell = window.shell();
            Recovery recovery = new Recovery(services.current(), services.jobs(), services.status(), shell);
            selection.follow(model.getContext().get(ESelectionService.class));
            Reactions.whileAlive(shell, services.series()::update);
            Reactions.whileAlive(shell, services.series()::recompute);
            Reactions.whileAlive(shell, () -> publish(context));
            Reactions.whileAlive(shell, () -> updateToolbar(events));
            Reactions.whileAlive(shell, () -> {
                sections.update(services.current().extensions().sectionsInOrder());
                Reactions.untracked(perspectives::updateViews);
            });
            window.opened(recovery);
            shell.getDisplay()
                    .asyncExec(() -> openFirstStudy(recovery, Optional.ofNullable(context.get(InitialStudy.class))));
        });
    }

    /** For views that have the study and the findings injected. */
    private void publish(IEclipseContext context) {
        Study study = services.current().study();
        Optional<SolutionFindings> findings = services.current().findings();
        Reactions.untracked(() -> {
            context.set(Study.class, study);
            context.set(Findings.class, findings.orElse(null));
        });
    }

    private void updateToolbar(IEventBroker events) {
        services.current().open();
        services.current().isUpToDate();
        services.selection().get();
        perspectives.shown();
        // A posted event would come back from another thread, perhaps after the display has gone.
        Reactions.untracked(() -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID));
    }

    private void openFirstStudy(Recovery recovery, Optional<InitialStudy> named) {
        if (services.studies().offer(recovery)) {
            named.ifPresent(ignored ->
                    services.dialogs().inform("The restored study opens in the place of what the command line named."));
        } else {
            named.ifPresentOrElse(
                    initial -> services.studies().replaceWith(initial::load, initial.file()),
                    services.studies()::reopen);
        }
    }
}
