package org.blr.results;

import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.results.positions.Sigma;

/** The network's errors from lengths, by the memo's model, beside those from positions. Each checks the other. */
public record LengthCheck(Pair horizontal, Pair vertical, double longestKm) {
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
     * @param expectedMm what the curve would give if each station had just the errors that its positions show. The
     *     curve's σh rests on the short baselines, so this is not the network's mean. NaN if it is not known.
     * @param leastExpectedMm the same if neighbours share much of their errors, which short baselines then cancel
     * @param testable false for the horizontal of small networks, whose interval from positions is too narrow
     */
    public record Pair(
            Estimate fromLengths, Sigma fromPositions, double expectedMm, double leastExpectedMm, boolean testable) {
        public Outcome outcome() {
            if (!testable || !fromLengths.interval().isKnown() || !fromPositions.isDetermined()) {
                return Outcome.UNTESTED;
            }
            return differsFrom(fromPositions.valueMm()) ? Outcome.DISAGREE : Outcome.AGREE;
        }

        /** Whether they disagree by more than the stations of each baseline can account for. */
        public boolean isUnexplained() {
            if (outcome() != Outcome.DISAGREE || Double.isNaN(expectedMm)) {
                return outcome() == Outcome.DISAGREE;
            }
            double positionsMm = fromPositions.valueMm();
            return differsFrom(Math.clamp(
                    fromLengths.value(), Math.min(leastExpectedMm, positionsMm), Math.max(expectedMm, positionsMm)));
        }

        /**
         * The two are tested as if they were independent. Both come from the same sessions, so that is cautious.
         *
         * @param positionsMm is taken to be as uncertain as the network's error from positions
         */
        private boolean differsFrom(double positionsMm) {
            double lengthsMm = fromLengths.value();
            Interval ofLengths = fromLengths.interval();
            Interval ofPositions = fromPositions.interval();
            double chanceMm = lengthsMm < positionsMm
                    ? Math.hypot(ofLengths.high() - lengthsMm, fromPositions.valueMm() - ofPositions.low())
                    : Math.hypot(lengthsMm - ofLengths.low(), ofPositions.high() - fromPositions.valueMm());
            boolean matters = Math.abs(lengthsMm - positionsMm) > LEAST_DIFFERENCE_MM
                    && Math.max(lengthsMm, positionsMm) > LEAST_RATIO * Math.min(lengthsMm, positionsMm);
            return Math.abs(lengthsMm - positionsMm) > chanceMm && matters;
        }
    }
}
