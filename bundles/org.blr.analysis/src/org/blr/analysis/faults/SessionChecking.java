package org.blr.analysis.faults;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.results.Blunders;
import org.blr.results.BreakFindings;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.StationFault;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** The weekly check: the judge's records of the new sessions, and what lasts at their stations. */
public final class SessionChecking {
    /** So many sessions after a step tell it from a blunder, as in the search of a station's positions. */
    private static final int LEAST_AFTER_STEP = 5;

    private SessionChecking() {}

    /** @param sessions the indices of the new ones */
    public static SessionChecks of(Repeatabilities table, BitSet sessions, Blunders blunders, BreakFindings breaks) {
        List<SessionOffsets> checked = sessions.stream().mapToObj(blunders::in).toList();
        List<SuggestedBreak> steps = breaks.suggested().stream()
                .filter(step -> step.inPositions().isPresent() || hasLasted(step, blunders))
                .filter(step -> checked.stream()
                        .anyMatch(one -> one.session().getEpochMjd() > step.epochMjd()
                                && one.of(step.station()).isPresent()))
                .toList();
        List<StationFault> faults = checked.stream()
                .flatMap(one -> one.stations().stream())
                .map(OfStation::station)
                .distinct()
                .sorted()
                .toList()
                .parallelStream()
                .flatMap(station -> blunders.verdicts().seenAt(station).stream())
                .toList();
        return new SessionChecks(table, checked, steps, faults, blunders::verdicts);
    }

    /** One or two blunders among the last lengths of a baseline can pass for a step. */
    private static boolean hasLasted(SuggestedBreak step, Blunders blunders) {
        BaselineSeries series = blunders.without().find(step.baseline()).orElseThrow();
        List<PointStatus> after = IntStream.range(0, series.size())
                .filter(i -> series.epochMjd(i) > step.epochMjd())
                .mapToObj(series::status)
                .filter(status -> status == PointStatus.USED || status == PointStatus.OUTLIER)
                .limit(LEAST_AFTER_STEP)
                .toList();
        int off = Collections.frequency(after, PointStatus.OUTLIER);
        return after.size() == LEAST_AFTER_STEP && (off == 0 || 2 * off > after.size());
    }
}
