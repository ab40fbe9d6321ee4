package org.blr.results.compare;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.blr.results.Analysis;

/**
 * Solutions set against the first, on the lengths that all of them have.
 *
 * @param analyses one for each solution; their tables have the same baselines in the same order
 * @param differences one for each solution after the first
 */
public record Comparison(List<Analysis> analyses, List<Difference> differences) {
    /** @param positions empty unless both solutions have enough positions in common */
    public record Difference(
            Analysis reference,
            Analysis other,
            Change overall,
            Verdict verdict,
            SortedMap<String, Change> stations,
            Optional<PositionChanges> positions) {
        public ChangeCounts counts() {
            return ChangeCounts.of(reference.table(), other.table());
        }
    }
}
