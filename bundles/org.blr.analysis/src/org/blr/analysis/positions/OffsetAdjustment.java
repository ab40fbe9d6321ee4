package org.blr.analysis.positions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.WeightedMean;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/** Splits positions less a reference into a similarity of each session, one of the whole, and the stations' offsets. */
public final class OffsetAdjustment {
    private final Stack stack;
    private final double[][] residualsMm;
    private final double[] errorsMm;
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
        errorsMm = IntStream.range(0, stack.rows())
                .mapToDouble(row -> Math.sqrt(
                        variancesMm2[row] / Variances.sum(stack.trackOf(row).weights())))
                .toArray();
        whole = RobustSimilarity.of(
                stack,
                IntStream.range(0, stack.rows())
                        .mapToDouble(row -> meansMm[row][0] + fromHomeMm(row, homes))
                        .toArray(),
                errorsMm,
                false);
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
        // The reference has the breaks and the post-seismic motion too, so the differences have none.
        Differences.AtHome differences =
                Differences.of(table, reference, new StationEvents(table.solution(), Studies.empty()));
        return StackedDifferences.of(table, differences.stations(), false, progress)
                .map(stacked ->
                        new OffsetAdjustment(stacked.stacking(), differences.homes(), progress).result(stacked));
    }

    private NetworkOffsets result(StackedDifferences stacked) {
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
                stacked.blunders(),
                stacked.untiedSessions(),
                stacked.unsteady());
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
                        .toList(),
                rowsOf(station).mapToObj(this::ownSigmaMm).toList());
    }

    /** The alignment hides some of a station's scatter, which its error from the weights still has. */
    private double ownSigmaMm(int row) {
        Track track = stack.trackOf(row);
        MotionFit mean = MotionFit.withoutSteps(false, track.epochsMjd(), residualsMm[row], track.weights());
        return Math.max(errorsMm[row], FlickerNoise.in(mean).meanMm().sigma());
    }
}
