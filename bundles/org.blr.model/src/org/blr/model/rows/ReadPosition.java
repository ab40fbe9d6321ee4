package org.blr.model.rows;

import org.blr.base.Position;

/**
 * A position as a file gave it.
 *
 * @param station an index into {@link RunRows#stations}
 * @param givesLengths false if the run has its lengths already
 */
public record ReadPosition(
        int station,
        int line,
        Position position,
        double sigmaXMm,
        double sigmaYMm,
        double sigmaZMm,
        boolean givesLengths) {
    public double[] sigmasMm() {
        return new double[] {sigmaXMm, sigmaYMm, sigmaZMm};
    }
}
