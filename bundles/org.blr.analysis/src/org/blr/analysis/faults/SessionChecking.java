package org.blr.analysis.faults;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.blr.findings.LocalAxis;
import org.blr.results.Blunders;
import org.blr.results.BreakFindings;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.SuggestedBreak;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;

/** The weekly check. A test against earlier sessions alone did no better than the search over all of them. */
public final class SessionChecking {
    /**
     * Heights are the noisiest direction, where the search's four errors miss many a real offset of 100 mm. This limit
     * misses a third fewer, and raises two more alarms in a year of real sessions.
     */
    private static final double HEIGHT_LIMIT = 3.25;

    /** With fewer sessions, a station's error is too uncertain for that limit. */
    private static final int LEAST_SESSIONS = 20;

    /** So many sessions after a step tell it from a blunder, as in the search of a station's positions. */
    private static final int LEAST_AFTER_STEP = 5;

    private SessionChecking() {}

    /** @param sessions the indices of the new ones */
    public static SessionChecks of(BitSet sessions, Blunders blunders, BreakFindings breaks) {
        List<SessionOffsets> checked = sessions.stream().mapToObj(blunders::in).toList();
        List<SuggestedBreak> steps = breaks.suggested().stream()
                .filter(step -> step.inPositions().isPresent() || hasLasted(step, blunders))
                .filter(step -> checked.stream()
                        .anyMatch(one -> one.session().getEpochMjd() > step.epochMjd()
                                && one.of(step.station()).isPresent()))
                .toList();
        return new SessionChecks(checked, steps, blunders);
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

    /** With the stations that the search keeps, but that a look at one session should name. */
    static SessionOffsets sharpened(SessionOffsets session, Optional<PositionAnalysis> positions) {
        Optional<OfStation> high = session.stations().stream()
                .filter(station -> station.standing() == Standing.NORMAL && heightInErrors(station) > HEIGHT_LIMIT)
                .filter(station -> positions
                        .flatMap(all -> all.errorsOf(station.station()))
                        .filter(errors -> errors.sessions() >= LEAST_SESSIONS)
                        .isPresent())
                .max(Comparator.comparingDouble(SessionChecking::heightInErrors));
        SessionOffsets named = high.map(station -> naming(session, station)).orElse(session);
        for (Optional<OfStation> end = commonEnd(named); end.isPresent(); end = commonEnd(named)) {
            named = naming(named, end.get());
        }
        return named;
    }

    private static double heightInErrors(OfStation station) {
        return station.offsetMm()
                .map(mm -> mm.get(LocalAxis.UP.ordinal()).significance())
                .orElse(0.0);
    }

    /** A wrong height hardly changes a short baseline, so without positions two lengths that are off point to their common end. */
    private static Optional<OfStation> commonEnd(SessionOffsets session) {
        List<OfLength> off = session.lengthsOff();
        ToLongFunction<OfStation> ends = station ->
                off.stream().filter(length -> length.has(station.station())).count();
        List<OfStation> suspects = session.stations().stream()
                .filter(station -> station.offsetMm().isEmpty() && ends.applyAsLong(station) > 1)
                .sorted(Comparator.comparingLong(ends).reversed())
                .toList();
        boolean tied =
                suspects.size() > 2 && ends.applyAsLong(suspects.get(2)) == ends.applyAsLong(suspects.getFirst());
        return tied ? Optional.empty() : suspects.stream().findFirst();
    }

    private static SessionOffsets naming(SessionOffsets session, OfStation off) {
        OfStation named =
                new OfStation(off.station(), Standing.STANDS_OUT, off.offsetMm(), off.statistics(), off.usual());
        return new SessionOffsets(
                session.session(),
                session.stations().stream().map(one -> one == off ? named : one).toList(),
                session.lengths());
    }
}
