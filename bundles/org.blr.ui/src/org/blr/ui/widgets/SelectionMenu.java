package org.blr.ui.widgets;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.report.Subject;
import org.blr.results.NextStep;
import org.blr.sections.stations.NextStepsSection;
import org.blr.ui.SelectedBreak;
import org.blr.ui.actions.Browsing;
import org.blr.ui.actions.CatalogueActions;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.EventActions;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.Subjects;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The entries of a context menu for what is selected, the same in every chart, table and tree. */
public final class SelectionMenu {

    @Inject
    private Browsing browsing;

    @Inject
    private BreakEdits breaks;

    @Inject
    private SharedSelection selection;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    @Inject
    private ImportActions imports;

    @Inject
    private EditActions editing;

    @Inject
    private EventActions events;

    @Inject
    private CatalogueActions catalogues;

    public void attach(Control control) {
        ContextMenus.attach(control, menu -> fill(menu, selection.all(Object.class)));
        control.addListener(SWT.DefaultSelection, event -> editing.openSelection());
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                editing.removeSelection();
            }
        });
    }

    void fill(IMenuManager menu, List<Object> items) {
        List<Object> chosen =
                items.stream().filter(item -> !Subject.NONE.equals(item)).toList();
        if (chosen.size() == 1) {
            switch (chosen.getFirst()) {
                case Subject subject -> addFor(menu, subject);
                case SelectedBreak selected -> addFor(menu, selected);
                case Exclusion exclusion -> {
                    ContextMenus.add(menu, "Restore " + Subject.of(exclusion).label(), editing::removeSelection);
                    ContextMenus.add(menu, "Give a Reason…", editing::openSelection);
                }
                case Solution solution -> addFor(menu, solution);
                case NextStep.Edit step ->
                    ContextMenus.add(menu, NextStepsSection.action(step), editing::openSelection);
                case Event event -> {
                    ContextMenus.add(menu, "Open", editing::openSelection);
                    if (event.getKind() == EventKind.MOVED) {
                        ContextMenus.add(menu, "Add a Break…", editing::askForBreak);
                    }
                }
                case SourceFile catalogue ->
                    ContextMenus.add(menu, "Remove the Catalogue", () -> catalogues.remove(List.of(catalogue)));
                case Problem problem
                when !problem.file().isEmpty() ->
                    ContextMenus.add(menu, "Open the File at This Line", () -> editing.open(problem));
                default -> {}
            }
        } else if (!chosen.isEmpty() && chosen.stream().allMatch(Subject.class::isInstance)) {
            List<Subject> subjects = chosen.stream().map(Subject.class::cast).toList();
            ContextMenus.add(
                    menu,
                    (edits.excluded().containsAll(subjects) ? "Restore These " : "Exclude These ") + subjects.size(),
                    () -> edits.toggle(subjects));
            ContextMenus.add(menu, "Exclude with a Reason…", () -> editing.askForReason(subjects));
        } else if (chosen.stream()
                .anyMatch(item ->
                        item instanceof SelectedBreak || item instanceof Exclusion || item instanceof SourceFile)) {
            ContextMenus.add(menu, "Remove These", editing::removeSelection);
        }
        events.offers(events.selected()).forEach(offer -> ContextMenus.add(menu, offer.label(), offer.action()));
        menu.add(new Separator());
    }

    private void addFor(IMenuManager menu, Subject selected) {
        Stream.concat(
                        Subjects.stations(selected).stream().map(Subject::station),
                        Stream.ofNullable(selected.session()).map(Subject::session))
                .forEach(whole -> ContextMenus.add(menu, "Open " + whole.label(), () -> browsing.open(whole)));
        menu.add(new Separator());
        Set<Subject> excluded = edits.excluded();
        for (Subject subject : Subjects.widening(selected)) {
            ContextMenus.add(
                    menu,
                    (excluded.contains(subject) ? "Restore " : "Exclude ") + subject.label(),
                    () -> edits.toggle(List.of(subject)));
        }
        ContextMenus.add(menu, "Exclude with a Reason…", () -> editing.askForReason(List.of(selected)));
        ContextMenus.add(menu, "Add a Break…", editing::askForBreak);
    }

    private void addFor(IMenuManager menu, SelectedBreak selected) {

        if (selected.suggested()) {
            Subjects.stations(selected.subject())
                    .forEach(station -> ContextMenus.add(
                            menu, "Accept the Break at " + station, () -> breaks.add(station, selected.epochMjd())));
            ContextMenus.add(menu, "Dismiss the Suggestion", () -> breaks.remove(List.of(selected)));
        } else if (breaks.applies(selected)) {
            if (breaks.isMovable(selected)) {
                ContextMenus.add(menu, "Change the Date…", () -> editing.askForDate(selected));
            }
            ContextMenus.add(menu, "Remove the Break", () -> breaks.remove(List.of(selected)));
        } else {
            ContextMenus.add(menu, "Restore", () -> breaks.toggle(List.of(selected)));
        }
    }

    private void addFor(IMenuManager menu, Solution solution) {
        ContextMenus.add(menu, "Add Files…", imports::addFiles);
        ContextMenus.add(menu, "Add a Folder…", imports::addFolder);
        if (!solution.getInputs().isEmpty()) {
            ContextMenus.add(menu, "Read Its Files Again", imports::readAgain);
        }
        menu.add(new Separator());
        ContextMenus.add(menu, "Rename…", () -> editing.rename(solution));
        if (current.study().getSolutions().getFirst() != solution) {
            ContextMenus.add(menu, "Make It the Reference", () -> edits.makeReference(solution));
        }
        ContextMenus.add(menu, "Remove from the Study", () -> imports.remove(solution));
    }
}
