package org.blr.results;

import java.util.List;
import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.results.positions.Sigma;

/**
 * The network's errors from lengths, by the memo's model, beside those from positions. Each checks the other.
 *
 * @param intercept the stations of the shortest baselines, on which σh from lengths rests
 */
public record LengthCheck(Pair horizontal, Pair vertical, Intercept intercept, double longestKm) {
    /** Long series have intervals so narrow that differences of no consequence would show. */
    private static final double LEAST_RATIO = 1.15;

    /** Files round their lengths to this. */
    private static final double LEAST_DIFFERENCE_MM = 0.01;

    public enum Outcome {
        AGREE,
        DISAGREE,
        UNTESTED
    }

    /**
     * One error, found both ways.
     *
     * @param testable false for the horizontal of small networks, whose interval from positions is too narrow
     */
    public record Pair(Estimate fromLengths, Sigma fromPositions, boolean testable) {
        /** They are tested as if they were independent. Both come from the same sessions, so that is cautious. */
        public Outcome outcome() {
            if (!testable || !fromLengths.interval().isKnown() || !fromPositions.isDetermined()) {
                return Outcome.UNTESTED;
            }
            double lengthsMm = fromLengths.value();
            double positionsMm = fromPositions.valueMm();
            Interval ofLengths = fromLengths.interval();
            Interval ofPositions = fromPositions.interval();
            double chanceMm = lengthsMm < positionsMm
                    ? Math.hypot(ofLengths.high() - lengthsMm, positionsMm - ofPositions.low())
                    : Math.hypot(lengthsMm - ofLengths.low(), ofPositions.high() - positionsMm);
            boolean apart = Math.abs(lengthsMm - positionsMm) > chanceMm;
            boolean matters = Math.abs(lengthsMm - positionsMm) > LEAST_DIFFERENCE_MM
                    && Math.max(lengthsMm, positionsMm) > LEAST_RATIO * Math.min(lengthsMm, positionsMm);
            return apart && matters ? Outcome.DISAGREE : Outcome.AGREE;
        }
    }

    /** @param horizontalMm the root mean square of their errors from positions; NaN if they have none */
    public record Intercept(List<String> stations, double horizontalMm) {}
}
