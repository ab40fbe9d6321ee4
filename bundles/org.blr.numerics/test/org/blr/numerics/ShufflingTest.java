package org.blr.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ShufflingTest {
    @Test
    void fishersLadyTastingTea() {
        assertEquals(1.0 / 70, Shuffling.overlap(8, 4, 4, 4), 1e-12);
        assertEquals(17.0 / 70, Shuffling.overlap(8, 4, 4, 3), 1e-12);
        assertEquals(1, Shuffling.overlap(8, 0, 4, 0));
    }

    /** The value is that of SciPy's mannwhitneyu, by the asymptotic method. */
    @Test
    void theRankSumAgreesWithAnotherProgram() {
        assertEquals(
                0.1113469, Shuffling.rankSum(new double[] {19, 22, 16, 29, 24}, new double[] {20, 11, 17, 12}), 1e-6);
    }
}
