package org.blr.findings;

import java.util.Optional;

/**
 * One length of one baseline.
 *
 * @param session the name of the session that gave it
 * @param epochMjd that session's epoch, as a Modified Julian Date
 * @param lengthMm the length as it was read, in mm
 * @param sigmaMm its formal error, in mm
 * @param residualMm the length less the baseline's fitted motion, in mm; NaN if none of its lengths is used
 * @param leftOut why it does not count, in words; empty if it does
 * @since 1.1
 */
public record LengthResult(
        String session,
        double epochMjd,
        double lengthMm,
        double sigmaMm,
        double residualMm,
        Optional<String> leftOut) {}
