package org.blr.study.edit;

import java.util.List;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.EventLog;
import org.blr.model.KnownNames;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.StudyValidator;
import org.blr.model.study.Break;
import org.blr.model.study.BreakState;
import org.blr.model.study.Session;
import org.blr.model.study.Study;

/** The breaks of a study. A user names one by its station and its day, whoever gave it. */
public record Breaks(Study study) {
    /** In any state. */
    public List<Break> onTheDay(String station, double dayMjd) {
        String name = new KnownNames(study.getSolutions())
                .station(Names.station(station))
                .orElse(station);
        return study.getBreaks().stream()
                .filter(known -> Math.floor(known.getEpochMjd()) == Math.floor(dayMjd))
                .filter(known -> known.getStation().equals(name) && known.getCdp() == null || concerns(known, name))
                .toList();
    }

    private boolean concerns(Break known, String station) {
        return study.getSolutions().stream()
                .anyMatch(solution ->
                        new StationEvents(solution, study).breaks(station).contains(known));
    }

    boolean add(String station, double epochMjd) {
        Break added = valid(station, epochMjd);
        List<Break> same = givingTheSameStep(added);
        if (same.stream().anyMatch(known -> !known.isIgnored())) {
            return false;
        }
        same.forEach(this::restore);
        new EventLog(study).endFault(added.getStation(), epochMjd);
        if (same.stream().noneMatch(Break::isCatalogued)) {
            study.getBreaks().add(added);
        }
        return true;
    }

    void move(String station, double fromMjd, double toMjd) {
        Break moved = valid(station, toMjd);
        List<Break> own = onTheDay(station, fromMjd).stream()
                .filter(known -> known.getState() == BreakState.DECLARED)
                .toList();
        if (own.isEmpty()) {
            throw new IllegalArgumentException(station + " has no break of yours on " + Epochs.date(fromMjd));
        }
        if (givingTheSameStep(moved).stream().anyMatch(known -> !known.isIgnored() && !own.contains(known))) {
            throw new IllegalArgumentException(station + " has a break on " + Epochs.date(toMjd) + " already");
        }
        study.getBreaks().removeAll(own);
        add(station, toMjd);
    }

    boolean remove(String station, double dayMjd) {
        List<Break> known = onTheDay(station, dayMjd);
        known.stream().filter(Break::isCatalogued).forEach(one -> one.setIgnored(true));
        known.stream().filter(one -> one.getState() == BreakState.DECLARED).forEach(study.getBreaks()::remove);
        return !known.isEmpty();
    }

    void dismiss(String station, double epochMjd) {
        Break dismissed = valid(station, epochMjd);
        dismissed.setIgnored(true);
        if (Studies.lacks(study.getBreaks(), dismissed)) {
            study.getBreaks().add(dismissed);
        }
    }

    void restore(String station, double dayMjd) {
        onTheDay(station, dayMjd).forEach(this::restore);
    }

    private void restore(Break known) {
        if (known.getState() == BreakState.DISMISSED) {
            study.getBreaks().remove(known);
        } else {
            known.setIgnored(false);
        }
    }

    private Break valid(String station, double epochMjd) {
        Break made = Studies.stationBreak(new KnownNames(study.getSolutions()).requireStation(station), epochMjd);
        StudyValidator.requireValid(made);
        return made;
    }

    /** Those of its day with no session between them and it. */
    private List<Break> givingTheSameStep(Break added) {
        return onTheDay(added.getStation(), added.getEpochMjd()).stream()
                .filter(known -> study.getSolutions().stream()
                        .flatMap(solution -> solution.getSessions().stream())
                        .mapToDouble(Session::getEpochMjd)
                        .allMatch(mjd -> mjd < known.getEpochMjd() == mjd < added.getEpochMjd()))
                .toList();
    }
}
