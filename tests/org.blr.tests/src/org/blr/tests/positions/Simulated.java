package org.blr.tests.positions;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.compare.Comparing;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.base.support.Positions;
import org.blr.findings.LocalAxis;
import org.blr.io.SessionSink;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.model.Studies;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Comparison;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Campaign.Schedule;
import org.blr.simulation.Networks;
import org.blr.simulation.SimulatedSession;
import org.blr.simulation.SimulatedSession.Observed;
import org.blr.simulation.StationTruth;
import org.blr.study.merge.Merging;
import org.blr.tests.support.Cli;

/** Simulated campaigns, taken through the analysis. */
final class Simulated {
    static final double START_MJD = 58085;

    /** Changes one simulated position. */
    interface Tampering {
        Position apply(int session, Observed station);
    }

    private Simulated() {}

    /** CONT17's stations, with errors of 2 and 6 mm. */
    static Campaign campaign(int sessions, double intervalDays, double missing, long seed) {
        return Campaign.uniform(
                Networks.named("cont17"),
                2,
                6,
                new Schedule(sessions, START_MJD, intervalDays, missing),
                Noise.seeded(seed));
    }

    /** Positions, from which the lengths follow. */
    static Solution solution(Campaign campaign, Tampering tampering) {
        return solutionOf(
                campaign,
                (index, sink) -> campaign.session(index)
                        .stations()
                        .forEach(station -> sink.position(
                                0,
                                station.name(),
                                tampering.apply(index, station).toArray(),
                                SimulatedSession.AXES.stream()
                                        .mapToDouble(station::sigmaMm)
                                        .toArray())));
    }

    static Position moved(Observed station, LocalAxis axis, double mm) {
        return station.position().plus(station.axes()[axis.ordinal()].times(mm / 1000));
    }

    /** Translates and rotates each session at random. At the Earth's surface, both are about this large. */
    static Tampering randomDatum(double sizeM) {
        return (session, station) -> {
            SplittableRandom random = new SplittableRandom(session);
            double[] frame =
                    DoubleStream.generate(random::nextGaussian).limit(6).toArray();
            double[] change = IntStream.range(0, 3)
                    .mapToDouble(axis ->
                            sizeM * SemidefiniteSolver.dot(Positions.rigidMotions(station.position(), axis), frame))
                    .toArray();
            return station.position().plus(new Position(change[0], change[1], change[2]));
        };
    }

    static Repeatabilities table(Solution solution, Study decisions) {
        return Cli.analyzer().reduce(solution, decisions);
    }

    static PositionAnalysis positions(Solution solution, Study decisions) {
        return AdjustedPositions.findings(table(solution, decisions), Progress.NONE)
                .analysis()
                .orElseThrow();
    }

    static PositionAnalysis positions(Campaign campaign, Study decisions) {
        return positions(campaign.toSolution("simulated"), decisions);
    }

    static Study with(Consumer<Settings> change) {
        Study study = Studies.empty();
        change.accept(study.getSettings());
        return study;
    }

    /** A name that is null matches all. */
    static Exclusion exclusion(String station, String session) {
        Exclusion exclusion = StudyFactory.eINSTANCE.createExclusion();
        exclusion.setStation(station);
        exclusion.setSession(session);
        return exclusion;
    }

    static Solution lengthsAlone(Campaign campaign) {
        return placing(campaign, station -> false);
    }

    /** All lengths, and the positions of the stations that match. */
    static Solution placing(Campaign campaign, Predicate<String> placed) {
        return mixed(campaign, campaign, placed);
    }

    /** The lengths of one campaign, and those positions of another that match. */
    static Solution mixed(Campaign ofLengths, Campaign ofPositions, Predicate<String> placed) {
        return solutionOf(ofLengths, (index, sink) -> {
            ofLengths
                    .session(index)
                    .forEachLength((station1, station2, lengthMm, sigmaMm) ->
                            sink.length(0, station1, station2, lengthMm, sigmaMm));
            ofPositions.session(index).stations().stream()
                    .filter(station -> placed.test(station.name()))
                    .forEach(station ->
                            sink.place(0, station.name(), station.position().toArray(), station.formalMm()));
        });
    }

    private static Solution solutionOf(Campaign campaign, BiConsumer<Integer, SessionSink> rows) {
        FileContent content = new FileContent("simulated", ImportOptions.NONE);
        content.setFormat("simulation");
        for (int index = 0; index < campaign.schedule().sessions(); index++) {
            SimulatedSession session = campaign.session(index);
            rows.accept(index, content.session(session.name(), Epochs.instant(session.epochMjd())));
        }
        return Merging.solutionOf("simulated", content);
    }

    static SolutionFindings findings(Solution solution, Study decisions) {
        return Cli.service(AnalysisService.class).analyze(table(solution, decisions), Progress.NONE);
    }

    static Comparison.Difference difference(Solution before, Solution after) {
        Analyzer analyzer = Cli.analyzer();
        return Comparing.of(
                        List.of(table(before, Studies.empty()), table(after, Studies.empty())),
                        table -> analyzer.analyze(table, List.of(), false),
                        Progress.NONE)
                .differences()
                .getFirst();
    }

    static Exclusion ofBaseline(String name) {
        Exclusion exclusion = exclusion(null, null);
        exclusion.setBaseline(name);
        return exclusion;
    }

    /** The campaign with one station off in one session, by east, north and up. */
    static Campaign offOnce(Campaign campaign, String name, int session, double... sizeMm) {
        double mjd = campaign.session(session).epochMjd();
        return campaign.with(
                name,
                station -> station.withJump(new StationTruth.Jump(mjd - 0.1, sizeMm))
                        .withJump(new StationTruth.Jump(
                                mjd + 0.1, Arrays.stream(sizeMm).map(mm -> -mm).toArray())));
    }
}
