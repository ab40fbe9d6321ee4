package org.blr.numerics;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The middle of some values. */
public final class Median {
    /** The standard deviation of normal noise over its median absolute value. */
    public static final double SIGMAS_PER_MEDIAN = 1.4826;

    private Median() {}

    /** @param values at least one; they are left as they are */
    public static double of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** NaN if there are none. */
    public static <T> double of(Collection<T> items, ToDoubleFunction<T> value) {
        return items.isEmpty()
                ? Double.NaN
                : of(items.stream().mapToDouble(value).toArray());
    }
}
