package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.series.WeightedMean;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Settings;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.NetworkOffsets.Departures;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Splits positions less a reference into a similarity of each session, one of the whole, and the stations' offsets. */
public final class OffsetAdjustment {
    private static final double BLUNDER_FACTOR = 4;

    /** If more of a station's positions are off, that is how it behaves, and the rest alone would give a false mean. */
    private static final double MOST_BLUNDERS = 0.25;

    private final Stack stack;
    private final double[][] residualsMm;
    private final RobustSimilarity whole;
    private final List<SessionScale> scales;

    /** The stacking gives the weights, and has a mean as each station's motion. */
    private OffsetAdjustment(Stacking stacking, Map<String, Position> homes, Progress progress) {
        stack = stacking.stack();
        double[] variancesMm2 = stacking.variances().ofRowsMm2();
        Adjustment withScales = new Adjustment(
                stack,
                IntStream.range(0, stack.tracks().size())
                        .mapToObj(station -> stacking.adjustment().design(Stack.row(station, LocalAxis.EAST)))
                        .toList(),
                FramePartials.WITH_SCALE,
                () -> progress.update("Finding offsets", 0, 0));
        double[][] meansMm = stacking.variances().motionsMm();
        residualsMm = withScales.solve(meansMm, withScales.frames(variancesMm2), variancesMm2);
        whole = RobustSimilarity.of(
                stack,
                IntStream.range(0, stack.rows())
                        .mapToDouble(row -> meansMm[row][0] + fromHomeMm(row, homes))
                        .toArray(),
                IntStream.range(0, stack.rows())
                        .mapToDouble(row -> Math.sqrt(variancesMm2[row]
                                / Variances.sum(stack.trackOf(row).weights())))
                        .toArray());
        scales = ScaleFit.beyond(stacking, meansMm).stream()
                .map(own -> new SessionScale(
                        own.session(),
                        new Measured(
                                whole.scalePpb().value() + own.ppb().value(),
                                own.ppb().sigma())))
                .toList();
    }

    /** A track counts from its own median. */
    private double fromHomeMm(int row, Map<String, Position> homes) {
        Track track = stack.trackOf(row);
        return 1000
                * track.place()
                        .minus(homes.get(track.station()))
                        .dot(track.place().localAxes()[row % LocalAxis.COUNT]);
    }

    /** Empty if the reference leaves too few positions. The settings on motion and alignment have no part in it. */
    public static Optional<NetworkOffsets> of(Repeatabilities table, Reference reference, Progress progress) {
        int sessions = table.solution().getSessions().size();
        Settings rigid = Studies.empty().getSettings();
        rigid.setMinSessions(table.settings().getMinSessions());
        Differences.AtHome differences = Differences.of(table, reference);
        List<ScreenedPositions> all = differences.stations();
        BitSet untied = TiedSessions.outsideLargest(all, Quorum.of(all, sessions, rigid.getMinSessions()), sessions);
        List<ScreenedPositions> tied = all.stream()
                .map(station -> station.marking(untied::get, PointStatus.NOT_SHARED))
                .toList();
        PositionOutliers.Found found =
                PositionOutliers.in(tied, Stacking.of(tied, sessions, rigid, false, progress), BLUNDER_FACTOR);
        List<ScreenedPositions> cleaned = new ArrayList<>();
        int blunders = 0;
        for (ScreenedPositions station : tied) {
            BitSet off = found.sessions().getOrDefault(station.station(), new BitSet());
            boolean rare = off.cardinality()
                    <= MOST_BLUNDERS
                            * IntStream.range(0, station.size())
                                    .filter(station::isUsed)
                                    .count();
            cleaned.add(rare ? station.marking(off::get, PointStatus.OUTLIER) : station);
            blunders += rare ? off.cardinality() : 0;
        }
        int leftOut = blunders;
        return Stacking.of(cleaned, sessions, rigid, false, progress)
                .map(stacking -> new OffsetAdjustment(stacking, differences.homes(), progress)
                        .result(leftOut, untied.cardinality()));
    }

    private NetworkOffsets result(int blunders, int untiedSessions) {
        Map<String, Departures> departures = new HashMap<>();
        IntStream.range(0, stack.tracks().size())
                .forEach(station -> departures.put(stack.tracks().get(station).station(), departures(station)));
        Measured meanPpb = WeightedMean.of(
                scales.stream().mapToDouble(scale -> scale.ppb().value()).toArray(),
                scales.stream()
                        .mapToDouble(scale -> Math.pow(scale.ppb().sigma(), -2))
                        .toArray());
        return new NetworkOffsets(
                IntStream.range(0, stack.tracks().size())
                        .mapToObj(this::offset)
                        .sorted(StationOffset.ORDER)
                        .toList(),
                new Measured(meanPpb.value(), Math.hypot(whole.scalePpb().sigma(), meanPpb.sigma())),
                scales,
                departures,
                blunders,
                untiedSessions);
    }

    private static IntStream rowsOf(int station) {
        return IntStream.rangeClosed(Stack.row(station, LocalAxis.EAST), Stack.row(station, LocalAxis.UP));
    }

    private StationOffset offset(int station) {
        Track track = stack.tracks().get(station);
        return new StationOffset(
                track.station(),
                track.size(),
                rowsOf(station)
                        .mapToObj(row -> new Measured(whole.residualsMm()[row], whole.usualMm()[row]))
                        .toList());
    }

    private Departures departures(int station) {
        return new Departures(
                stack.tracks().get(station).sessions(),
                rowsOf(station)
                        .mapToObj(row -> Arrays.stream(residualsMm[row])
                                .map(mm -> mm + whole.residualsMm()[row])
                                .toArray())
                        .toArray(double[][]::new));
    }
}
