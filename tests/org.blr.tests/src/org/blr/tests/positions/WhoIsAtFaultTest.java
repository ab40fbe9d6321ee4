package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.Diagnosis;
import org.blr.results.Misfits;
import org.blr.results.SessionScore;
import org.blr.results.SolutionFindings;
import org.blr.results.StationRank;
import org.blr.results.StationShare;
import org.blr.results.series.Repeatability;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.simulation.StationTruth;
import org.junit.jupiter.api.Test;

/** The one rule that names the worst station and session, with positions and without. */
class WhoIsAtFaultTest {
    private static List<Solution> bothKinds(Campaign campaign) {
        return List.of(campaign.toSolution("simulated"), Simulated.lengthsAlone(campaign));
    }

    private static List<String> order(SolutionFindings findings) {
        return findings.stationFindings().ranks().stream()
                .map(StationRank::station)
                .toList();
    }

    /** Up and down by this much from day to day, and with no other error to speak of. */
    private static StationTruth zigzag(StationTruth station, double sizeMm) {
        StationTruth moving = station.withErrors(2, 2);
        for (int day = 1; day < 50; day++) {
            moving = moving.withJump(new StationTruth.Jump(
                    Simulated.START_MJD + day, new double[] {0, 0, day % 2 == 0 ? 2 * sizeMm : -2 * sizeMm}));
        }
        return moving;
    }

    @Test
    void fiveNoisySessionsDoNotOutrankFiftyBadOnes() {
        Campaign campaign = Simulated.campaign(50, 1, 0, 3)
                .with("KOKEE", station -> zigzag(station, 25))
                .with("HOBART26", station -> zigzag(station, 26));
        Study study = Studies.empty();
        IntStream.range(5, 50)
                .forEach(session -> study.getExclusions()
                        .add(Simulated.exclusion(
                                "HOBART26", campaign.session(session).name())));
        for (Solution solution : bothKinds(campaign)) {
            SolutionFindings findings = Simulated.findings(solution, study);
            List<StationRank> ranks = findings.stationFindings().ranks();
            assertEquals(List.of("KOKEE", "HOBART26"), order(findings).subList(0, 2));
            assertTrue(ranks.get(1).errorMm() > ranks.getFirst().errorMm());
            assertEquals(Optional.of("KOKEE"), findings.worstStation());
        }
    }

    @Test
    void anEvenNetworkHasNoWorstStationOrSessionHoweverLongItObserves() {
        for (int sessions : new int[] {15, 300}) {
            for (Solution solution : bothKinds(Simulated.campaign(sessions, 1, 0.1, 2))) {
                SolutionFindings findings = Simulated.findings(solution, Studies.empty());
                assertEquals(Optional.empty(), findings.worstStation());
                assertEquals(Optional.empty(), findings.worstSession());
            }
        }
    }

    @Test
    void aRemoteStationIsNotBlamedForItsLongBaselines() {
        Campaign all = Simulated.campaign(300, 1, 0, 4);
        List<String> names =
                List.of("MATERA", "NYALES20", "ONSALA60", "WETTZELL", "YEBES40M", "ZELENCHK", "HART15M", "HOBART26");
        Campaign campaign = new Campaign(
                all.stations().stream()
                        .filter(station -> names.contains(station.name()))
                        .toList(),
                all.schedule(),
                all.noise());
        assertEquals(
                Optional.empty(),
                Simulated.findings(Simulated.lengthsAlone(campaign), Studies.empty())
                        .worstStation());
    }

    @Test
    void theModelsThatAreAskedForChangeNoRank() {
        for (Solution solution :
                bothKinds(Simulated.campaign(20, 1, 0.2, 5).with("BADARY", station -> station.withErrors(5, 20)))) {
            SolutionFindings plain = Simulated.findings(solution, Studies.empty());
            assertEquals(Optional.of("BADARY"), plain.worstStation());
            for (String model : List.of("stations", "linear", "all")) {
                SolutionFindings other = Simulated.findings(
                        solution,
                        Simulated.with(settings -> settings.getModels().add(model)));
                assertEquals(
                        plain.stationFindings().ranks(), other.stationFindings().ranks(), model);

                assertEquals(
                        plain.stationFindings().check(), other.stationFindings().check(), model);
                assertEquals(
                        plain.sessionFindings().scores(),
                        other.sessionFindings().scores(),
                        model);
            }
        }
    }

