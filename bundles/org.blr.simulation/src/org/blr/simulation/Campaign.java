package org.blr.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.blr.base.Position;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.SessionSink;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.model.study.Solution;
import org.blr.study.merge.Merging;

/** A seeded series of simulated sessions. Errors are drawn per station, so baselines share them as real ones do. */
public record Campaign(List<StationTruth> stations, Schedule schedule, Noise noise) {
    /** Keeps the formal error of a station without errors above zero, so that its lengths are not screened out. */
    private static final double LEAST_FORMAL_MM = 0.001;

    /**
     * @param startMjd when the first session starts; each lasts a day
     * @param missing the chance that a station misses a session
     */
    public record Schedule(int sessions, double startMjd, double intervalDays, double missing) {
        public static final double CONT05_START_MJD = 53625 + 17 / 24.0;

        public static Schedule daily(int sessions) {
            return new Schedule(sessions, CONT05_START_MJD, 1, 0);
        }
    }

    /**
     * @param formalRatio the formal errors over the true ones
     * @param formalSpread the log-normal scatter of a station's formal errors between sessions; true errors keep their size
     * @param variant campaigns that differ in this alone share all their noise but ownShare of its variance
     */
    public record Noise(long seed, double formalRatio, double formalSpread, int variant, double ownShare) {
        public static Noise seeded(long seed) {
            return new Noise(seed, 1, 0, 0, 0);
        }
    }

    public static Campaign uniform(
            SortedMap<String, Position> network,
            double horizontalMm,
            double verticalMm,
            Schedule schedule,
            Noise noise) {
        return new Campaign(
                network.entrySet().stream()
                        .map(station -> StationTruth.of(station.getKey(), station.getValue(), horizontalMm, verticalMm))
                        .toList(),
                schedule,
                noise);
    }

    public Campaign with(String station, UnaryOperator<StationTruth> change) {
        List<String> names = stations.stream().map(StationTruth::name).toList();
        if (!names.contains(station)) {
            throw new UnusableInputException(Names.unknown("station", station, names));
        }
        return new Campaign(
                stations.stream()
                        .map(truth -> truth.name().equals(station) ? change.apply(truth) : truth)
                        .toList(),
                schedule,
                noise);
    }

    /** Each session has its own random numbers, so any one can be made alone. */
    public SimulatedSession session(int index) {
        Random shared = random(index, 0);
        Random own = random(index, 1L + noise.variant());
        double mjd = schedule.startMjd() + index * schedule.intervalDays() + 0.5;
        List<SimulatedSession.Observed> present = new ArrayList<>();
        for (StationTruth station : stations) {
            boolean missing = shared.nextDouble() < schedule.missing();
            double formalFactor = noise.formalRatio() * Math.exp(noise.formalSpread() * shared.nextGaussian());
            Position[] axes = station.position().localAxes();
            Position position = station.position();
            double[] formalMm = new double[axes.length];
            for (int axis = 0; axis < axes.length; axis++) {
                double draw = Math.sqrt(1 - noise.ownShare()) * shared.nextGaussian()
                        + Math.sqrt(noise.ownShare()) * own.nextGaussian();
                position = position.plus(axes[axis].times(
                        (station.motionMm(axis, mjd, schedule.startMjd()) + station.errorMm(axis) * draw) / 1000));
                formalMm[axis] = Math.max(LEAST_FORMAL_MM, formalFactor * station.errorMm(axis));
            }
            if (!missing) {
                present.add(
                        new SimulatedSession.Observed(station.name(), station.position(), position, axes, formalMm));
            }
        }
        return new SimulatedSession(
                Names.SIMULATED + "-"
                        + Integer.toString(1_000_001 + index).substring(1).replaceFirst("^0{0,2}", ""),
                mjd,
                present);
    }

    /** Random's algorithm is fixed by its specification, but near seeds start alike, so they are mixed first. */
    private Random random(int session, long stream) {
        long mixed = noise.seed();
        for (long part : new long[] {session, stream, 0}) {
            mixed = (mixed ^ mixed >>> 31) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L + part;
        }
        return new Random(mixed ^ mixed >>> 32);
    }

    public Solution toSolution(String name) {
        FileContent content = new FileContent(name, ImportOptions.NONE);
        content.setFormat("simulation");
        for (int index = 0; index < schedule.sessions(); index++) {
            SimulatedSession session = session(index);
            SessionSink sink = content.session(session.name(), Epochs.instant(session.epochMjd()));
            session.forEachLength(
                    (station1, station2, lengthMm, sigmaMm) -> sink.length(0, station1, station2, lengthMm, sigmaMm));
            for (SimulatedSession.Observed station : session.stations()) {
                sink.place(
                        0,
                        station.name(),
                        station.position().toArray(),
                        SimulatedSession.AXES.stream()
                                .mapToDouble(station::sigmaMm)
                                .toArray());
            }
        }
        return Merging.solutionOf(name, content);
    }
}
