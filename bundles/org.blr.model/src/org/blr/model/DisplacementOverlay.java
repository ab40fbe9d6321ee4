package org.blr.model;

import java.util.Arrays;
import org.blr.model.rows.Displacements;

/** Lays the parts of one model's series over each other. A later part replaces the others for the time that it spans. */
public final class DisplacementOverlay {
    private double[] epochsMjd = {};
    private double[] localMm = {};
    private int size;

    public void add(Displacements part) {
        int count = part.size();
        if (count == 0) {
            return;
        }
        int from = indexOf(part.epochMjd(0));
        int after = indexOf(Math.nextUp(part.epochMjd(count - 1)));
        int newSize = from + count + size - after;
        if (newSize > epochsMjd.length) {
            epochsMjd = Arrays.copyOf(epochsMjd, Math.max(newSize, size + size / 2));
            localMm = Arrays.copyOf(localMm, 3 * epochsMjd.length);
        }
        System.arraycopy(epochsMjd, after, epochsMjd, from + count, size - after);
        System.arraycopy(localMm, 3 * after, localMm, 3 * (from + count), 3 * (size - after));
        for (int i = 0; i < count; i++) {
            epochsMjd[from + i] = part.epochMjd(i);
            for (int axis = 0; axis < 3; axis++) {
                localMm[3 * (from + i) + axis] = part.localMm(i, axis);
            }
        }
        size = newSize;
    }

    /** Of the first epoch that is not earlier. */
    private int indexOf(double mjd) {
        int found = Arrays.binarySearch(epochsMjd, 0, size, mjd);
        return found >= 0 ? found : -found - 1;
    }

    public Displacements result() {
        return new Displacements(Arrays.copyOf(epochsMjd, size), Arrays.copyOf(localMm, 3 * size));
    }
}
