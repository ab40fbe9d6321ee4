package org.blr.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import org.blr.fit.result.Fit;

/**
 * Why stations stand out, and how the answer would change without the blunders.
 *
 * @param causes by each station that stands out, the worst first
 * @param cleanedRanks the stations without the blunders
 * @param withoutBlunders empty if they do not matter
 */
public record Diagnosis(
        SequencedMap<String, Cause> causes, List<StationRank> cleanedRanks, Optional<WithoutBlunders> withoutBlunders) {
    /** That of the worst station. Empty if none stands out. */
    public Optional<Cause> cause() {
        return causes.values().stream().findFirst();
    }

    /** Why a station stands out. */
    public enum Cause {
        /** It has a suggested break that is large enough to make its error. */
        STEP,
        /** They make most of its variance, or it would not stand out without them. */
        BLUNDERS,
        /** Its formal errors are as much above the network's as its errors are. */
        WEAK_SESSIONS,
        NOISE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param fit the answer's fit made again, or that of the memo's model if the answer has no values to quote */
    public record WithoutBlunders(Optional<Fit> fit, Optional<StationRank> worst) {}
}
