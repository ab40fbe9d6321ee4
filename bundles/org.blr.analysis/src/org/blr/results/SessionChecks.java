package org.blr.results;

import java.util.List;
import java.util.function.Supplier;
import org.blr.base.support.Epochs;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.series.Repeatabilities;

/**
 * Whether some new sessions are normal, by the judge's records of them.
 *
 * @param sessions in order of time
 * @param faults all that the watch finds at their stations, old ones too
 * @param steps the suggested breaks of stations that observed in one of them afterwards
 * @param verdicts makes the search, which a check without new sessions is spared
 */
public record SessionChecks(
        Repeatabilities table,
        List<SessionOffsets> sessions,
        List<SuggestedBreak> steps,
        List<StationFault> faults,
        Supplier<Verdicts> verdicts) {
    /** What is older when a check first sees it is history, not news. */
    private static final double RECENT_DAYS = Epochs.DAYS_PER_YEAR;

    /** Each new session moves the fit a little, so an alarm can turn up in a session that was checked before. */
    public boolean isRecent(StationFault fault) {
        return sessions.stream().anyMatch(one -> one.session() == fault.alarm())
                || fault.lasts() && isRecent(fault.alarm().getEpochMjd());
    }

    /** Those of stations that the watch is blind to, for lack of positions or of history. */
    public List<SuggestedBreak> unwatchedSteps() {
        return steps.stream()
                .filter(step -> !verdicts.get().isWatched(step.station()))
                .toList();
    }

    public boolean isRecent(SuggestedBreak step) {
        return isRecent(step.epochMjd());
    }

    private boolean isRecent(double mjd) {
        return sessions.stream()
                .map(one -> one.session().getEpochMjd() - mjd)
                .anyMatch(days -> days >= 0 && days < RECENT_DAYS);
    }

    public List<SessionOffsets> with(Standing standing) {
        return sessions.stream().filter(one -> one.standing() == standing).toList();
    }
}
