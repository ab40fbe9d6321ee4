package org.blr.results;

import java.util.List;
import org.blr.findings.StationBreak;
import org.blr.fit.result.Fit;

/**
 * One edit that would lower the answer's errors.
 *
 * @param then the answer's fit after this edit alone, without intervals
 * @param gain the share by which σv falls, or the curve if {@link NextSteps#byCurve}
 */
public record NextStep(Edit edit, Fit then, double gain) {
    /** A change of the study, as the command line and the workbench can make it. */
    public sealed interface Edit {}

    /** Sets the outlier limit to {@link Blunders#FACTOR}. */
    public record LeaveOutBlunders() implements Edit {}

    public record ExcludeStation(String station) implements Edit {}

    public record ExcludeSession(String session) implements Edit {}

    /** @param breaks all the suggested ones that belong to one station each, the clearest first */
    public record DeclareBreaks(List<StationBreak> breaks) implements Edit {}
}