    @Test
    void aStationWithLengthsAloneIsRankedAmongThoseWithPositions() {
        Campaign campaign = Simulated.campaign(30, 1, 0, 6).with("KOKEE", station -> station.withErrors(8, 30));
        SolutionFindings findings =
                Simulated.findings(Simulated.placing(campaign, station -> !station.equals("KOKEE")), Studies.empty());
        assertEquals(Optional.of("KOKEE"), findings.worstStation());
        assertEquals(
                List.of("KOKEE"),
                findings.stationFindings().ranks().stream()
                        .filter(rank -> !rank.fromPositions())
                        .map(StationRank::station)
                        .toList());
        assertTrue(findings.problems().stream()
                .anyMatch(problem ->
                        problem.message().matches("errors in east, north and up.* none are given for KOKEE")));
    }

    @Test
    void aBadSessionIsNamedWithItsStationAndShowsAmongTheMisfits() {
        Campaign campaign = Simulated.campaign(40, 1, 0, 7);
        Campaign off = Simulated.offOnce(campaign, "MATERA", 11, 30, 0, 90);
        for (Solution solution : bothKinds(off)) {
            SolutionFindings findings = Simulated.findings(solution, Studies.empty());
            assertEquals(Optional.of(campaign.session(11).name()), findings.worstSession());
            assertEquals(
                    "MATERA", findings.sessionFindings().scores().getFirst().station());
            Misfits misfits = findings.misfits(14);
            assertEquals(
                    List.of("MATERA@11"),
                    misfits.stations().stream()
                            .flatMap(station -> station.sessions().stream()
                                    .filter(misfit -> misfit.sizeMm() > 6 * misfits.usualMm())
                                    .map(misfit -> station.station() + "@" + misfit.session()))
                            .toList());
        }
    }

    @Test
    void neitherEndOfALoneBaselineIsBlamed() {
        Campaign campaign = Simulated.campaign(100, 1, 0, 8).with("KOKEE", station -> station.withErrors(20, 60));
        Study study = Studies.empty();
        Solution solution = Simulated.lengthsAlone(campaign);
        solution.getBaselines().stream()
                .map(Studies::nameOf)
                .filter(name -> name.contains("KOKEE") != name.contains("MATERA"))
                .forEach(name -> study.getExclusions().add(Simulated.ofBaseline(name)));
        SolutionFindings findings = Simulated.findings(solution, study);
        assertEquals(Optional.empty(), findings.worstStation());
        assertEquals(
                List.of("KOKEE", "MATERA"),
                findings.stationFindings().shares().stream()
                        .filter(share -> !share.determined())
                        .map(StationShare::station)
                        .toList());
    }

    @Test
    void aQuietSpokeClearsTheHubOfAStar() {
        Campaign campaign = Simulated.campaign(100, 1, 0, 9).with("KOKEE", station -> station.withErrors(20, 60));
        Solution solution = Simulated.lengthsAlone(campaign);
        Study study = Studies.empty();
        solution.getBaselines().stream()
                .map(Studies::nameOf)
                .filter(name -> !name.contains("WETTZELL"))
                .forEach(name -> study.getExclusions().add(Simulated.ofBaseline(name)));
        assertEquals(Optional.of("KOKEE"), Simulated.findings(solution, study).worstStation());
    }

    @Test
    void aStationWithLengthsAloneOutranksQuietOnesWhoseThreeDimensionalErrorIsLarger() {
        Campaign campaign = Simulated.campaign(200, 1, 0, 6);
        Campaign round = new Campaign(
                campaign.stations().stream()
                        .map(station ->
                                station.name().equals("KOKEE") ? station.withErrors(9, 9) : station.withErrors(6, 6))
                        .toList(),
                campaign.schedule(),
                campaign.noise());
        SolutionFindings findings =
                Simulated.findings(Simulated.placing(round, station -> !station.equals("KOKEE")), Studies.empty());
        List<StationRank> ranks = findings.stationFindings().ranks();
        assertEquals(Optional.of("KOKEE"), findings.worstStation());
        assertTrue(ranks.get(1).leastMm() > ranks.getFirst().leastMm());
    }

