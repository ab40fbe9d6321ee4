package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;

/** What the positions of a solution say: each station's errors in east, north and up, and each session's scale. */
public final class PositionAnalysis {
    /** With fewer in a session, horizontal errors come out too high in simulation. */
    public static final int ENOUGH_STATIONS = 6;

    private final Stacking stacking;
    private final List<PositionErrors> errors;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Optional<NetworkErrors> network;
    private final List<SessionScale> scales;
    private final Lazy<List<AlignedPositions>> aligned;
    private final Lazy<FileFrame> fileFrame;

    private PositionAnalysis(Stacking stacking) {
        this.stacking = stacking;
        errors = IntStream.range(0, stacking.members().size())
                .mapToObj(station -> PositionErrors.of(station, stacking.adjustment(), stacking.variances()))
                .toList();
        errors.forEach(station -> indices.put(station.station(), indices.size()));
        network = NetworkErrors.of(errors);
        scales = SessionScale.of(stacking);
        aligned = new Lazy<>(() -> AlignedPositions.of(stacking));
        fileFrame = new Lazy<>(() -> new FileFrame(stacking));
    }

    /** Empty if no session has four stations that have enough sessions. */
    public static Optional<PositionAnalysis> of(
            Repeatabilities table, List<ScreenedPositions> positions, Progress progress) {
        return Stacking.of(positions, table.solution().getSessions().size(), table.settings(), table.linear(), progress)
                .map(PositionAnalysis::new);
    }

    /** In order of name. */
    public List<PositionErrors> errors() {
        return errors;
    }

    public Optional<PositionErrors> errorsOf(String station) {
        return Optional.ofNullable(indices.get(station)).map(errors::get);
    }

    /** Empty if no station's errors are determined. */
    public Optional<NetworkErrors> network() {
        return network;
    }

    /** In order of time. */
    public List<SessionScale> scales() {
        return scales;
    }

    /** False if the weights were still changing when the rounds ran out. */
    public boolean isSettled() {
        return stacking.variances().settled();
    }

    /** The number of sessions in the adjustment. */
    public int sessions() {
        return (int) Arrays.stream(stacking.stack().stationsOfSessions())
                .filter(count -> count > 0)
                .count();
    }

    /** If not, the errors hold those of the files' datum, which lengths do not. */
    public boolean isAligned() {
        return stacking.adjustment().frameParameters() > 0;
    }

    /** Whether most positions are of sessions whose alignment takes up nearly all of the horizontal. */
    public boolean isThin() {
        int[] stations = stacking.stack().stationsOfSessions();
        return isAligned()
                && 2
                                * Arrays.stream(stations)
                                        .filter(count -> count < ENOUGH_STATIONS)
                                        .sum()
                        > Arrays.stream(stations).sum();
    }

    /** In the order of {@link #errors}. */
    public List<AlignedPositions> aligned() {
        return aligned.get();
    }

    /** Empty for a station that is not in the adjustment. */
    public Optional<StationMotion> motionOf(String station) {
        return Optional.ofNullable(indices.get(station))
                .map(index -> new StationMotion(
                        errors.get(index),
                        aligned().get(index),
                        Stream.of(LocalAxis.values())
                                .map(component ->
                                        ComponentMotion.of(Stack.row(index, component), stacking, fileFrame.get()))
                                .toList()));
    }

    /** @return NaN for a group that has none of the station's positions, or all of them */
    public double[] sigmaWithoutEachMm(String station, LocalAxis axis, SessionGroups groups) {
        return ReducedErrors.of(stacking, Stack.row(indices.get(station), axis), groups);
    }

    /** The direction in which a station's variance is farthest above the network's median. */
    public LocalAxis mostExcessive(PositionErrors station) {
        double[] typicalMm2 = Variances.typicalMm2(stacking.variances().ofRowsMm2());
        return Stream.of(LocalAxis.values())
                .max(Comparator.comparingDouble(
                        axis -> Math.pow(station.sigma(axis).valueMm(), 2) - typicalMm2[axis.ordinal()]))
                .orElseThrow();
    }
}
