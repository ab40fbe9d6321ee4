package org.blr.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class AndersonMixingTest {
    /** Its fixed point is (1, 2), which the plain iteration nears by one part in a hundred at a time. */
    private static double[] slow(double[] x) {
        return new double[] {1 + 0.99 * (x[0] - 1) + 0.1 * (x[1] - 2), 2 + 0.5 * (x[1] - 2)};
    }

    @Test
    void aLinearIterationEndsInAFewSteps() {
        AndersonMixing mixing = new AndersonMixing(100);
        double[] x = {5, 5};
        for (int step = 0; step < 4; step++) {
            x = mixing.next(x, slow(x));
        }
        assertArrayEquals(new double[] {1, 2}, x, 1e-6);
    }

    @Test
    void noJumpIsFartherThanAllowed() {
        AndersonMixing mixing = new AndersonMixing(0.1);
        double[] x = {5, 5};
        for (int step = 0; step < 10; step++) {
            double[] plain = slow(x);
            x = mixing.next(x, plain);
            assertArrayEquals(plain, x, 0.1 + 1e-12);
        }
    }
}
