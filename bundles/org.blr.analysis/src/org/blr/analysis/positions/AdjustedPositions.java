package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.PositionFindings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.positions.SessionScale;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** The adjustment of a solution's positions. What is costly is made when it is first asked for. */
public final class AdjustedPositions implements PositionAnalysis {

    private static final int MOST_NAMED = 5;

    /** With fewer in a session, horizontal errors come out too high in simulation. */
    private static final int ENOUGH_STATIONS = 6;

    private final Stacking stacking;
    private final List<PositionErrors> errors;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Optional<NetworkErrors> network;
    private final List<SessionScale> scales;
    private final Lazy<List<AlignedPositions>> aligned;
    private final Lazy<FileFrame> fileFrame;
    private final List<Lazy<StationMotion>> motions;

    AdjustedPositions(Stacking stacking) {
        this.stacking = stacking;
        errors = ErrorEstimation.of(stacking.adjustment(), stacking.variances());
        errors.forEach(station -> indices.put(station.station(), indices.size()));
        network = ErrorEstimation.network(errors);
        scales = ScaleFit.of(stacking);
        aligned = new Lazy<>(() -> Alignment.of(stacking));
        fileFrame = new Lazy<>(() -> new FileFrame(stacking));
        motions = IntStream.range(0, errors.size())
                .mapToObj(index -> new Lazy<>(() -> motion(index)))
                .toList();
    }

    /** Empty if no session has four stations that have enough sessions. */
    public static Optional<AdjustedPositions> of(
            Repeatabilities table, List<ScreenedPositions> positions, Progress progress) {
        return Stacking.of(positions, table.solution().getSessions().size(), table.settings(), table.linear(), progress)
                .map(AdjustedPositions::new);
    }

    /** The positions that go with these lengths, aligned even if the settings say not to. */
    public static Optional<AdjustedPositions> aligned(
            Solution solution, Study decisions, List<BaselineSeries> series, boolean linear, Progress progress) {
        return Stacking.aligned(
                        PositionScreen.of(solution, decisions, series),
                        solution.getSessions().size(),
                        decisions.getSettings(),
                        linear,
                        progress)
                .map(AdjustedPositions::new);
    }

    /** @param table the one that this was made from, with more lengths left out */
    public Optional<AdjustedPositions> narrowedTo(Repeatabilities table) {
        return stacking.narrowedTo(PositionScreen.of(table)).map(AdjustedPositions::new);
    }

    public static PositionFindings findings(Repeatabilities table, Progress progress) {
        List<ScreenedPositions> screened = PositionScreen.of(table);
        Optional<AdjustedPositions> analysis = of(table, screened, progress);

        List<String> notes = new ArrayList<>();
        List<String> vague = screened.stream()
                .flatMap(station -> IntStream.range(0, station.size())
                        .filter(i -> station.status(i) == PointStatus.SIGMA_TOO_LARGE)
                        .mapToObj(i -> station.station() + " in " + table.sessionName(station.session(i))))
                .toList();
        if (!vague.isEmpty()) {
            notes.add("positions with a sigma above the ceiling are left out: " + Text.some(vague, MOST_NAMED));
        }
        if (!screened.isEmpty() && table.hasScatter()) {
            List<String> missing = table.stations().stream()
                    .filter(station ->
                            analysis.flatMap(found -> found.errorsOf(station)).isEmpty())
                    .toList();
            if (!missing.isEmpty()) {
                notes.add("errors in east, north and up " + need(table) + ", so none are given for "
                        + Text.some(missing, MOST_NAMED));
            }
        }
        if (analysis.filter(AdjustedPositions::isThin).isPresent()) {
            notes.add("the horizontal errors from positions may be too high: most sessions have under "
                    + ENOUGH_STATIONS + " stations");
        }
        if (analysis.filter(found -> !found.stacking.variances().settled()).isPresent()) {
            notes.add("the errors from positions had not settled when the rounds ran out");
        }
        return new PositionFindings(
                screened,
                analysis.map(Function.identity()),
                need(table),
                notes.stream().map(Problems::note).toList());
    }

    private static String need(Repeatabilities table) {
        return "take " + Quorum.leastSessions(table.settings().getMinSessions()) + " sessions with the positions of "
                + Quorum.LEAST_STATIONS + " stations or more";
    }

    @Override
    public List<PositionErrors> errors() {
        return errors;
    }

    @Override
    public Optional<PositionErrors> errorsOf(String station) {
        return Optional.ofNullable(indices.get(station)).map(errors::get);
    }

    @Override
    public Optional<NetworkErrors> network() {
        return network;
    }

    @Override
    public List<SessionScale> scales() {
        return scales;
    }

    @Override
    public boolean isAligned() {
        return stacking.adjustment().frameParameters() > 0;
    }

    @Override
    public boolean isThin() {
        int[] stations = stacking.stack().stationsOfSessions();
        int inThin =
                Arrays.stream(stations).filter(count -> count < ENOUGH_STATIONS).sum();
        return isAligned() && 2 * inThin > Arrays.stream(stations).sum();
    }

    @Override
    public List<AlignedPositions> aligned() {
        return aligned.get();
    }

    @Override
    public Optional<StationMotion> motionOf(String station) {
        return Optional.ofNullable(indices.get(station))
                .map(index -> motions.get(index).get());
    }

    private StationMotion motion(int index) {
        return new StationMotion(
                errors.get(index),
                aligned().get(index),
                Stream.of(LocalAxis.values())
                        .map(component -> fileFrame.get().motion(Stack.row(index, component)))
                        .toList());
    }

    /** Finds every station's motion now, where the work shows and can be stopped, if the settings ask for rates. */
    public static PositionFindings withRates(Repeatabilities table, PositionFindings found, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        found.analysis()
                .filter(positions -> table.settings().isRates() && table.linear())
                .ifPresent(positions -> positions.errors().parallelStream().forEach(station -> {
                    positions.motionOf(station.station());
                    progress.update(
                            "Finding stations' velocities",
                            done.incrementAndGet(),
                            positions.errors().size());
                }));
        return found;
    }

    /** @return NaN for a group that has none of the station's positions, or all of them */
    public double[] sigmaWithoutEachMm(String station, LocalAxis axis, SessionGroups groups) {
        return ReducedErrors.of(stacking, Stack.row(indices.get(station), axis), groups);
    }

    @Override
    public LocalAxis mostExcessive(PositionErrors station) {
        double[] typicalMm2 = Variances.typicalMm2(stacking.variances().ofRowsMm2());
        return Stream.of(LocalAxis.values())
                .max(Comparator.comparingDouble(
                        axis -> Math.pow(station.sigma(axis).valueMm(), 2) - typicalMm2[axis.ordinal()]))
                .orElseThrow();
    }

    Stacking stacking() {
        return stacking;
    }
}
