package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.blr.analysis.AnalysisService;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Direction;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.StationTruth;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.Test;

/** Velocities, steps, annual terms and post-seismic motion of single stations, against simulated truth. */
class StationMotionTest {
    private static final double QUAKE_MJD = Simulated.START_MJD + 500;
    private static final double[] VELOCITY = {20, -15, 3};

    private static StationMotion motion(PositionAnalysis analysis, String station) {
        return analysis.motionOf(station).orElseThrow();
    }

    private static Study withBreak() {
        Study study = Studies.empty();
        Break quake = StudyFactory.eINSTANCE.createBreak();
        quake.setStation("MATERA");
        quake.setEpochMjd(QUAKE_MJD);
        study.getBreaks().add(quake);
        return study;
    }

    private static Campaign moving(int sessions, double intervalDays, long seed) {
        return Simulated.campaign(sessions, intervalDays, 0.2, seed)
                .with("KOKEE", station -> station.withVelocity(VELOCITY))
                .with(
                        "MATERA",
                        station -> station.withJump(new StationTruth.Jump(QUAKE_MJD, new double[] {100, 0, -40})));
    }

    @Test
    void velocitiesStepsAndAnnualTermsAreThoseOfTheFilesFrame() {
        Study study = withBreak();
        study.getSettings().setAnnual(true);
        PositionAnalysis analysis = Simulated.positions(
                moving(300, 5, 1).with("WETTZELL", station -> station.withAnnual(new double[] {5, 0, 12})), study);
        for (LocalAxis axis : LocalAxis.values()) {
            assertEquals(
                    VELOCITY[axis.ordinal()],
                    motion(analysis, "KOKEE").along(axis).rateMmPerYear().value(),
                    1);
            assertEquals(
                    0, motion(analysis, "HOBART26").along(axis).rateMmPerYear().value(), 1);
        }
        assertEquals(
                100,
                motion(analysis, "MATERA")
                        .along(LocalAxis.EAST)
                        .terms()
                        .steps()
                        .getFirst()
                        .sizeMm()
                        .value(),
                1.5);
        assertFalse(motion(analysis, "KOKEE").along(LocalAxis.EAST).isFrameUncertain());
        assertEquals(
                5,
                motion(analysis, "WETTZELL").along(LocalAxis.EAST).trajectory().amplitudeMm(1),
                0.5);
        assertEquals(
                12,
                motion(analysis, "WETTZELL").along(LocalAxis.UP).trajectory().amplitudeMm(1),
                1.5);
        assertEquals(
                2,
                analysis.errorsOf("MATERA").orElseThrow().sigma(LocalAxis.EAST).valueMm(),
                0.3);
    }

