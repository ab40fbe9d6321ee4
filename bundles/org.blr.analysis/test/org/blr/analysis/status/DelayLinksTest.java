package org.blr.analysis.status;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.results.status.DelayLink;
import org.junit.jupiter.api.Test;

class DelayLinksTest {
    private static double[] heavyTailed(Random random, int count, double median) {
        return DoubleStream.generate(
                        () -> median * Math.exp(0.5 * random.nextGaussian() / Math.sqrt(random.nextDouble())))
                .limit(count)
                .toArray();
    }

    @Test
    void badDaysThatAreThoseOfAHighDelayAreCounted() {
        double[] delaysPs =
                IntStream.range(0, 20).mapToDouble(i -> i < 5 ? 200 : 40).toArray();
        double[] sizesMm =
                IntStream.range(0, 20).mapToDouble(i -> i < 5 ? 100 : 10).toArray();
        DelayLink link = DelayLinks.between(delaysPs, sizesMm).orElseThrow();
        assertEquals(List.of(5, 5, 15, 0), List.of(link.high(), link.highAndOff(), link.others(), link.othersOff()));
        assertEquals(30, link.limitMm());
        // One of the 15,504 ways to choose five of twenty, for each of three limits.
        assertEquals(3.0 / 15504, link.pValue(), 1e-12);
        assertTrue(link.shown());
    }

    @Test
    void unrelatedValuesShowALinkUnderOnceInTwoThousandTimes() {
        Random random = new Random(1);
        long shown = IntStream.range(0, 5000)
                .map(trial -> 12 + random.nextInt(200))
                .filter(count -> DelayLinks.between(heavyTailed(random, count, 40), heavyTailed(random, count, 10))
                        .orElseThrow()
                        .shown())
                .count();
        assertTrue(shown <= 2, shown + " of 5000");
    }

    @Test
    void aSlightLinkInManySessionsIsNotClaimed() {
        double[] delaysPs =
                IntStream.range(0, 4000).mapToDouble(i -> i < 1000 ? 200 : 40).toArray();
        double[] sizesMm = IntStream.range(0, 4000)
                .mapToDouble(i -> i % (i < 1000 ? 5 : 10) == 0 ? 100 : 10)
                .toArray();
        DelayLink link = DelayLinks.between(delaysPs, sizesMm).orElseThrow();
        assertTrue(link.pValue() < 1e-6);
        assertFalse(link.shown());
    }

    @Test
    void tooFewSessionsOrEqualOnesGiveNoLink() {
        assertEquals(Optional.empty(), DelayLinks.between(new double[11], new double[11]));
        assertEquals(
                1,
                DelayLinks.between(new double[30], new double[30]).orElseThrow().pValue());
    }
}
