package org.blr.model.rows;

import org.blr.base.Position;

/**
 * A position as a file gave it.
 *
 * @param station an index into {@link RunRows#stations}
 * @param line where the file has it
 * @param position geocentric, in metres
 * @param sigmaXMm the formal error of X, in mm
 * @param sigmaYMm that of Y, in mm
 * @param sigmaZMm that of Z, in mm
 * @param givesLengths false if the run has its lengths already
 * @since 1.1
 */
public record ReadPosition(
        int station,
        int line,
        Position position,
        double sigmaXMm,
        double sigmaYMm,
        double sigmaZMm,
        boolean givesLengths) {
    /** {@return a new array of the three formal errors, in mm} */
    public double[] sigmasMm() {
        return new double[] {sigmaXMm, sigmaYMm, sigmaZMm};
    }
}
