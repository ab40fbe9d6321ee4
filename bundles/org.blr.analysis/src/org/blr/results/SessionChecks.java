package org.blr.results;

import java.util.List;
import org.blr.results.SessionOffsets.Standing;

/**
 * Whether some new sessions are normal, by the judge's records of them.
 *
 * @param sessions in order of time
 * @param faults those of their stations whose alarm is in one of them, or that last and are under a year old
 * @param steps the suggested breaks of stations that observed in one of them afterwards
 */
public record SessionChecks(
        List<SessionOffsets> sessions, List<SuggestedBreak> steps, List<StationFault> faults, Blunders blunders) {
    public static SessionChecks none(Blunders blunders) {
        return new SessionChecks(List.of(), List.of(), List.of(), blunders);
    }

    public List<SessionOffsets> with(Standing standing) {
        return sessions.stream().filter(one -> one.standing() == standing).toList();
    }
}
