package org.blr.model.rows;

import java.util.Arrays;

/**
 * The displacements that a model gives one site, in order of time.
 *
 * @since 1.2
 */
public final class Displacements {
    private final double[] epochsMjd;
    private final double[] localMm;

    /**
     * Takes over the arrays.
     *
     * @param epochsMjd Modified Julian Dates, each later than the one before
     * @param localMm east, north and up at each epoch in turn, in mm
     * @throws IllegalArgumentException if the epochs are out of order, or a value is missing or not finite
     */
    public Displacements(double[] epochsMjd, double[] localMm) {
        if (localMm.length != 3 * epochsMjd.length || !Arrays.stream(localMm).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("each epoch needs three displacements");
        }
        for (int i = 0; i < epochsMjd.length; i++) {
            if (!Double.isFinite(epochsMjd[i]) || i > 0 && epochsMjd[i] <= epochsMjd[i - 1]) {
                throw new IllegalArgumentException("the epochs of the displacements are out of order");
            }
        }
        this.epochsMjd = epochsMjd;
        this.localMm = localMm;
    }

    /** {@return how many epochs there are} */
    public int size() {
        return epochsMjd.length;
    }

    /**
     * {@return the epoch, as a Modified Julian Date}
     *
     * @param index of an epoch, from zero
     */
    public double epochMjd(int index) {
        return epochsMjd[index];
    }

    /**
     * {@return the displacement along one local axis, in mm}
     *
     * @param index of an epoch, from zero
     * @param axis 0, 1 or 2 for east, north or up
     */
    public double localMm(int index, int axis) {
        return localMm[3 * index + axis];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Displacements series
                && Arrays.equals(epochsMjd, series.epochsMjd)
                && Arrays.equals(localMm, series.localMm);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(localMm);
    }
}
