package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.blr.analysis.AnalysisService;
import org.blr.findings.Findings;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.results.SolutionFindings;
import org.blr.study.load.InitialStudy;
import org.blr.ui.StudyService;
import org.blr.ui.actions.Browsing;
import org.blr.ui.actions.CatalogueActions;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.EventActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.actions.HelpActions;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.actions.WorkbenchStudyService;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.PlanHistory;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.ShownSession;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.ActiveChart;
import org.blr.ui.widgets.SelectionMenu;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.extensions.Preference;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The add-on that puts the workbench together, and opens what the command line named. */
public final class Startup {
    /** Each may have those before it injected. */
    private static final List<Class<?>> SERVICES = List.of(
            ActivePages.class,
            ActiveChart.class,
            ShownSession.class,
            Browsing.class,
            PlanHistory.class,
            StudyActions.class,
            ImportActions.class,
            CatalogueActions.class,
            EventActions.class,
            EditActions.class,
            ExportActions.class,
            HelpActions.class,
            SelectionMenu.class,
            MainWindow.class);

    @Inject
    private IEclipseContext context;

    @Inject
    private EModelService models;

    @Inject
    private IEventBroker events;

    private final StatusMessage status = new StatusMessage();
    private BackgroundJobs jobs;
    private SharedSelection selection;
    private CurrentStudy current;
    private Perspectives perspectives;
    private SeriesChoice series;

    @PostConstruct
    void start(
            MApplication application,
            Installed installed,
            AnalysisService analysis,
            @Preference IEclipsePreferences store) {
        // SWT's usual way is to turn a disabled icon pale, which on a dark ground makes it the brightest.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        MTrimmedWindow model = (MTrimmedWindow) application.getChildren().getFirst();
        context.set(MTrimmedWindow.class, model);
        WorkbenchPreferences preferences = share(new WorkbenchPreferences(store, share(status)::set));
        share(new Appearance(preferences));
        Dialogs dialogs = share(new Dialogs(Display.getDefault(), preferences));
        jobs = share(new BackgroundJobs(Display.getDefault(), dialogs::failed));
        Display display = Display.getDefault();
        installed.onWaiting(message -> {
            System.err.println("blr: " + message);
            display.asyncExec(() -> status.set("The workbench is " + message));
        });
        selection = share(new SharedSelection(() -> models.findElements(model, null, MPart.class)));
        current = share(new CurrentStudy(installed, analysis, jobs, selection, status));
        StudyEdits edits = share(new StudyEdits(current, jobs, status));
        share(new BreakEdits(current, edits, selection, status));
        ViewCatalog catalog = share(new ViewCatalog(application, models));
        SectionViews sections = new SectionViews(application, models);
        sections.update(current.extensions().sectionsInOrder());
        perspectives = share(new Perspectives(model, models, catalog, preferences, current::hasData));
        series = share(new SeriesChoice(current, selection, jobs, () -> perspectives.chosen() == Perspective.COMPARE));
        SERVICES.forEach(type -> share(ContextInjectionFactory.make(type, context)));
        context.set(StudyService.class, ContextInjectionFactory.make(WorkbenchStudyService.class, context));
        MainWindow window = context.get(MainWindow.class);
        window.restore();
        events.subscribe(
                UIEvents.UIElement.TOPIC_WIDGET,
                event -> window.style(event.getProperty(UIEvents.EventTags.NEW_VALUE)));
        // Restoring a maximised view gives every stack its buttons back.
        events.subscribe(UIEvents.ApplicationElement.TOPIC_TAGS, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPartStack stack
                    && UIEvents.isREMOVE(event)
                    && !stack.getTags().contains(IPresentationEngine.MAXIMIZED)) {
                window.style(stack.getWidget());
            }
        });
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            selection.follow(model.getContext().get(ESelectionService.class));
            opened(window, sections);
        });
    }

    /** Lets e4 inject it. */
    private <T> T share(T service) {
        context.set(service.getClass().getName(), service);
        return service;
    }

    private void opened(MainWindow window, SectionViews sections) {
        Shell shell = window.shell();
        Recovery recovery = new Recovery(current, jobs, status, shell);
        Reactions.whileAlive(shell, series::update);
        Reactions.whileAlive(shell, context.get(ShownSession.class)::update);
        IObservableValue<Perspective> shown = Reactions.derived(perspectives::shown);
        Reactions.whileAlive(shell, () -> {
            shown.getValue();
            Reactions.untracked(context.get(Browsing.class)::selectWhatThePageShows);
        });
        Reactions.whileAlive(shell, this::publish);
        Reactions.whileAlive(shell, this::updateToolbar);
        Reactions.whileAlive(shell, () -> {
            sections.update(current.extensions().sectionsInOrder());
            Reactions.untracked(perspectives::updateViews);
        });
        window.opened(recovery);
        shell.getDisplay().asyncExec(() -> openFirstStudy(recovery));
    }

    /** For views that have the study and the findings injected. */
    private void publish() {
        Study study = current.study();
        Optional<SolutionFindings> findings = current.findings();
        Reactions.untracked(() -> {
            context.set(Study.class, study);
            context.set(Findings.class, findings.orElse(null));
        });
    }

    private void updateToolbar() {
        current.open();
        current.isUpToDate();
        selection.get();
        perspectives.shown();
        context.get(PlanHistory.class).canUndo();
        // A posted event would come back from another thread, perhaps after the display has gone.
        Reactions.untracked(() -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID));
    }

    private void openFirstStudy(Recovery recovery) {
        StudyActions studies = context.get(StudyActions.class);
        Optional<InitialStudy> named = Optional.ofNullable(context.get(InitialStudy.class));
        if (studies.offer(recovery)) {
            named.ifPresent(ignored -> context.get(Dialogs.class)
                    .inform("The restored study opens in the place of what the command line named."));
        } else {
            named.ifPresentOrElse(initial -> studies.replaceWith(initial::load, initial.file()), studies::reopen);
        }
    }
}
