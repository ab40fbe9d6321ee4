package org.blr.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.blr.results.compare.Shrinkage;
import org.junit.jupiter.api.Test;

class ShrinkageSearchTest {
    private static Shrinkage of(double[] referenceMm, double[] otherMm) {
        ShrinkageSearch search = new ShrinkageSearch();
        search.add(DoubleStream.generate(() -> 1).limit(otherMm.length).toArray(), referenceMm, otherMm);
        return search.result(otherMm.length - 1);
    }

    @Test
    void scaledResidualsHaveACorrelationOfOne() {
        Shrinkage found = of(new double[] {2, -4, 6, -2, -2}, new double[] {1, -2, 3, -1, -1});
        assertEquals(1, found.correlation(), 1e-12);
        assertTrue(found.suspected());
        assertFalse(found.ofReference());
    }

    @Test
    void aFewLengthsSeldomRaiseASuspicionByChance() {
        Random random = new Random(1);
        int overTheLimit = 0;
        int suspected = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] restMm =
                    DoubleStream.generate(random::nextGaussian).limit(8).toArray();
            Shrinkage found = of(
                    Arrays.stream(restMm).map(mm -> mm + random.nextGaussian()).toArray(), restMm);
            overTheLimit += found.correlation() > 0.4 ? 1 : 0;
            suspected += found.suspected() ? 1 : 0;
        }
        assertTrue(overTheLimit > 100 && suspected < 5, overTheLimit + " and " + suspected);
    }
}
