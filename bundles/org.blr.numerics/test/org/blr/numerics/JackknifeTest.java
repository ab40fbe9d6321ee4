package org.blr.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.junit.jupiter.api.Test;

class JackknifeTest {
    private final Jackknife jackknife = new Jackknife(10);

    private static double[] replicates(double spread) {
        return IntStream.range(0, 10)
                .mapToDouble(group -> 1 + spread * (group - 4.5) / 4.5)
                .toArray();
    }

    @Test
    void aBandWidensWithNoJumpAsItsValueGrowsUncertain() {
        Interval before = jackknife.alongCurve(1, replicates(0));
        for (double spread = 1e-4; spread < 0.3; spread += 1e-4) {
            Interval interval = jackknife.alongCurve(1, replicates(spread));
            assertEquals(before.high(), interval.high(), 0.002);
            assertEquals(before.low() * before.low(), interval.low() * interval.low(), 0.003);
            before = interval;
        }
        assertEquals(jackknife.nonNegative(1, replicates(0.02)), jackknife.alongCurve(1, replicates(0.02)));
        assertEquals(jackknife.nonNegative(1, replicates(0.3)), jackknife.alongCurve(1, replicates(0.3)));
    }
}
