package org.blr.ui.actions;

import java.util.List;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.ui.SelectedBreak;
import org.blr.ui.dialogs.BreakDialog;
import org.blr.ui.dialogs.SourceDialog;
import org.blr.ui.dialogs.SourceExcerpt;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.Subjects;
import org.blr.ui.window.Views;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** What keys and commands do to the selection, and the edits that need a dialog. */
public final class EditActions {
    private final WorkbenchServices services;
    private final SharedSelection selection;

    EditActions(WorkbenchServices services) {
        this.services = services;
        selection = services.selection();
    }

    public boolean canToggleSelection() {
        return !selection.all(Exclusion.class).isEmpty()
                || !selection.all(Subject.class).isEmpty()
                || !selection.all(SelectedBreak.class).isEmpty();
    }

    public void toggleSelection() {
        List<SelectedBreak> breaks = selection.all(SelectedBreak.class);
        services.edits().toggle(selection.all(Subject.class));
        restoreSelectedExclusions();
        if (!breaks.isEmpty()) {
            services.breaks().toggle(breaks);
        }
    }

    /** Delete takes an edit or a catalogue away. It never takes data away. */
    public void removeSelection() {
        List<SelectedBreak> breaks = selection.all(SelectedBreak.class);
        List<SourceFile> catalogues = selection.all(SourceFile.class);
        restoreSelectedExclusions();
        if (!breaks.isEmpty()) {
            services.breaks().remove(breaks);
        }
        if (!catalogues.isEmpty()) {
            services.catalogues().remove(catalogues);
        }
    }

    private void restoreSelectedExclusions() {
        services.edits()
                .restore(
                        selection.all(Exclusion.class).stream().map(Subject::of).toList());
    }

    /** Enter, or a double click. */
    public void openSelection() {
        switch (selection.get().getFirstElement()) {
            case Problem problem when !problem.file().isEmpty() -> open(problem);
            case Problem problem -> services.dialogs().inform(problem.message());
            case SelectedBreak selected when selected.suggested() -> accept(selected);
            case SelectedBreak selected when services.breaks().isMovable(selected) -> askForDate(selected);
            case Subject subject
            when !Subjects.stations(subject).isEmpty() ->
                services.perspectives().show(Views.SERIES, EPartService.PartState.VISIBLE);
            case null, default -> {}
        }
    }

    private void accept(SelectedBreak suggestion) {
        List<String> stations = Subjects.stations(suggestion.subject());
        if (stations.size() == 1) {
            services.breaks().add(stations.getFirst(), suggestion.epochMjd());
        } else {
            askForBreak(stations, Epochs.startText(suggestion.epochMjd()));
        }
    }

    public void open(Problem problem) {
        services.jobs()
                .run(
                        "Opening " + problem.file(),
                        progress -> SourceExcerpt.read(problem.file(), problem.line()),
                        excerpt -> new SourceDialog(
                                        services.dialogs().shell(),
                                        problem,
                                        excerpt,
                                        services.appearance().theme())
                                .open());
    }

    /** A selected session is taken as the first after the break. */
    public void askForBreak() {
        Solution solution = services.current().solution().orElseThrow();
        Subject subject = selection.all(Subject.class).stream().findFirst().orElse(Subject.NONE);
        String date = solution.getSessions().stream()
                .filter(session -> session.getName().equals(subject.session()))
                .map(session -> Epochs.date(session.getEpochMjd()))
                .findFirst()
                .orElse("");
        Stream<String> likely = Stream.concat(Stream.of(subject), services.series().subject().stream())
                .flatMap(one -> Subjects.stations(one).stream());
        askForBreak(
                Stream.concat(likely, solution.getStations().stream().map(Station::getName))
                        .distinct()
                        .toList(),
                date);
    }

    private void askForBreak(List<String> stations, String date) {
        new BreakDialog(services.dialogs().shell(), "Add a break", stations, date, services.breaks()::add).open();
    }

    public void askForDate(SelectedBreak selected) {
        new BreakDialog(
                        services.dialogs().shell(),
                        "Move the break",
                        Subjects.stations(selected.subject()),
                        Epochs.startText(selected.epochMjd()),
                        (station, epochMjd) -> services.breaks().move(selected, epochMjd))
                .open();
    }

    public void rename(Solution solution) {
        services.dialogs()
                .askText("The solution's name:", solution.getName())
                .ifPresent(name -> services.edits().rename(solution, name));
    }
}
