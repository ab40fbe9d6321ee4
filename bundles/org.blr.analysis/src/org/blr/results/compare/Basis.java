package org.blr.results.compare;

import org.blr.results.Analysis;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/**
 * How much a comparison rests on.
 *
 * @param sessionsAvailable those of whichever solution has more, before they were matched
 * @param lengthsAvailable likewise
 * @param referenceOutliers the lengths that the reference lost as outliers, on which neither side is judged
 * @param outliers those that the other lost
 */
public record Basis(
        int sessions, int sessionsAvailable, int lengths, int lengthsAvailable, int referenceOutliers, int outliers) {
    public static Basis of(Analysis reference, Analysis other) {
        return new Basis(
                reference.tally().sessionsUsed(),
                Math.max(sessionsBeforeMatching(reference.table()), sessionsBeforeMatching(other.table())),
                reference.tally().lengthsUsed(),
                Math.max(lengthsBeforeMatching(reference), lengthsBeforeMatching(other)),
                reference.tally().leftOut(PointStatus.OUTLIER),
                other.tally().leftOut(PointStatus.OUTLIER));
    }

    private static int sessionsBeforeMatching(Repeatabilities table) {
        return table.sessionsUsedOr(PointStatus.NOT_SHARED).cardinality();
    }

    private static int lengthsBeforeMatching(Analysis analysis) {
        return analysis.tally().lengthsUsed() + analysis.tally().leftOut(PointStatus.NOT_SHARED);
    }
}
