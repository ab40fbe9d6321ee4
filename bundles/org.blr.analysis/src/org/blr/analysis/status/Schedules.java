package org.blr.analysis.status;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.model.study.ScheduledSession;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Station;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.Attendance;
import org.blr.results.status.Schedule;
import org.blr.results.status.StationSession;

/** Counts each station's sessions in the master files, over the period and the types that the settings choose. */
final class Schedules {
    /** @param session empty if the input lacks it */
    private record Planned(ScheduledSession line, Optional<Session> session) {}

    private final List<Planned> planned = new ArrayList<>();
    private final Optional<String> gap;

    /** @param chosen the indices of the sessions that the settings choose */
    Schedules(Repeatabilities table, BitSet chosen, Interval periodMjd) {
        List<Session> sessions = table.solution().getSessions();
        Map<String, Integer> indices = new HashMap<>();
        for (int i = 0; i < sessions.size(); i++) {
            indices.put(sessions.get(i).getName(), i);
            for (String alias : sessions.get(i).getAliases()) {
                indices.put(alias, i);
            }
        }
        // Of two master files that list one session, the later counts.
        Map<String, ScheduledSession> lines = new HashMap<>();
        table.decisions().getScheduledSessions().stream()
                .filter(line -> line.getStartMjd() != null)
                .forEach(line -> lines.put(line.getNewName(), line));
        for (ScheduledSession line : lines.values()) {
            Integer index = indices.get(line.getNewName());
            if (index == null ? isAskedFor(line, table.settings(), periodMjd) : chosen.get(index)) {
                planned.add(new Planned(line, Optional.ofNullable(index).map(sessions::get)));
            }
        }
        gap = gap(table, chosen, lines.values());
        planned.sort(
                Comparator.comparing((Planned one) -> one.line.getStartMjd()).thenComparing(one -> one.line.getCode()));
    }

    private static Optional<String> gap(Repeatabilities table, BitSet chosen, Collection<ScheduledSession> lines) {
        if (lines.isEmpty()) {
            return table.decisions().getScheduledSessions().isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            "an earlier release saved this study without the master files' stations; give --master again to count planned sessions");
        }
        Set<String> covered =
                lines.stream().map(line -> year(line.getStartMjd())).collect(Collectors.toSet());
        // A session that starts on 31 December is listed in that year, and has its middle in the next.
        List<String> lacking = chosen.stream()
                .mapToObj(table::session)
                .filter(session -> !covered.contains(year(session.getEpochMjd() - 1)))
                .map(session -> year(session.getEpochMjd()))
                .filter(year -> !covered.contains(year))
                .distinct()
                .toList();
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("the master files lack " + Text.some(lacking, 3)
                        + ", so planned and dropped sessions are not counted for that time");
    }

    private static String year(double mjd) {
        return Epochs.date(mjd).substring(0, "yyyy".length());
    }

    /** What the master files lack, if the study has some. */
    Optional<String> gap() {
        return gap;
    }

    private static boolean isAskedFor(ScheduledSession line, Settings settings, Interval periodMjd) {
        return periodMjd.holds(line.getStartMjd())
                && settings.getSession() == null
                && (settings.getTypes().isEmpty()
                        || settings.getTypes().stream()
                                .anyMatch(type -> Names.sessionType(type).equalsIgnoreCase(line.getType())));
    }

    Optional<Schedule> of(Station station, List<StationSession> analysed) {
        if (planned.isEmpty() || station.getCode() == null) {
            return Optional.empty();
        }
        Set<Session> present = analysed.stream().map(StationSession::session).collect(Collectors.toSet());
        List<Schedule.Absence> absences = new ArrayList<>();
        int count = 0;
        int notInInput = 0;
        int droppedWithResult = 0;
        for (Planned one : planned) {
            boolean dropped = one.line.getDroppedStations().contains(station.getCode());
            if (!dropped && !one.line.getStations().contains(station.getCode())) {
                continue;
            }
            count++;
            if (!dropped && one.session.isEmpty()) {
                notInInput++;
            } else if (one.session.filter(present::contains).isEmpty()) {
                absences.add(new Schedule.Absence(
                        station.getName(),
                        one.line.getCode(),
                        one.session.map(Session::getEpochMjd).orElse(one.line.getStartMjd()),
                        dropped ? Attendance.DROPPED : Attendance.MISSING));
            } else if (dropped) {
                droppedWithResult++;
            }
        }
        return count == 0 && gap.isPresent()
                ? Optional.empty()
                : Optional.of(new Schedule(count, notInInput, droppedWithResult, List.copyOf(absences)));
    }
}
