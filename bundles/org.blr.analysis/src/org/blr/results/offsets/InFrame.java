package org.blr.results.offsets;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A station's east, north or up in the reference frame. The functions take an MJD, and count from its median position.
 *
 * @param datumMm what to take off its aligned positions, which are in the files' own datum
 * @param fittedMm the frame's motion, and the line that is fitted to what the station does beyond it
 * @param stepsMjd of that motion
 * @param frame empty if the frame lacks the station, or it has no offset
 */
public record InFrame(
        DoubleUnaryOperator datumMm,
        DoubleUnaryOperator fittedMm,
        double[] stepsMjd,
        FrameVelocity velocity,
        Optional<AgainstFrame> frame) {}
