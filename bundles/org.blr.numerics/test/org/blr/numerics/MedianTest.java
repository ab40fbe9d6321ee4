package org.blr.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MedianTest {

    private static final double[] AWKWARD = {0.0, -0.0, 1, -1, Double.NaN, Double.POSITIVE_INFINITY};

    @Test
    void theMiddleIsThatOfSortingWhateverTheOrderAndTheTies() {
        Random random = new Random(1);
        for (int size = 1; size < 600; size++) {
            int half = size / 2;
            assertAsSorted(random.doubles(size).toArray());
            assertAsSorted(random.ints(size, 0, AWKWARD.length)
                    .mapToDouble(k -> AWKWARD[k])
                    .toArray());
            assertAsSorted(IntStream.range(0, size)
                    .mapToDouble(i -> Math.abs(i - half))
                    .toArray());
        }
    }

    private static void assertAsSorted(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        assertArrayEquals(
                new double[] {sorted[(sorted.length - 1) / 2], sorted[sorted.length / 2]}, Median.middleTwo(values));
    }
}
