package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.results.StationFault;
import org.blr.results.Verdicts;
import org.blr.simulation.Campaign;
import org.blr.simulation.StationTruth;
import org.junit.jupiter.api.Test;

/** The watch on simulated weekly sessions with errors of 2 and 6 mm. {@code -Dblr.watches=200} tries more of them. */
class WatchTest {
    private static final int TRIALS = Integer.getInteger("blr.watches", 20);
    private static final int TWO_YEARS = 104;
    private static final int WEEKS = 156;

    private static List<StationFault> faults(Campaign campaign) {
        Solution solution = campaign.toSolution("simulated");
        Verdicts verdicts =
                Simulated.findings(solution, Studies.empty()).blunders().verdicts();
        return solution.getStations().stream()
                .flatMap(station -> verdicts.faultsOf(station.getName()).stream())
                .toList();
    }

    @Test
    void aStepOfThreeErrorsIsToldOnceWithinTenSessionsAndFalseFaultsAreRare() {
        int found = 0;
        int others = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Campaign clean = Simulated.campaign(WEEKS, 7, 0, seed);
            double stepMjd = clean.session(TWO_YEARS).epochMjd() - 1;
            double[] sizeMm = new double[3];
            sizeMm[seed % 3] = (seed % 2 == 0 ? 3 : -3) * (seed % 3 == 2 ? 6 : 2);
            String moved = List.of("KOKEE", "WETTZELL", "HOBART26", "FORTLEZA", "MATERA")
                    .get(seed % 5);
            List<StationFault> all =
                    faults(clean.with(moved, station -> station.withJump(new StationTruth.Jump(stepMjd, sizeMm))));
            List<Double> weeksAfter = all.stream()
                    .filter(fault -> fault.station().equals(moved))
                    .map(fault -> (fault.alarm().getEpochMjd() - stepMjd) / 7)
                    .toList();
            found += weeksAfter.size() == 1 && weeksAfter.getFirst() > 0 && weeksAfter.getFirst() < 10 ? 1 : 0;
            others += all.size() - weeksAfter.size();
        }
        // The watch begins after 47 weeks, and 13 stations do not move.
        double stationYears = TRIALS * 13 * (WEEKS - 47) / 52.0;
        System.out.println(
                "Steps told: " + found + " of " + TRIALS + "; false faults: " + others + " in " + stationYears);
        assertTrue(found >= 0.8 * TRIALS, found + " of " + TRIALS);
        assertTrue(others < 0.1 * stationYears, others + " in " + stationYears);
    }

    @Test
    void aStationThatHasMovedIsWatchedAgainInItsNewPlace() {
        Campaign clean = Simulated.campaign(4 * 52, 7, 0, 1);
        List<StationFault> faults = faults(clean.with(
                        "KOKEE",
                        station -> station.withJump(new StationTruth.Jump(
                                        clean.session(70).epochMjd() - 1, new double[] {0, 0, 40}))
                                .withJump(new StationTruth.Jump(
                                        clean.session(180).epochMjd() - 1, new double[] {-15, 0, 0}))))
                .stream()
                .filter(fault -> fault.station().equals("KOKEE"))
                .toList();
        assertEquals(
                List.of(LocalAxis.UP, LocalAxis.EAST),
                faults.stream().map(StationFault::axis).toList());
        assertEquals(
                List.of(false, true), faults.stream().map(StationFault::lasts).toList());
        assertEquals(40, faults.getFirst().size(), 10);
        assertEquals(-15, faults.getLast().size(), 5);
    }
}
