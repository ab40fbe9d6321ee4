package org.blr.study.catalog;

import java.util.Map;
import org.blr.model.rows.Displacements;

/** How well two readings agree at their common sites and epochs. Values near zero say nothing, since any model has them. */
final class Agreement {
    /** The last digit of the published layouts. */
    private static final double ROUNDING_MM = 0.0101;

    private static final double SAME_EPOCH_DAYS = 1e-4;

    /** A corrected copy still has most of its values, and another model has next to none of them. */
    private static final double SHARE_OF_A_COPY = 0.9;

    /** Two versions of one load differ by less than about a third of their size, and two loads by as much as it. */
    private static final double VARIANCE_OF_VERSIONS = 0.1;

    private long compared;
    private long same;
    private double sizesMm2;
    private double differencesMm2;

    Agreement add(Map<ModelSite, Displacements> one, Map<ModelSite, Displacements> other) {
        one.keySet().stream().filter(other::containsKey).forEach(site -> add(one.get(site), other.get(site)));
        return this;
    }

    private void add(Displacements one, Displacements other) {
        int k = 0;
        for (int i = 0; i < one.size(); i++) {
            while (k < other.size() - 1 && other.epochMjd(k) < one.epochMjd(i) - SAME_EPOCH_DAYS) {
                k++;
            }
            double sizeMm2 = 0;
            double largestMm = 0;
            for (int axis = 0; axis < 3 && Math.abs(other.epochMjd(k) - one.epochMjd(i)) <= SAME_EPOCH_DAYS; axis++) {
                double differenceMm = one.localMm(i, axis) - other.localMm(k, axis);
                sizeMm2 += (Math.pow(one.localMm(i, axis), 2) + Math.pow(other.localMm(k, axis), 2)) / 2;
                differencesMm2 += differenceMm * differenceMm;
                largestMm = Math.max(largestMm, Math.abs(differenceMm));
            }
            sizesMm2 += sizeMm2;
            if (Math.sqrt(sizeMm2) > 5 * ROUNDING_MM) {
                compared++;
                same += largestMm <= ROUNDING_MM ? 1 : 0;
            }
        }
    }

    boolean isCopy() {
        return same > SHARE_OF_A_COPY * compared;
    }

    boolean isAlike() {
        return compared > 0 && !isUnlike();
    }

    /** If they have nothing to compare, they are neither alike nor unlike. */
    boolean isUnlike() {
        return compared > 0 && differencesMm2 > VARIANCE_OF_VERSIONS * sizesMm2;
    }
}
