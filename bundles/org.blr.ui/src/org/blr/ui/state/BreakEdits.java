package org.blr.ui.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.blr.base.support.Epochs;
import org.blr.model.study.Break;
import org.blr.model.study.BreakState;
import org.blr.model.study.Session;
import org.blr.report.Subject;
import org.blr.study.edit.Breaks;
import org.blr.ui.SelectedBreak;

/** The edits of selected breaks, with their labels. */
public final class BreakEdits {
    private static final double MINUTES_PER_DAY = 1440;

    private final CurrentStudy current;
    private final StudyEdits edits;
    private final SharedSelection selection;
    private final StatusMessage status;

    public BreakEdits(CurrentStudy current, StudyEdits edits, SharedSelection selection, StatusMessage status) {
        this.current = current;
        this.edits = edits;
        this.selection = selection;
        this.status = status;
    }

    private List<Break> onTheDay(String station, double epochMjd) {
        return new Breaks(current.study()).onTheDay(station, epochMjd);
    }

    private List<Break> behind(SelectedBreak selected) {
        return Subjects.stations(selected.subject()).stream()
                .flatMap(station -> onTheDay(station, selected.epochMjd()).stream())
                .toList();
    }

    public boolean applies(SelectedBreak selected) {
        return behind(selected).stream().anyMatch(known -> !known.isIgnored());
    }

    public boolean isMovable(SelectedBreak selected) {
        return behind(selected).stream().anyMatch(known -> known.getState() == BreakState.DECLARED);
    }

    /** A place under the mouse becomes its plain date, unless that would put a session on the other side of it. */
    public double rounded(double mjd) {
        double[] sessions = current.solution().stream()
                .flatMap(solution -> solution.getSessions().stream())
                .mapToDouble(Session::getEpochMjd)
                .toArray();
        double day = Math.floor(mjd);
        return Arrays.stream(sessions).allMatch(epoch -> epoch < day == epoch < mjd)
                ? day
                : Math.floor(mjd * MINUTES_PER_DAY) / MINUTES_PER_DAY;
    }

    private static String place(String station, double epochMjd) {
        return "at " + station + " on " + Epochs.date(epochMjd);
    }

    private static String describe(List<SelectedBreak> breaks) {
        SelectedBreak first = breaks.getFirst();
        return breaks.size() > 1
                ? breaks.size() + " breaks"
                : (first.suggested() ? "the suggested break " : "the break ")
                        + place(first.subject().label(), first.epochMjd());
    }

    public void add(String station, double epochMjd) {
        edits.attempt("Add a break " + place(station, epochMjd), study -> {
            if (!study.addBreak(station, epochMjd)) {
                status.set("There is a break " + place(station, epochMjd) + " already");
            }
        });
        select(station, epochMjd);
    }

    private void select(String station, double epochMjd) {
        onTheDay(station, epochMjd).stream()
                .findFirst()
                .ifPresent(known -> selection.set(
                        List.of(new SelectedBreak(Subject.station(station), known.getEpochMjd(), false))));
    }

    public void move(SelectedBreak selected, double toMjd) {
        String station = selected.subject().label();
        if (toMjd != selected.epochMjd()
                && edits.attempt(
                        "Move the break at " + station + " to " + Epochs.startText(toMjd),
                        study -> study.moveBreak(station, selected.epochMjd(), toMjd))) {
            select(station, toMjd);
        }
    }

    /** A suggestion is dismissed. */
    public void remove(List<SelectedBreak> selected) {
        String verb = selected.stream().allMatch(SelectedBreak::suggested) ? "Dismiss " : "Remove ";
        edits.attempt(
                verb + describe(selected),
                study -> forEach(selected, (station, one) -> {
                    if (one.suggested()) {
                        study.dismissSuggestion(station, one.epochMjd());
                    } else {
                        study.removeBreak(station, one.epochMjd());
                    }
                }));
    }

    /** Restores them if none applies, and otherwise removes them. */
    public void toggle(List<SelectedBreak> selected) {
        if (selected.stream().anyMatch(one -> one.suggested() || applies(one))) {
            remove(selected);
        } else {
            edits.attempt(
                    "Restore " + describe(selected),
                    study -> forEach(selected, (station, one) -> study.restoreBreak(station, one.epochMjd())));
        }
    }

    private static void forEach(List<SelectedBreak> selected, BiConsumer<String, SelectedBreak> action) {
        selected.forEach(one -> Subjects.stations(one.subject()).forEach(station -> action.accept(station, one)));
    }
}