    @Test
    void theErrorsOfRatesAndStepsHoldTheTruthWhereTheFrameIsNoisy() {
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 30; seed++) {
            int offset = 1000 * seed;
            Solution solution = Simulated.solution(
                    moving(40, 25, seed),
                    (session, station) -> Simulated.randomDatum(0.01).apply(offset + session, station));
            PositionAnalysis analysis = Simulated.positions(solution, withBreak());
            assertTrue(motion(analysis, "KOKEE")
                            .along(LocalAxis.EAST)
                            .rateMmPerYear()
                            .sigma()
                    > motion(analysis, "KOKEE").along(LocalAxis.EAST).relativeRateSigmaMmPerYear());
            for (LocalAxis axis : LocalAxis.values()) {
                Measured rate = motion(analysis, "KOKEE").along(axis).rateMmPerYear();
                rates.accept(Math.pow((rate.value() - VELOCITY[axis.ordinal()]) / rate.sigma(), 2));
                Measured step = motion(analysis, "MATERA")
                        .along(axis)
                        .terms()
                        .steps()
                        .getFirst()
                        .sizeMm();
                steps.accept(Math.pow((step.value() - new double[] {100, 0, -40}[axis.ordinal()]) / step.sigma(), 2));
            }
        }
        assertEquals(1, Math.sqrt(rates.getAverage()), 0.2);
        assertEquals(1, Math.sqrt(steps.getAverage()), 0.2);
    }

    @Test
    void oneWildDatumDoesNotTiltTheVelocities() {
        Solution solution = Simulated.solution(
                moving(100, 10, 2),
                (session, station) ->
                        Simulated.randomDatum(session == 98 ? 5 : 0).apply(session, station));
        assertEquals(
                VELOCITY[0],
                motion(Simulated.positions(solution, withBreak()), "KOKEE")
                        .along(LocalAxis.EAST)
                        .rateMmPerYear()
                        .value(),
                1);
    }

    @Test
    void postSeismicMotionIsRemovedAndDrawnAgain() {
        Campaign campaign = Simulated.campaign(100, 10, 0, 3);
        DoubleUnaryOperator slipMm = mjd -> 80 * Math.log1p(Math.max(0, mjd - QUAKE_MJD) / 365.25 / 0.1);
        Solution slipping = Simulated.solution(
                campaign,
                (session, station) -> Simulated.moved(
                        station,
                        LocalAxis.NORTH,
                        station.name().equals("KASHIM11")
                                ? slipMm.applyAsDouble(campaign.session(session).epochMjd())
                                : 0));
        Study study = Studies.empty();
        PostSeismicTerm term = StudyFactory.eINSTANCE.createPostSeismicTerm();
        term.setStation("KASHIM11");
        term.setEarthquakeMjd(QUAKE_MJD);
        term.setDirection(Direction.NORTH);
        term.setLogarithmic(true);
        term.setAmplitudeMm(80);
        term.setRelaxationYears(0.1);
        study.getPostSeismicTerms().add(term);
        StationMotion found = motion(Simulated.positions(slipping, study), "KASHIM11");
        assertEquals(
                Simulated.positions(campaign, Studies.empty())
                        .errorsOf("KASHIM11")
                        .orElseThrow()
                        .total()
                        .valueMm(),
                found.errors().total().valueMm(),
                1e-3);
        assertEquals(
                slipMm.applyAsDouble(campaign.session(99).epochMjd()),
                found.offsetMm(LocalAxis.NORTH, 99) - found.offsetMm(LocalAxis.NORTH, 0),
                8);
    }

    @Test
    void positionsThatAreLeftOutAreStillAligned() {
        Campaign campaign = Simulated.campaign(30, 1, 0, 4);
        Solution solution = Simulated.solution(
                campaign,
                (session, station) -> Simulated.moved(
                                station, LocalAxis.UP, station.name().equals("KOKEE") && session == 3 ? 300 : 0)
                        .plus(new Position(session, 0, 0)));
        Study study = Studies.empty();
        study.getExclusions()
                .add(Simulated.exclusion("KOKEE", campaign.session(3).name()));
        study.getExclusions().add(Simulated.exclusion(null, campaign.session(4).name()));
        AlignedPositions kokee =
                motion(Simulated.positions(solution, study), "KOKEE").aligned();
        assertFalse(kokee.isAdjusted(3) || kokee.isAdjusted(4));
        assertEquals(300, kokee.residualMm(LocalAxis.UP, 3), 20);
        assertEquals(0, kokee.distanceMm(4), 20);
    }

    @Test
    void ratesShowProgressThatMovesAndCanBeStopped() {
        Repeatabilities table = Simulated.table(
                Simulated.campaign(20, 30, 0, 1).toSolution("simulated"),
                Simulated.with(settings -> settings.setRates(true)));
        AnalysisService service = Cli.service(AnalysisService.class);
        Set<Integer> counts = ConcurrentHashMap.newKeySet();
        service.analyze(table, (task, done, total) -> {
                    if (task.contains("velocities")) {
                        counts.add(done);
                    }
                })
                .complete();
        assertEquals(14, counts.size());
        assertThrows(
                CancellationException.class,
                () -> service.analyze(table, (task, done, total) -> {
                            if (task.contains("velocities")) {
                                throw new CancellationException();
                            }
                        })
                        .complete());
    }
}
