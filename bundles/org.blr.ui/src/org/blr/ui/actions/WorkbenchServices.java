package org.blr.ui.actions;

import java.util.function.Supplier;
import org.blr.analysis.AnalysisService;
import org.blr.plugins.Installed;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.swt.widgets.Display;

/** The parts of the workbench that hold its state and act on it, wired together. */
public final class WorkbenchServices {
    private final StatusMessage status = new StatusMessage();
    private final Installed installed;
    private final WorkbenchPreferences preferences;
    private final Appearance appearance;
    private final Dialogs dialogs;
    private final BackgroundJobs jobs;
    private final SharedSelection selection;
    private final CurrentStudy current;
    private final StudyEdits edits;
    private final BreakEdits breaks;
    private final ImportActions imports;
    private final SeriesChoice series;
    private final Supplier<Perspectives> perspectives;

    public WorkbenchServices(
            IEclipsePreferences store,
            Installed installed,
            AnalysisService analysis,
            SharedSelection selection,
            Supplier<Perspectives> perspectives) {
        this.installed = installed;
        this.selection = selection;
        this.perspectives = perspectives;
        preferences = new WorkbenchPreferences(store, status::set);
        appearance = new Appearance(preferences);
        dialogs = new Dialogs(Display.getDefault(), preferences);
        jobs = new BackgroundJobs(Display.getDefault(), dialogs::failed);
        current = new CurrentStudy(installed, analysis, jobs, selection, status);
        edits = new StudyEdits(current, jobs, status);
        breaks = new BreakEdits(current, edits, selection, status);
        series = new SeriesChoice(current, selection, jobs, () -> perspectives().chosen() == Perspective.COMPARE);
        imports = new ImportActions(this);
    }

    public StatusMessage status() {
        return status;
    }

    public WorkbenchPreferences preferences() {
        return preferences;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public BackgroundJobs jobs() {
        return jobs;
    }

    public SharedSelection selection() {
        return selection;
    }

    public CurrentStudy current() {
        return current;
    }

    public StudyEdits edits() {
        return edits;
    }

    public BreakEdits breaks() {
        return breaks;
    }

    public Perspectives perspectives() {
        return perspectives.get();
    }

    public ImportActions imports() {
        return imports;
    }

    public StudyActions studies() {
        return new StudyActions(this);
    }

    public EditActions editing() {
        return new EditActions(this);
    }

    public CatalogueActions catalogues() {
        return new CatalogueActions(dialogs, edits, current);
    }

    public ExportActions exports() {
        return new ExportActions(this);
    }

    public HelpActions help() {
        return new HelpActions(this, installed);
    }

    public SeriesChoice series() {
        return series;
    }
}
