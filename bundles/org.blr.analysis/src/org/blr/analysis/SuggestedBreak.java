package org.blr.analysis;

import java.util.List;
import org.blr.analysis.series.Motion;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.StepSearch;

/**
 * A break that the data shows and nothing declares. It is never applied unasked.
 *
 * @param otherStation null, or the far end if the baselines cannot tell which of the two moved
 * @param baseline the one on which it is clearest, to which the step belongs
 * @param baselines how many show it
 */
public record SuggestedBreak(
        String station, String otherStation, String baseline, StepSearch.Found step, int baselines) {
    /** Those of the baselines that have enough sessions, the clearest first. */
    public static List<SuggestedBreak> in(Repeatabilities table) {
        return new BreakSearch(table).all();
    }

    /** Those of one baseline, judged alone. The other baselines of its stations tell which end moved. */
    public static List<SuggestedBreak> on(Repeatabilities table, Motion motion) {
        return new BreakSearch(table).on(motion);
    }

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
