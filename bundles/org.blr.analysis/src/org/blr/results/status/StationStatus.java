package org.blr.results.status;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.numerics.Median;
import org.blr.results.StationRank;
import org.blr.results.positions.PositionErrors;

/**
 * All that is known of one station in the period.
 *
 * @param sessions in order of time
 * @param schedule empty without master files for the period, or without the station's two-letter code
 * @param errors empty with too few positions
 * @param offsetChange of {@link StationSession#distanceMm}
 * @param faults those that the watch has told of by the end of the period, and that had not ended before it
 * @param usual its median statistics over all time
 * @param events oldest first
 */
public record StationStatus(
        String name,
        List<StationSession> sessions,
        Optional<Schedule> schedule,
        Optional<PositionErrors> errors,
        Optional<StationRank> rank,
        Optional<RecentChange> offsetChange,
        Optional<RecentChange> delayChange,
        Optional<DelayLink> delayLink,
        List<LastingFault> faults,
        Optional<StationStatistics> usual,
        List<Event> events) {

    public List<StationSession> with(Attendance attendance) {
        return sessions.stream().filter(one -> one.attendance() == attendance).toList();
    }

    public List<StationSession> unusual() {
        return sessions.stream().filter(one -> one.attendance().isUnusual()).toList();
    }

    public List<StationSession> withPoorData() {
        return sessions.stream()
                .filter(one -> one.poorData() && one.attendance() != Attendance.EXCLUDED)
                .toList();
    }

    public List<Schedule.Absence> absences() {
        return schedule.map(Schedule::absences).orElse(List.of());
    }

    public List<Event> openEvents() {
        return events.stream()
                .filter(event -> event.getState() == EventState.OPEN)
                .toList();
    }

    /** Whether it has sessions, and the analyst has excluded them all. */
    public boolean isExcluded() {
        return !sessions.isEmpty() && with(Attendance.EXCLUDED).size() == sessions.size();
    }

    public boolean hasOffsets() {
        return sessions.stream().anyMatch(one -> one.offsetMm().isPresent());
    }

    /** Over the sessions that have the quantity. NaN if none has. */
    public double median(ToDoubleFunction<StationSession> quantity) {
        return Median.ofKnown(sessions.stream().mapToDouble(quantity));
    }
}
