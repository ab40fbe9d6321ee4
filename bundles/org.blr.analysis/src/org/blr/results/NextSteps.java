package org.blr.results;

import java.util.List;
import java.util.Optional;
import org.blr.fit.result.Fit;

/**
 * What to do next. Each step is tried alone, so their gains do not add up.
 *
 * @param steps the largest gain first
 * @param byCurve whether gains are those of the curve at the median length, because σv cannot judge these steps
 * @param withoutWorst the answer's fit without the worst station, even where another step would mend that station
 */
public record NextSteps(List<NextStep> steps, boolean byCurve, Optional<Fit> withoutWorst) {
    public static final NextSteps NONE = new NextSteps(List.of(), false, Optional.empty());
}
