package org.blr.ui.widgets;

import java.util.List;
import java.util.Set;
import org.blr.base.Problem;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.report.Subject;
import org.blr.ui.SelectedBreak;
import org.blr.ui.actions.WorkbenchServices;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.Subjects;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The entries of a context menu for what is selected, the same in every chart, table and tree. */
public final class SelectionMenu {
    private final WorkbenchServices services;
    private final IMenuManager menu;

    SelectionMenu(WorkbenchServices services, IMenuManager menu) {
        this.services = services;
        this.menu = menu;
    }

    public static void attach(Control control, WorkbenchServices services) {
        ContextMenus.attach(
                control,
                menu -> new SelectionMenu(services, menu)
                        .fill(services.selection().all(Object.class)));
        control.addListener(SWT.DefaultSelection, event -> services.editing().openSelection());
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                services.editing().removeSelection();
            }
        });
    }

    void fill(List<Object> items) {
        List<Object> chosen =
                items.stream().filter(item -> !Subject.NONE.equals(item)).toList();
        if (chosen.size() == 1) {
            switch (chosen.getFirst()) {
                case Subject subject -> addFor(subject);
                case SelectedBreak selected -> addFor(selected);
                case Exclusion exclusion ->
                    add("Restore " + Subject.of(exclusion).label(), services.editing()::removeSelection);
                case Solution solution -> addFor(solution);
                case SourceFile catalogue ->
                    add("Remove the Catalogue", () -> services.catalogues().remove(List.of(catalogue)));
                case Problem problem
                when !problem.file().isEmpty() ->
                    add("Open the File at This Line", () -> services.editing().open(problem));
                default -> {}
            }
        } else if (!chosen.isEmpty() && chosen.stream().allMatch(Subject.class::isInstance)) {
            List<Subject> subjects = chosen.stream().map(Subject.class::cast).toList();
            add(
                    (services.edits().excluded().containsAll(subjects) ? "Restore These " : "Exclude These ")
                            + subjects.size(),
                    () -> services.edits().toggle(subjects));
        } else if (chosen.stream()
                .anyMatch(item ->
                        item instanceof SelectedBreak || item instanceof Exclusion || item instanceof SourceFile)) {
            add("Remove These", services.editing()::removeSelection);
        }
        menu.add(new Separator());
    }

    private void add(String label, Runnable action) {
        ContextMenus.add(menu, label, action);
    }

    private void addFor(Subject selected) {
        Set<Subject> excluded = services.edits().excluded();
        for (Subject subject : Subjects.widening(selected)) {
            add(
                    (excluded.contains(subject) ? "Restore " : "Exclude ") + subject.label(),
                    () -> services.edits().toggle(List.of(subject)));
        }
        add("Add a Break…", services.editing()::askForBreak);
    }

    private void addFor(SelectedBreak selected) {
        BreakEdits breaks = services.breaks();
        if (selected.suggested()) {
            Subjects.stations(selected.subject())
                    .forEach(station ->
                            add("Accept the Break at " + station, () -> breaks.add(station, selected.epochMjd())));
            add("Dismiss the Suggestion", () -> breaks.remove(List.of(selected)));
        } else if (breaks.applies(selected)) {
            if (breaks.isMovable(selected)) {
                add("Change the Date…", () -> services.editing().askForDate(selected));
            }
            add("Remove the Break", () -> breaks.remove(List.of(selected)));
        } else {
            add("Restore", () -> breaks.toggle(List.of(selected)));
        }
    }

    private void addFor(Solution solution) {
        add("Add Files…", services.imports()::addFiles);
        add("Add a Folder…", services.imports()::addFolder);
        if (!solution.getInputs().isEmpty()) {
            add("Read Its Files Again", services.imports()::readAgain);
        }
        menu.add(new Separator());
        add("Rename…", () -> services.editing().rename(solution));
        if (services.current().study().getSolutions().getFirst() != solution) {
            add("Make It the Reference", () -> services.edits().makeReference(solution));
        }
        add("Remove from the Study", () -> services.imports().remove(solution));
    }
}
