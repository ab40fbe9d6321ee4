package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Alignment;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.numerics.Median;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Campaign.Schedule;
import org.blr.simulation.Networks;
import org.blr.simulation.StationTruth;
import org.junit.jupiter.api.Test;

/** Station errors in east, north and up, against closed forms and simulated truth. */
class PositionErrorsTest {
    private static double[] sigmasMm(PositionAnalysis analysis) {
        return analysis.errors().stream()
                .flatMap(station -> station.components().stream())
                .mapToDouble(part -> part.sigma().valueMm())
                .toArray();
    }

    private static double[] scalesPpb(PositionAnalysis analysis) {
        return analysis.scales().stream()
                .mapToDouble(scale -> scale.ppb().value())
                .toArray();
    }

    @Test
    void withoutAlignmentTheErrorIsTheSampleDeviation() {
        Solution zigzag = Simulated.solution(
                Simulated.campaign(10, 1, 0, 1),
                (session, station) ->
                        station.apriori().plus(station.axes()[2].times(session % 2 == 0 ? 0.003 : -0.003)));
        PositionErrors kokee = Simulated.positions(
                        zigzag, Simulated.with(settings -> settings.setAlign(Alignment.NONE)))
                .errorsOf("KOKEE")
                .orElseThrow();
        Sigma up = kokee.sigma(LocalAxis.UP);
        assertEquals(3, kokee.wrmsMm(LocalAxis.UP), 1e-5);
        assertEquals(Math.sqrt(90.0 / 9), up.valueMm(), 1e-4);
        // The 97.5 and 2.5 % points of χ² with 9 degrees of freedom.
        assertEquals(Math.sqrt(90 / 19.0228), up.interval().low(), 1e-4);
        assertEquals(Math.sqrt(90 / 2.70039), up.interval().high(), 1e-4);
        assertEquals(0, kokee.sigma(LocalAxis.EAST).valueMm(), 0.02);
    }

    @Test
    void shiftingAndTurningEachSessionChangesNothing() {
        Campaign campaign = Simulated.campaign(40, 25, 0.3, 2).with("HOBART26", station -> station.withErrors(8, 30));
        Solution plain = Simulated.solution(campaign, Simulated.randomDatum(0));
        Solution moved = Simulated.solution(campaign, Simulated.randomDatum(1));
        for (Alignment alignment : List.of(Alignment.RIGID, Alignment.SIMILARITY)) {
            for (boolean annual : List.of(false, true)) {
                Study study = Simulated.with(settings -> {
                    settings.setAlign(alignment);
                    settings.setAnnual(annual);
                });
                PositionAnalysis before = Simulated.positions(plain, study);
                PositionAnalysis after = Simulated.positions(moved, study);
                assertArrayEquals(sigmasMm(before), sigmasMm(after), 1e-3);
                assertArrayEquals(scalesPpb(before), scalesPpb(after), 1e-3);
            }
        }
    }

    @Test
    void aSessionsScaleIsFoundAndSimilarityRemovesIt() {
        Campaign campaign = Simulated.campaign(30, 1, 0.1, 3);
        Solution plain = Simulated.solution(campaign, (session, station) -> station.position());
        Solution scaled = Simulated.solution(
                campaign, (session, station) -> station.position().times(session == 7 ? 1 + 20e-9 : 1));
        Study similarity = Simulated.with(settings -> settings.setAlign(Alignment.SIMILARITY));
        assertArrayEquals(
                sigmasMm(Simulated.positions(plain, similarity)),
                sigmasMm(Simulated.positions(scaled, similarity)),
                1e-3);
        for (Study study : List.of(similarity, Studies.empty())) {
            double[] scales = scalesPpb(Simulated.positions(scaled, study));
            assertEquals(20, scales[7] - Median.of(scales), 0.7);
        }
    }

    @Test
    void networksWithNoStationInCommonAreAdjustedAsIfAlone() {
        Campaign campaign = Simulated.campaign(400, 1, 0, 4);
        Study study = Studies.empty();
        List<StationTruth> stations = campaign.stations();
        for (int session = 0; session < 400; session++) {
            for (int k = session % 2; k < stations.size(); k += 2) {
                study.getExclusions()
                        .add(Simulated.exclusion(
                                stations.get(k).name(),
                                campaign.session(session).name()));
            }
        }
        NetworkErrors network = Simulated.positions(campaign, study).network().orElseThrow();
        assertEquals(2, network.horizontal().valueMm(), 0.15);
        assertEquals(6, network.sigma(LocalAxis.UP).valueMm(), 0.3);
    }

    @Test
    void aNetworkOfAFewHundredMetresIsAligned() {
        SortedMap<String, Position> ties = new TreeMap<>();
        IntStream.range(0, 8)
                .forEach(k -> ties.put(
                        "TIE" + k, Position.geodetic(0.2 + 4e-5 * Math.cos(k), 0.85 + 3e-5 * Math.sin(2.0 * k))));
        Campaign campaign = Campaign.uniform(ties, 0.5, 1, Schedule.daily(200), Noise.seeded(5));
        NetworkErrors network = Simulated.positions(
                        Simulated.solution(campaign, Simulated.randomDatum(0.1)), Studies.empty())
                .network()
                .orElseThrow();
        assertEquals(0.5, network.horizontal().valueMm(), 0.03);
        assertEquals(1, network.sigma(LocalAxis.UP).valueMm(), 0.07);
    }

