package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blr.findings.LocalAxis;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.Verdict;
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Networks;
import org.junit.jupiter.api.Test;

/** Comparing solutions station by station, in east, north and up. */
class PositionChangesTest {
    private static Campaign variant(Campaign campaign, int variant) {
        return new Campaign(
                campaign.stations(),
                campaign.schedule(),
                new Noise(campaign.noise().seed(), 1, 0, variant, 0.1));
    }

    @Test
    void theStationAndDirectionThatImprovedAreFound() {
        Campaign campaign = Simulated.campaign(40, 1, 0.1, 1);
        PositionChanges changes = Simulated.difference(
                        variant(campaign, 0)
                                .with("KOKEE", station -> station.withErrors(2, 12))
                                .toSolution("before"),
                        variant(campaign, 1).toSolution("after"))
                .positions()
                .orElseThrow();
        PositionChanges.OfAxis best = changes.stations().stream()
                .min(Comparator.comparingDouble(own -> own.change().ratio()))
                .orElseThrow();
        assertEquals(
                List.of("KOKEE", LocalAxis.UP, Verdict.BETTER),
                List.of(best.station(), best.axis(), best.change().verdict()));
        assertTrue(best.change().interval().holds(0.5), best.toString());
        assertEquals(best.afterMm() / best.beforeMm(), best.change().ratio(), 1e-12);
    }

    @Test
    void equalSolutionsAreSeldomCalledDifferent() {
        assertEquals(
                0.05,
                new PositionCalibration(
                                Networks.named("cont17"), new Campaign.Schedule(20, Simulated.START_MJD, 1, 0.2), 15)
                        .calledDifferent(1)[0],
                0.03);
    }

    @Test
    void onlyThePositionsThatBothHaveCountAndTheirDatumsDoNot() {
        Campaign campaign = Simulated.campaign(20, 1, 0, 2);
        PositionChanges changes = Simulated.difference(
                        Simulated.solution(campaign, Simulated.randomDatum(0)),
                        Simulated.solution(Simulated.campaign(12, 1, 0, 2), Simulated.randomDatum(0.5)))
                .positions()
                .orElseThrow();
        assertEquals(3 * 14, changes.stations().size());
        for (PositionChanges.OfAxis own : changes.stations()) {
            assertEquals(12, own.sessions());
            assertEquals(1, own.change().ratio(), 1e-3);
            assertEquals(Verdict.IDENTICAL, own.change().verdict());
        }
    }

    @Test
    void aSolutionOfLengthsAloneIsComparedByItsLengths() {
        Campaign campaign = Simulated.campaign(15, 1, 0, 3);
        Comparison.Difference difference = Simulated.difference(
                campaign.toSolution("before"),
                Simulated.lengthsAlone(campaign.with("KOKEE", station -> station.withErrors(10, 30))));
        assertEquals(Optional.empty(), difference.positions());
        assertEquals(new ChangeCounts(0, 13, 78), difference.counts());
    }
}
