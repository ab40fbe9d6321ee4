package org.blr.tests.positions;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.analysis.positions.LocalAxis;
import org.blr.analysis.positions.PositionAnalysis;
import org.blr.analysis.positions.PositionFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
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
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Campaign.Schedule;
import org.blr.simulation.Networks;
import org.blr.simulation.SimulatedSession;
import org.blr.simulation.SimulatedSession.Observed;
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

    static Solution solution(Campaign campaign, Tampering tampering) {
        FileContent content = new FileContent("simulated", ImportOptions.NONE);
        content.setFormat("simulation");
        for (int index = 0; index < campaign.schedule().sessions(); index++) {
            SimulatedSession session = campaign.session(index);
            SessionSink sink = content.session(session.name(), Epochs.instant(session.epochMjd()));
            for (Observed station : session.stations()) {
                sink.position(
                        0,
                        station.name(),
                        tampering.apply(index, station).toArray(),
                        SimulatedSession.AXES.stream()
                                .mapToDouble(station::sigmaMm)
                                .toArray());
            }
        }
        return Merging.solutionOf("simulated", content);
    }

    static Position moved(Observed station, LocalAxis axis, double mm) {
        return station.position().plus(station.axes()[axis.ordinal()].times(mm / 1000));
    }

    /** Shifts and turns each session at random. At the Earth's surface, both are about this large. */
    static Tampering randomDatum(double sizeM) {
        return (session, station) -> {
            SplittableRandom random = new SplittableRandom(session);
            double[] frame =
                    DoubleStream.generate(random::nextGaussian).limit(6).toArray();
            double[] change = IntStream.range(0, 3)
                    .mapToDouble(axis ->
                            sizeM * SemidefiniteSolver.dot(station.position().rigidMotions(axis), frame))
                    .toArray();
            return station.position().plus(new Position(change[0], change[1], change[2]));
        };
    }

    static Repeatabilities table(Solution solution, Study decisions) {
        return Cli.analyzer().reduce(solution, decisions);
    }

    static PositionAnalysis positions(Solution solution, Study decisions) {
        return PositionFindings.of(table(solution, decisions), Progress.NONE)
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
}
