package org.blr.ui.handlers;

import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.EventActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.PreferencesDialog;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.PlanHistory;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.ActivePages;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the Edit menu, which Application.e4xmi names. */
public final class EditHandlers {
    private EditHandlers() {}

    public static final class Undo {
        @CanExecute
        boolean canExecute(CurrentStudy current, Perspectives perspectives, PlanHistory plan) {
            return (perspectives.shown() == Perspective.PLAN
                            ? plan
                            : current.open().history())
                    .canUndo();
        }

        @Execute
        void execute(StudyEdits edits, Perspectives perspectives, PlanHistory plan) {
            if (perspectives.shown() == Perspective.PLAN) {
                plan.undo();
            } else {
                edits.undo();
            }
        }
    }

    public static final class Redo {
        @CanExecute
        boolean canExecute(CurrentStudy current, Perspectives perspectives, PlanHistory plan) {
            return (perspectives.shown() == Perspective.PLAN
                            ? plan
                            : current.open().history())
                    .canRedo();
        }

        @Execute
        void execute(StudyEdits edits, Perspectives perspectives, PlanHistory plan) {
            if (perspectives.shown() == Perspective.PLAN) {
                plan.redo();
            } else {
                edits.redo();
            }
        }
    }

    public static final class Exclude {
        @CanExecute
        boolean canExecute(EditActions editing, Perspectives perspectives) {
            return perspectives.shown() != Perspective.PLAN && editing.canToggleSelection();
        }

        @Execute
        void execute(EditActions editing) {
            editing.toggleSelection();
        }
    }

    public static final class ExcludeWithReason {
        @CanExecute
        boolean canExecute(EditActions editing, Perspectives perspectives) {
            return perspectives.shown() != Perspective.PLAN
                    && !editing.selectedSubjects().isEmpty();
        }

        @Execute
        void execute(EditActions editing) {
            editing.askForReason(editing.selectedSubjects());
        }
    }

    public static final class AddBreak extends NeedsData {
        @Execute
        void execute(EditActions editing) {
            editing.askForBreak();
        }
    }

    public static final class Acknowledge {
        @CanExecute
        boolean canExecute(EventActions events) {
            return !events.selected().isEmpty();
        }

        @Execute
        void execute(EventActions events) {
            events.acknowledge(events.selected());
        }
    }

    public static final class Filter {
        @CanExecute
        boolean canExecute(ActivePages active) {
            return active.table().isPresent();
        }

        @Execute
        void execute(ActivePages active) {
            active.table().ifPresent(TablePane::toggleFilter);
        }
    }

    public static final class CopyCommandLine extends NeedsData {
        @Execute
        void execute(ExportActions exports, ActivePages active) {
            exports.copyCommandLine(active.request());
        }
    }

    public static final class Refit extends NeedsData {
        @Execute
        void execute(CurrentStudy current) {
            current.refit();
        }
    }

    public static final class Preferences {
        @Execute
        void execute(Dialogs dialogs, WorkbenchPreferences preferences) {
            new PreferencesDialog(dialogs.shell(), preferences).open();
        }
    }
}
