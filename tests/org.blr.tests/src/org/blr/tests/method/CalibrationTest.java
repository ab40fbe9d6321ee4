package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** A small run of the calibration study. Its bounds allow for that. */
class CalibrationTest {
    @Test
    void likelihoodIsUnbiasedAndItsIntervalsHold() {
        Calibration.Accuracy accuracy = new Calibration(200).accuracy(Calibration.Case.PLAIN);
        assertArrayEquals(new double[] {1, 1}, accuracy.meanOverTruth(), 0.03);
        assertArrayEquals(new double[] {0.95, 0.95}, accuracy.coverage(), 0.04);
    }

    @Test
    void comparisonsKeepTheirLevelAndFindAGain() {
        assertEquals(0.05, new Calibration(200).calledDifferent(1, 0.1), 0.035);
        assertTrue(new Calibration(50).calledDifferent(0.85, 0.1) >= 0.8);
    }

    @Test
    void aPoorStationIsFoundAndAUniformNetworkIsLeftInPeace() {
        assertArrayEquals(new double[] {1, 1}, new Calibration(28).plantedStation(3), 0.15);
        assertTrue(new Calibration(28).plantedStation(1)[1] < 0.25);
    }

    @Test
    void cleanSeriesSeldomGetABreak() {
        assertTrue(new Calibration(60).falseBreaks(40) <= 0.05);
    }
}
