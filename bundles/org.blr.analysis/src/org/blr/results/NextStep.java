package org.blr.results;

import java.util.List;
import org.blr.fit.result.Fit;

/**
 * One edit that would lower the answer's errors.
 *
 * @param then the answer's fit after this edit alone, without intervals
 * @param gain the share by which σv falls; where there is no σv, that of the curve at the median length
 */
public record NextStep(Edit edit, Fit then, double gain) {
    /** A change of the study, as the command line and the workbench can make it. */
    public sealed interface Edit {}

    /** Sets the outlier limit to {@link Blunders#FACTOR}. */
    public record LeaveOutBlunders() implements Edit {}

    public record ExcludeStation(String station) implements Edit {}

    public record ExcludeSession(String session) implements Edit {}

    /** @param epochsMjd of all the station's suggested breaks, in order of time */
    public record DeclareBreaks(String station, List<Double> epochsMjd) implements Edit {}
}
