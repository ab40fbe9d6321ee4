package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.blr.results.groups.GroupDifference;
import org.blr.tests.groups.GroupCalibration.Year;
import org.junit.jupiter.api.Test;

/** A small run of the calibration study. Its bounds allow for that. */
class GroupCalibrationTest {
    private static final Year USUAL = new Year(15, 8, 0, 1);

    @Test
    void equalGroupsAreSeldomCalledDifferent() {
        assertEquals(0.055, GroupCalibration.calledDifferent(300, USUAL, USUAL, GroupDifference::curvesMm), 0.025);
        assertEquals(0.04, GroupCalibration.calledDifferent(300, USUAL, USUAL, GroupDifference::matchedMm), 0.03);
    }

    @Test
    void aGainIsFound() {
        assertTrue(GroupCalibration.calledDifferent(30, USUAL, new Year(15, 8, 0, 0.6), GroupDifference::matchedMm)
                >= 0.9);
    }
}
