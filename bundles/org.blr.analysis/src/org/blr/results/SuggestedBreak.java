package org.blr.results;

import java.util.Optional;
import org.blr.results.series.FoundStep;

/**
 * A break that the data shows and nothing declares. It is never applied unasked.
 *
 * @param otherStation null, or the far end if the baselines cannot tell which of the two moved
 * @param baseline the one on which it is clearest, to which the step belongs; null if only the positions show it, and
 *     the step is then theirs
 * @param baselines how many show it
 * @param inPositions empty unless the station's own positions show it
 */
public record SuggestedBreak(
        String station,
        String otherStation,
        String baseline,
        FoundStep step,
        int baselines,
        Optional<PositionStep> inPositions) {
    /** The step whose gap dates the break. A station has more sessions than any of its baselines. */
    public FoundStep dated() {
        return inPositions.map(PositionStep::step).orElse(step);
    }

    /** As in "60 ± 8 mm in up", or "35 ± 4 mm on A/B". */
    public String sizeText() {
        return dated().sizeMm().text()
                + inPositions.map(own -> " mm in " + own.direction().label()).orElse(" mm on " + baseline);
    }

    /** The middle of the gap, or the midnight nearest to it if the gap holds one. */
    public double epochMjd() {
        FoundStep gap = dated();
        double middle = (gap.fromMjd() + gap.toMjd()) / 2;
        double midnight = Math.rint(middle);
        return midnight > gap.fromMjd() && midnight <= gap.toMjd() ? midnight : middle;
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
