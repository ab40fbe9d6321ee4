package org.blr.ui.tests;

import org.blr.ui.actions.CatalogueActions;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.actions.HelpActions;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.actions.StudyActions;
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
import org.blr.ui.window.Perspectives;
import org.eclipse.e4.core.contexts.IEclipseContext;

/** The parts of the workbench, as e4 would inject them. */
record Services(IEclipseContext context) {
    StatusMessage status() {
        return context.get(StatusMessage.class);
    }

    WorkbenchPreferences preferences() {
        return context.get(WorkbenchPreferences.class);
    }

    Appearance appearance() {
        return context.get(Appearance.class);
    }

    Dialogs dialogs() {
        return context.get(Dialogs.class);
    }

    BackgroundJobs jobs() {
        return context.get(BackgroundJobs.class);
    }

    SharedSelection selection() {
        return context.get(SharedSelection.class);
    }

    CurrentStudy current() {
        return context.get(CurrentStudy.class);
    }

    StudyEdits edits() {
        return context.get(StudyEdits.class);
    }

    BreakEdits breaks() {
        return context.get(BreakEdits.class);
    }

    Perspectives perspectives() {
        return context.get(Perspectives.class);
    }

    ImportActions imports() {
        return context.get(ImportActions.class);
    }

    StudyActions studies() {
        return context.get(StudyActions.class);
    }

    EditActions editing() {
        return context.get(EditActions.class);
    }

    CatalogueActions catalogues() {
        return context.get(CatalogueActions.class);
    }

    ExportActions exports() {
        return context.get(ExportActions.class);
    }

    HelpActions help() {
        return context.get(HelpActions.class);
    }

    SeriesChoice series() {
        return context.get(SeriesChoice.class);
    }
}
