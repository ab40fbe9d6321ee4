package org.blr.results.offsets;

import java.util.List;
import java.util.function.Function;
import org.blr.base.Problem;
import org.blr.results.positions.StationMotion;

/**
 * A solution against the study's reference frame.
 *
 * @param file the name of the frame's file
 * @param lacking the solution's stations that the frame does not have
 * @param besideStation gives a station's east, north and up, or nothing if it has no offset
 */
public record FrameOffsets(
        String file,
        Offsets offsets,
        List<String> lacking,
        Function<StationMotion, List<AgainstFrame>> besideStation,
        List<Problem> problems) {}