    @Test
    void aHubAddsNoMoreThanItsQuietestBaselineHas() {
        Campaign campaign = Simulated.campaign(200, 1, 0, 9)
                .with("KOKEE", station -> station.withErrors(20, 40))
                .with("HOBART26", station -> station.withErrors(20, 40));
        Solution solution = Simulated.lengthsAlone(campaign);
        Study study = Studies.empty();
        solution.getBaselines().stream()
                .map(Studies::nameOf)
                .filter(name -> !name.matches("(KOKEE|HOBART26|WARK12M)/WETTZELL"))
                .forEach(name -> study.getExclusions().add(Simulated.ofBaseline(name)));
        SolutionFindings findings = Simulated.findings(solution, study);
        double quietestMm = findings.table().rows().stream()
                .mapToDouble(Repeatability::wrmsMm)
                .min()
                .orElseThrow();
        StationShare hub = findings.stationFindings().shares().getLast();
        assertEquals("WETTZELL", hub.station());
        assertTrue(hub.valueMm() < 1.01 * quietestMm && hub.interval().high() < 1.15 * quietestMm, hub.toString());
    }

    @Test
    void theCauseIsWeakSessionsIfTheFormalErrorsAreAsLargeAndElseNoise() {
        Campaign even = Simulated.campaign(60, 1, 0, 10);
        for (Solution solution : bothKinds(even.with("KOKEE", station -> station.withErrors(6, 18)))) {
            assertEquals(
                    Optional.of(Diagnosis.Cause.WEAK_SESSIONS),
                    Simulated.findings(solution, Studies.empty()).diagnosis().cause());
        }
        Random random = new Random(1);
        Campaign noisy = even;
        for (int session = 0; session < 60; session++) {
            noisy = Simulated.offOnce(noisy, "KOKEE", session, 0, 0, 18 * random.nextGaussian());
        }
        for (Solution solution : bothKinds(noisy)) {
            assertEquals(
                    Optional.of(Diagnosis.Cause.NOISE),
                    Simulated.findings(solution, Studies.empty()).diagnosis().cause());
        }
    }

    @Test
    void cleanIntensivesSeldomGetAWorstSession() {
        for (int sessions : new int[] {10, 200}) {
            double[] named = new PositionCalibration(
                            Networks.of(List.of("KOKEE", "WETTZELL"), Map.of()), Campaign.Schedule.daily(sessions), 100)
                    .named(1, false);
            assertTrue(named[3] <= 0.1, sessions + " sessions: " + named[3]);
        }
    }

    @Test
    void aSessionCanHaveSeveralStationsAtFaultAndSaysWhenOutliersEmptyIt() {
        Campaign campaign = Simulated.campaign(30, 1, 0, 11);
        Campaign two = Simulated.offOnce(Simulated.offOnce(campaign, "KOKEE", 5, 0, 0, 300), "MATERA", 5, 0, 0, 200);
        for (Solution solution : bothKinds(two)) {
            assertEquals(
                    List.of("KOKEE", "MATERA"),
                    Simulated.findings(solution, Studies.empty())
                            .sessionFindings()
                            .worst()
                            .orElseThrow()
                            .stations()
                            .stream()
                            .sorted()
                            .toList());
        }
        Solution swollen = Simulated.solution(
                campaign, (session, station) -> station.position().times(session == 5 ? 1 + 1e-6 : 1));
        SessionScore last = Simulated.findings(swollen, Simulated.with(settings -> settings.setOutlierFactor(4)))
                .sessionFindings()
                .scores()
                .getLast();
        assertTrue(last.isEmptied());
        assertEquals(91, last.outliers());
    }

    @Test
    void cleanSmallNetworksSeldomGetAWorstSessionOrADisagreement() {
        double[] named = new PositionCalibration(
                        Networks.of(List.of("BADARY", "FORTLEZA", "HART15M", "HOBART26", "KOKEE"), Map.of()),
                        new Campaign.Schedule(100, Simulated.START_MJD, 7, 0),
                        40)
                .named(1, true);
        assertTrue(named[3] <= 0.1 && named[6] <= 0.05, Arrays.toString(named));
    }
}
