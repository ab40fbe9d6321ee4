package org.blr.analysis.status;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Median;
import org.blr.numerics.Shuffling;
import org.blr.results.status.Attendance;
import org.blr.results.status.DelayLink;
import org.blr.results.status.StationSession;

/**
 * Tests whether a station's bad days are those of a high delay WRMS. Each limit comes from its own quantity alone, so
 * shuffling the delays leaves both as they are, and Fisher's exact test gives the share of shufflings that do as well.
 */
final class DelayLinks {
    private static final int LEAST_SESSIONS = 12;

    /** What may count as a high delay WRMS, over the station's median. The best is taken, and Bonferroni's factor pays for that. */
    private static final double[] HIGH_OVER_MEDIAN = {1.25, 1.5, 2};

    /** Three times the median size is two standard deviations of normal noise. */
    private static final double OFF_OVER_MEDIAN = 3;

    /** So that a site with 20 tested stations has a false claim at most once in 100 times. */
    private static final double LEVEL = 0.0005;

    /** In thousands of sessions even a slight link passes the test, so bad days must also be this much more common. */
    private static final double LEAST_RATIO = 3;

    private DelayLinks() {}

    static Optional<DelayLink> in(List<StationSession> all) {
        List<StationSession> sessions = all.stream()
                .filter(one -> one.attendance() != Attendance.UNUSUAL_SESSION)
                .filter(one -> one.offsetMm().isPresent() && one.statistics().isPresent())
                .toList();
        return between(
                sessions.stream().mapToDouble(StationSession::delayWrmsPs).toArray(),
                sessions.stream()
                        .mapToDouble(one -> Math.abs(one.along(LocalAxis.UP).value()))
                        .toArray());
    }

    static Optional<DelayLink> between(double[] delaysPs, double[] sizesMm) {
        if (delaysPs.length < LEAST_SESSIONS) {
            return Optional.empty();
        }
        // Whole numbers, so that a reader can count again with the limits that the page prints.
        double medianPs = Median.of(delaysPs);
        double limitMm = Math.ceil(OFF_OVER_MEDIAN * Median.of(sizesMm));
        return Arrays.stream(HIGH_OVER_MEDIAN)
                .mapToObj(factor -> counted(delaysPs, Math.rint(factor * medianPs), sizesMm, limitMm))
                .min(Comparator.comparingDouble(DelayLink::pValue));
    }

    private static DelayLink counted(double[] delaysPs, double limitPs, double[] sizesMm, double limitMm) {
        int high = 0;
        int off = 0;
        int both = 0;
        for (int i = 0; i < delaysPs.length; i++) {
            high += delaysPs[i] > limitPs ? 1 : 0;
            off += sizesMm[i] > limitMm ? 1 : 0;
            both += delaysPs[i] > limitPs && sizesMm[i] > limitMm ? 1 : 0;
        }
        int others = delaysPs.length - high;
        double pValue = Math.min(1, HIGH_OVER_MEDIAN.length * Shuffling.overlap(delaysPs.length, high, off, both));
        boolean shown = pValue < LEVEL && (double) both * others >= LEAST_RATIO * (off - both) * high;
        return new DelayLink(limitPs, limitMm, high, both, others, off - both, pValue, shown);
    }
}
