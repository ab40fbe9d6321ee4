package org.blr.results.offsets;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.blr.base.Problem;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Measured;

/**
 * A solution against the study's reference frame.
 *
 * @param file the name of the frame's file
 * @param scaleDriftPpbPerYear none unless the stations have rates
 * @param lacking the solution's stations that the frame does not have
 * @param velocity of a station, found when it is first asked for
 * @param inFrame gives a station's east, north and up, or nothing if it cannot be put into the frame
 */
public record FrameOffsets(
        String file,
        Offsets offsets,
        Measured scaleDriftPpbPerYear,
        List<String> lacking,
        BiFunction<String, LocalAxis, FrameVelocity> velocity,
        Function<StationMotion, List<InFrame>> inFrame,
        List<Problem> problems) {}
