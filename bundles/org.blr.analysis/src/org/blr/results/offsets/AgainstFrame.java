package org.blr.results.offsets;

import java.util.function.DoubleUnaryOperator;
import org.blr.results.series.Measured;

/**
 * One series beside the frame: a baseline's lengths, or a station's east, north or up.
 *
 * @param frameMm what the frame has at an MJD, as the series is drawn
 * @param stepsMjd where it passes from one segment to the next
 */
public record AgainstFrame(Measured offsetMm, DoubleUnaryOperator frameMm, double[] stepsMjd) {}
