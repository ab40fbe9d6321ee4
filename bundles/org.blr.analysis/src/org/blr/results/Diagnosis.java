package org.blr.results;

import java.util.Locale;
import java.util.Optional;
import org.blr.fit.result.Fit;

/**
 * Why the worst station is the worst, and how the answer would change without the blunders.
 *
 * @param cause empty if no station stands out
 * @param withoutBlunders empty if they do not matter
 */
public record Diagnosis(Optional<Cause> cause, Optional<WithoutBlunders> withoutBlunders) {

    /** Why a station stands out. */
    public enum Cause {
        /** It would not without them. */
        BLUNDERS,
        /** Its formal errors are as much above the network's as its errors are. */
        WEAK_SESSIONS,
        NOISE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param fit the answer's fit made again, or that of the memo's model if the answer has no σh and σv */
    public record WithoutBlunders(Optional<Fit> fit, Optional<StationRank> worst) {}
}
