package org.blr.numerics;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The middle of some values. */
public final class Median {
    /** The standard deviation of normal noise over its median absolute value. */
    public static final double SIGMAS_PER_MEDIAN = 1.4826;

    /** Some orders give only poor pivots, so what is left after this many is sorted. */
    private static final int MOST_ROUNDS = 24;

    private Median() {}

    /** @param values at least one; they are left as they are */
    public static double of(double[] values) {
        double[] middle = middleTwo(values.clone());
        return (middle[0] + middle[1]) / 2;
    }

    /**
     * The two values that sorting would put in the middle, or the one twice. The array's order is changed.
     *
     * @param values at least one
     */
    public static double[] middleTwo(double[] values) {
        int upper = values.length / 2;
        select(values, upper);
        int lower = values.length % 2 == 0 ? 0 : upper;
        for (int i = lower; i < upper; i++) {
            lower = isLess(values[lower], values[i]) ? i : lower;
        }
        return new double[] {values[lower], values[upper]};
    }

    /** Hoare's selection: gives a place its sorted value, with none larger before it, in linear time. */
    private static void select(double[] values, int place) {
        int low = 0;
        int high = values.length - 1;
        for (int round = 0; low < high && round < MOST_ROUNDS; round++) {
            double pivot = values[place];
            int i = low;
            int j = high;
            while (i <= j) {
                while (isLess(values[i], pivot)) {
                    i++;
                }
                while (isLess(pivot, values[j])) {
                    j--;
                }
                if (i <= j) {
                    double moved = values[i];
                    values[i++] = values[j];
                    values[j--] = moved;
                }
            }
            low = j < place ? i : low;
            high = place < i ? j : high;
        }
        if (low < high) {
            Arrays.sort(values, low, high + 1);
        }
    }

    private static boolean isLess(double a, double b) {
        return a < b || !(a > b) && Double.compare(a, b) < 0;
    }

    /** Of those that are not NaN, and NaN if there are none. */
    public static double ofKnown(DoubleStream values) {
        double[] known = values.filter(value -> !Double.isNaN(value)).toArray();
        return known.length == 0 ? Double.NaN : of(known);
    }

    /** NaN if there are none. */
    public static <T> double of(Collection<T> items, ToDoubleFunction<T> value) {
        return items.isEmpty()
                ? Double.NaN
                : of(items.stream().mapToDouble(value).toArray());
    }
}
