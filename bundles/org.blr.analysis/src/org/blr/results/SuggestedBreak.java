package org.blr.results;

import org.blr.results.series.FoundStep;

/**
 * A break that the data shows and nothing declares. It is never applied unasked.
 *
 * @param otherStation null, or the far end if the baselines cannot tell which of the two moved
 * @param baseline the one on which it is clearest, to which the step belongs
 * @param baselines how many show it
 */
public record SuggestedBreak(String station, String otherStation, String baseline, FoundStep step, int baselines) {

    /** The middle of the gap, or the midnight nearest to it if the gap holds one. */
    public double epochMjd() {
        double middle = (step.fromMjd() + step.toMjd()) / 2;
        double midnight = Math.rint(middle);
        return midnight > step.fromMjd() && midnight <= step.toMjd() ? midnight : middle;
    }

    public double stepMm() {
        return step.sizeMm().value();
    }

    /** The step over its error under white and flicker noise. */
    public double significance() {
        return step.significance();
    }

    /** The station, or "A or B". */
    public String stations() {
        return otherStation == null ? station : station + " or " + otherStation;
    }
}
