package org.blr.analysis.status;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blr.model.study.Session;
import org.blr.numerics.Median;
import org.blr.numerics.Shuffling;
import org.blr.results.StationFault;
import org.blr.results.status.LastingFault;
import org.blr.results.status.StationSession;

/**
 * Holds the watch's faults against the offsets that the station's page shows. The watch carries an earlier line forward, so
 * with a short history it can take a yearly signal for a move, which a reader would then look for in vain.
 */
final class LastingFaults {
    private static final double PAST_DAYS = 730;
    private static final double LEVEL = 0.01;

    /** The offsets must show this share of a move. */
    private static final double LEAST_SHARE = 0.5;

    /** Noise is quiet again under this many times its earlier size. */
    private static final double QUIET_RATIO = 1.5;

    private LastingFaults() {}

    /** @param sessions the station's, up to the end of the period */
    static Optional<LastingFault> confirmed(StationFault fault, List<StationSession> sessions) {
        double onsetMjd = fault.onset().getEpochMjd();
        double endMjd = fault.end().map(Session::getEpochMjd).orElse(Double.POSITIVE_INFINITY);
        double[] beforeMm = offsetsMm(fault, sessions, onsetMjd - PAST_DAYS, onsetMjd);
        double[] sinceMm = offsetsMm(fault, sessions, onsetMjd, endMjd);
        if (beforeMm.length == 0 || sinceMm.length == 0) {
            return Optional.empty();
        }
        double[] lateMm =
                Arrays.copyOfRange(sinceMm, Math.max(0, sinceMm.length - LastingFault.LATE_SESSIONS), sinceMm.length);
        boolean hasLate = lateMm.length < sinceMm.length;
        if (fault.kind() == StationFault.Kind.NOISY) {
            return Optional.of(
                    new LastingFault(fault, fault.size(), hasLate && rms(lateMm) < QUIET_RATIO * rms(beforeMm)));
        }
        double stepMm = Median.of(sinceMm) - Median.of(beforeMm);
        boolean quiet = hasLate && (Median.of(lateMm) - Median.of(beforeMm)) / stepMm < LEAST_SHARE;
        return stepMm / fault.size() >= LEAST_SHARE && Shuffling.rankSum(sinceMm, beforeMm) < LEVEL
                ? Optional.of(new LastingFault(fault, stepMm, quiet))
                : Optional.empty();
    }

    private static double[] offsetsMm(
            StationFault fault, List<StationSession> sessions, double fromMjd, double untilMjd) {
        return sessions.stream()
                .filter(one -> one.speaksForStation() && one.epochMjd() >= fromMjd && one.epochMjd() < untilMjd)
                .mapToDouble(one -> one.along(fault.axis()).value())
                .filter(Double::isFinite)
                .toArray();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
