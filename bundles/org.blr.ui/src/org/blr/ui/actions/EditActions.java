package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.results.NextStep;
import org.blr.sections.check.EventsSection;
import org.blr.ui.SelectedBreak;
import org.blr.ui.dialogs.BreakDialog;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.SourceDialog;
import org.blr.ui.dialogs.SourceExcerpt;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.Subjects;

/** What keys and commands do to the selection, and the edits that need a dialog. */
public final class EditActions {

    @Inject
    private Browsing browsing;

    @Inject
    private Appearance appearance;

    @Inject
    private Dialogs dialogs;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private SharedSelection selection;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    @Inject
    private BreakEdits breaks;

    @Inject
    private CatalogueActions catalogues;

    @Inject
    private SeriesChoice series;

    @Inject
    private EventActions events;

    public boolean canToggleSelection() {
        return !selection.all(Exclusion.class).isEmpty()
                || !selection.all(Subject.class).isEmpty()
                || !selection.all(SelectedBreak.class).isEmpty();
    }

    public void toggleSelection() {
        List<SelectedBreak> selected = selection.all(SelectedBreak.class);
        edits.toggle(selection.all(Subject.class));
        restoreSelectedExclusions();
        if (!selected.isEmpty()) {
            breaks.toggle(selected);
        }
    }

    /** Those of selected exclusions too. */
    public List<Subject> selectedSubjects() {
        return Stream.concat(
                        selection.all(Subject.class).stream(),
                        selection.all(Exclusion.class).stream().map(Subject::of))
                .toList();
    }

    /** Excludes the subjects. Those that are excluded already only get the reason. */
    public void askForReason(List<Subject> subjects) {
        String given = current.study().getExclusions().stream()
                .filter(exclusion -> subjects.contains(Subject.of(exclusion)))
                .map(Exclusion::getReason)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        dialogs.askText(
                        "The reason for leaving out "
                                + Text.some(
                                        subjects.stream().map(Subject::label).toList(), 3)
                                + ", which reports will list:",
                        given)
                .ifPresent(reason -> edits.exclude(subjects, reason));
    }

    /** Delete takes an edit or a catalogue away. It never takes data away. */
    public void removeSelection() {
        List<SelectedBreak> selected = selection.all(SelectedBreak.class);
        List<SourceFile> files = selection.all(SourceFile.class);
        restoreSelectedExclusions();
        if (!selected.isEmpty()) {
            breaks.remove(selected);
        }
        if (!files.isEmpty()) {
            catalogues.remove(files);
        }
    }

    private void restoreSelectedExclusions() {
        edits.restore(selection.all(Exclusion.class).stream().map(Subject::of).toList());
    }

    /** Enter, or a double click. */
    public void openSelection() {
        switch (selection.get().getFirstElement()) {
            case Problem problem when !problem.file().isEmpty() -> open(problem);
            case Problem problem -> dialogs.inform(problem.message());
            case SelectedBreak selected when selected.suggested() -> accept(selected);
            case SelectedBreak selected when breaks.isMovable(selected) -> askForDate(selected);
            case Exclusion exclusion -> askForReason(List.of(Subject.of(exclusion)));
            case Subject subject -> browsing.open(subject);
            case NextStep.Edit step -> edits.take(step);
            case Event event
            when EventsSection.subject(event).equals(Subject.NONE) -> dialogs.inform(event.getSummary());
            case Event event -> browsing.open(EventsSection.subject(event));
            case null, default -> {}
        }
    }

    private void accept(SelectedBreak suggestion) {
        List<String> stations = Subjects.stations(suggestion.subject());
        if (stations.size() == 1) {
            breaks.add(stations.getFirst(), suggestion.epochMjd());
        } else {
            askForBreak(stations, Epochs.startText(suggestion.epochMjd()));
        }
    }

    public void open(Problem problem) {
        jobs.run(
                "Opening " + problem.file(),
                progress -> SourceExcerpt.read(problem.file(), problem.line()),
                excerpt -> new SourceDialog(dialogs.shell(), problem, excerpt, appearance.theme()).open());
    }

    /** A selected session is taken as the first after the break, and an event that tells of a move gives its date. */
    public void askForBreak() {
        Solution solution = current.solution().orElseThrow();
        Subject subject = selection.subjectsInSight().stream().findFirst().orElse(Subject.NONE);
        Optional<String> onset = events.selected().stream()
                .filter(event -> event.getKind() == EventKind.MOVED)
                .map(Event::getOnsetMjd)
                .filter(Objects::nonNull)
                .map(Epochs::date)
                .findFirst();
        String date = solution.getSessions().stream()
                .filter(session -> session.getName().equals(subject.session()))
                .map(session -> Epochs.date(session.getEpochMjd()))
                .findFirst()
                .orElse("");
        Stream<String> likely = Stream.concat(Stream.of(subject), series.subject().stream())
                .flatMap(one -> Subjects.stations(one).stream());
        askForBreak(
                Stream.concat(likely, solution.getStations().stream().map(Station::getName))
                        .distinct()
                        .toList(),
                onset.orElse(date));
    }

    private void askForBreak(List<String> stations, String date) {
        new BreakDialog(dialogs.shell(), "Add a break", stations, date, breaks::add).open();
    }

    public void askForDate(SelectedBreak selected) {
        new BreakDialog(
                        dialogs.shell(),
                        "Move the break",
                        Subjects.stations(selected.subject()),
                        Epochs.startText(selected.epochMjd()),
                        (station, epochMjd) -> breaks.move(selected, epochMjd))
                .open();
    }

    public void rename(Solution solution) {
        dialogs.askText("The solution's name:", solution.getName()).ifPresent(name -> edits.rename(solution, name));
    }
}
