package org.blr.results.compare;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.blr.results.Analysis;
import org.blr.results.offsets.Offsets;

/**
 * Solutions set against the first, on the lengths that all of them have.
 *
 * @param analyses one for each solution; their tables have the same baselines in the same order
 * @param differences one for each solution after the first
 */
public record Comparison(List<Analysis> analyses, List<Difference> differences) {
    /**
     * @param verdict of this test alone
     * @param stations the change of each station's baselines
     * @param mostly the station without whose baselines most of the change would be gone, if there is one
     * @param commonWeights empty where repeatabilities were given without their sessions
     * @param sessions in order of time
     * @param positions empty unless both solutions have enough positions in common
     * @param moves the other solution less the reference
     */
    public record Difference(
            Analysis reference,
            Analysis other,
            Change overall,
            Verdict verdict,
            SortedMap<String, Change> stations,
            Optional<String> mostly,
            Optional<CommonWeights> commonWeights,
            Shrinkage shrinkage,
            List<SessionChange> sessions,
            Optional<PositionChanges> positions,
            Offsets moves) {
        /** Allowing for the other solutions that are tested beside this one. */
        public Verdict correctedVerdict() {
            return overall.forPeople(verdict);
        }

        /** The test with common weights, if it concludes otherwise. */
        public Optional<CommonWeights> dissent() {
            return commonWeights.filter(common -> common.correctedVerdict() != correctedVerdict());
        }

        public ChangeCounts counts() {
            return ChangeCounts.of(reference.table(), other.table());
        }
    }
}
