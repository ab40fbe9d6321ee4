package org.blr.ui.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.blr.base.support.Epochs;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Session;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.report.Subject;
import org.blr.ui.SelectedBreak;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;

/** Adding, moving and removing breaks. All of a station's breaks on one day count as one, whoever gave them. */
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
        Study study = current.study();
        return study.getSolutions().stream()
                .flatMap(solution -> new StationEvents(solution, study).breaks(station).stream())
                .filter(known -> Math.floor(known.getEpochMjd()) == Math.floor(epochMjd))
                .distinct()
                .toList();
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
        return behind(selected).stream().anyMatch(BreakEdits::isOwn);
    }

    private static boolean isOwn(Break known) {
        return !known.isCatalogued() && !known.isIgnored();
    }

    /** A place under the mouse becomes a plain date, unless that would put a session on the other side of it. */
    public double rounded(double mjd) {
        double[] sessions = current.solution().stream()
                .flatMap(solution -> solution.getSessions().stream())
                .mapToDouble(Session::getEpochMjd)
                .toArray();
        double nearest = Math.rint(mjd);
        return DoubleStream.of(nearest, nearest > mjd ? nearest - 1 : nearest + 1)
                .filter(day -> Arrays.stream(sessions).allMatch(epoch -> epoch < day == epoch < mjd))
                .findFirst()
                .orElse(Math.rint(mjd * MINUTES_PER_DAY) / MINUTES_PER_DAY);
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

    /** A catalogue's break of that day serves, even if it had been turned off. */
    public void add(String station, double epochMjd) {
        List<Break> known = onTheDay(station, epochMjd);
        if (known.stream().anyMatch(one -> !one.isIgnored())) {
            status.set("There is a break " + place(station, epochMjd) + " already");
        } else {
            List<Command> steps =
                    new ArrayList<>(known.stream().map(this::restoring).toList());
            if (known.stream().noneMatch(Break::isCatalogued)) {
                steps.add(adding(Studies.stationBreak(station, epochMjd)));
            }
            edits.run("Add a break " + place(station, epochMjd), steps);
        }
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
        List<Break> own = behind(selected).stream().filter(BreakEdits::isOwn).toList();
        if (onTheDay(station, toMjd).stream().anyMatch(known -> !known.isIgnored() && !own.contains(known))) {
            status.set("There is a break " + place(station, toMjd) + " already");
        } else if (toMjd != selected.epochMjd()) {
            edits.run(
                    "Move the break at " + station + " to " + Epochs.startText(toMjd),
                    own.stream()
                            .map(known -> new SetCommand(edits.domain(), known, Literals.BREAK__EPOCH_MJD, toMjd))
                            .toList());
            select(station, toMjd);
        }
    }

    /** A catalogue's break is turned off, so that the study keeps the whole catalogue. A suggestion is noted as dismissed. */
    public void remove(List<SelectedBreak> selected) {
        List<Command> steps = new ArrayList<>();
        for (SelectedBreak one :
                selected.stream().filter(SelectedBreak::suggested).toList()) {
            for (String station : Subjects.stations(one.subject())) {
                Break dismissed = Studies.stationBreak(station, one.epochMjd());
                dismissed.setIgnored(true);
                steps.add(adding(dismissed));
            }
        }
        selected.stream()
                .filter(one -> !one.suggested())
                .flatMap(one -> behind(one).stream())
                .distinct()
                .filter(known -> !known.isIgnored())
                .forEach(known -> steps.add(known.isCatalogued() ? ignoring(known, true) : removing(known)));
        if (!steps.isEmpty()) {
            edits.run(
                    (selected.stream().allMatch(SelectedBreak::suggested) ? "Dismiss " : "Remove ")
                            + describe(selected),
                    steps);
        }
    }

    /** Restores them if none applies, and otherwise removes them. */
    public void toggle(List<SelectedBreak> selected) {
        if (selected.stream().anyMatch(one -> one.suggested() || applies(one))) {
            remove(selected);
        } else {
            edits.run(
                    "Restore " + describe(selected),
                    selected.stream()
                            .flatMap(one -> behind(one).stream())
                            .distinct()
                            .map(this::restoring)
                            .toList());
        }
    }

    /** A suggestion that was dismissed becomes one again. */
    private Command restoring(Break ignored) {
        return ignored.isCatalogued() ? ignoring(ignored, false) : removing(ignored);
    }

    private Command adding(Break added) {
        return new AddCommand(edits.domain(), current.study().getBreaks(), added);
    }

    private Command removing(Break known) {
        return new RemoveCommand(edits.domain(), current.study().getBreaks(), known);
    }

    private Command ignoring(Break known, boolean ignored) {
        return new SetCommand(edits.domain(), known, Literals.BREAK__IGNORED, ignored);
    }
}