    @Test
    void positionsFollowTheExclusionsAndDatesOfTheirLengths() {
        Campaign campaign = Simulated.campaign(20, 1, 0, 6);
        Study study = Simulated.with(settings -> settings.setToMjd(Simulated.START_MJD + 15));
        study.getExclusions().add(Simulated.exclusion("KOKEE", null));
        study.getExclusions().add(Simulated.exclusion(null, campaign.session(0).name()));
        study.getExclusions()
                .add(Simulated.exclusion("MATERA", campaign.session(1).name()));
        study.getExclusions().add(Simulated.ofBaseline("BADARY/WETTZELL"));
        PositionAnalysis analysis = Simulated.positions(campaign, study);
        assertTrue(analysis.errorsOf("KOKEE").isEmpty());
        assertEquals(13, analysis.errorsOf("MATERA").orElseThrow().sessions());
        assertEquals(14, analysis.errorsOf("WETTZELL").orElseThrow().sessions());
        assertEquals(14, analysis.scales().size());
    }

    @Test
    void threeStationsOrTooFewSessionsGiveNoErrors() {
        Campaign all = Simulated.campaign(20, 1, 0, 7);
        Campaign three = new Campaign(all.stations().subList(0, 3), all.schedule(), all.noise());
        for (Campaign campaign : List.of(three, Simulated.campaign(4, 1, 0, 7))) {
            assertTrue(AdjustedPositions.findings(
                            Simulated.table(campaign.toSolution("simulated"), Studies.empty()), Progress.NONE)
                    .analysis()
                    .isEmpty());
        }
    }

    @Test
    void aShortSeriesAmongSeasonalOnesKeepsItsErrors() {
        double squares = 0;
        int campaigns = 20;
        for (int seed = 0; seed < campaigns; seed++) {
            Campaign campaign = Simulated.campaign(24, 45, 0, seed);
            Study study = Simulated.with(settings -> settings.setAnnual(true));
            IntStream.range(8, 24)
                    .forEach(session -> study.getExclusions()
                            .add(Simulated.exclusion(
                                    "MATERA", campaign.session(session).name())));
            squares += Math.pow(
                    Simulated.positions(campaign, study)
                            .errorsOf("MATERA")
                            .orElseThrow()
                            .total()
                            .valueMm(),
                    2);
        }
        assertEquals(Math.sqrt(4 + 4 + 36), Math.sqrt(squares / campaigns), 0.7);
    }

    @Test
    void errorsAreUnbiasedAndTheirIntervalsHoldWithMissingStationsAndAPoorOne() {
        List<PositionCalibration.Draw> draws = new PositionCalibration(
                        Networks.named("cont17"), new Schedule(40, Simulated.START_MJD, 7, 0.2), 42)
                .draws();
        for (LocalAxis axis : LocalAxis.values()) {
            PositionCalibration.Accuracy accuracy =
                    PositionCalibration.accuracy(draws, draw -> draw.component() == axis);
            assertEquals(1, accuracy.meanOverTruth(), 0.03);
            assertEquals(0.95, accuracy.coverage(), 0.03);
        }
        assertEquals(
                1,
                PositionCalibration.accuracy(draws, PositionCalibration.Draw::poor)
                        .meanOverTruth(),
                0.05);
    }

    @Test
    void turnsOfHundredsOfMetresChangeNothingEither() {
        Campaign campaign = Simulated.campaign(30, 10, 0.3, 8);
        Solution turned = Simulated.solution(campaign, (session, station) -> {
            double angle = 1e-4 * Math.sin(session * session);
            Position at = station.position();
            return new Position(
                    at.xM() * Math.cos(angle) - at.yM() * Math.sin(angle),
                    at.xM() * Math.sin(angle) + at.yM() * Math.cos(angle),
                    at.zM() + 10 * session);
        });
        assertArrayEquals(
                sigmasMm(Simulated.positions(campaign, Studies.empty())),
                sigmasMm(Simulated.positions(turned, Studies.empty())),
                1e-3);
    }

    @Test
    void aBlunderOfKilometresLeavesTheOtherStationsAlone() {
        Campaign campaign = Simulated.campaign(30, 1, 0, 9);
        Study without = Studies.empty();
        without.getExclusions().add(Simulated.exclusion("KOKEE", null));
        PositionAnalysis spoilt =
                Simulated.positions(Simulated.offOnce(campaign, "KOKEE", 3, 2e6, 2e6, 2e6), Studies.empty());
        for (PositionErrors clean : Simulated.positions(campaign, without).errors()) {
            assertEquals(
                    clean.total().valueMm(),
                    spoilt.errorsOf(clean.station()).orElseThrow().total().valueMm(),
                    0.05);
        }
    }

    @Test
    void aFewSmallSessionsNeverMakeTheAdjustmentDiverge() {
        List<PositionErrors> all = IntStream.range(0, 60)
                .mapToObj(seed -> Simulated.campaign(11, 30, 0.55, seed).toSolution("simulated"))
                .flatMap(solution ->
                        AdjustedPositions.findings(Simulated.table(solution, Studies.empty()), Progress.NONE)
                                .analysis()
                                .stream())
                .flatMap(positions -> positions.errors().stream())
                .toList();
        assertTrue(all.size() > 200);
        assertEquals(
                List.of(),
                all.stream()
                        .filter(station -> !(station.total().valueMm() < 100))
                        .toList());
    }

    @Test
    void oneBlunderWidensItsStationsInterval() {
        Campaign campaign = Simulated.offOnce(Simulated.campaign(40, 1, 0, 1), "KOKEE", 3, 0, 0, 60);
        Sigma up = Simulated.positions(campaign, Studies.empty())
                .errorsOf("KOKEE")
                .orElseThrow()
                .sigma(LocalAxis.UP);
        assertTrue(up.tailFreedom() < up.degreesOfFreedom() / 4, up.toString());
        assertTrue(up.interval().low() < 0.7 * up.valueMm(), up.toString());
    }
}
