package org.blr.analysis.offsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.Outlying;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Median;
import org.blr.numerics.Vectors;
import org.blr.results.Blunders;
import org.blr.results.offsets.Twins;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/** Sets telescopes at one site against each other. A session's datum moves both alike, so nothing is aligned. */
public final class TwinComparing {
    /** Files round to about this, so a smaller scatter makes no blunder. */
    private static final double LEAST_SCATTER_MM = 0.1;

    /** With fewer sessions, the scatter is too poorly known to judge one of them by. */
    private static final int FEWEST_TO_JUDGE = 8;

    private record Common(int first, int second) {}

    private final ScreenedPositions first;
    private final ScreenedPositions second;
    private final List<Common> common;

    private TwinComparing(ScreenedPositions first, ScreenedPositions second, List<Common> common) {
        this.first = first;
        this.second = second;
        this.common = common;
    }

    /** The sessions that have both, between each two breaks of either. */
    private static Collection<List<Common>> stretches(ScreenedPositions first, ScreenedPositions second) {
        double[] breaksMjd = DoubleStream.concat(Arrays.stream(first.breaksMjd()), Arrays.stream(second.breaksMjd()))
                .toArray();
        return IntStream.range(0, first.size())
                .filter(first::isUsed)
                .boxed()
                .flatMap(i -> second.indexOf(first.session(i)).stream()
                        .filter(second::isUsed)
                        .mapToObj(k -> new Common(i, k)))
                .collect(Collectors.groupingBy(
                        one -> Arrays.stream(breaksMjd)
                                .filter(mjd -> mjd <= first.epochMjd(one.first))
                                .count(),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    /**
     * In order of name, and then of time.
     *
     * @param errors of the positions without blunders, which are asked for only if there are twins
     */
    public static List<Twins> of(
            Repeatabilities table, List<ScreenedPositions> stations, Supplier<Optional<PositionAnalysis>> errors) {
        Map<String, FramePath> frame = FramePath.of(table.solution(), table.decisions());
        List<Twins> all = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            for (ScreenedPositions other : stations.subList(i + 1, stations.size())) {
                if (stations.get(i).firstUsed().minus(other.firstUsed()).normM() <= Twins.FARTHEST_M) {
                    Collection<List<Common>> stretches = stretches(stations.get(i), other);
                    if (stretches.stream().mapToInt(List::size).sum()
                            >= Math.max(2, table.settings().getMinSessions())) {
                        for (List<Common> common : stretches) {
                            all.add(new TwinComparing(stations.get(i), other, common).compare(frame, errors.get()));
                        }
                    }
                }
            }
        }
        return all;
    }

    private Position difference(Common one) {
        return first.positions().position(one.first).minus(second.positions().position(one.second));
    }

    private Twins compare(Map<String, FramePath> frame, Optional<PositionAnalysis> errors) {
        boolean lessFrame = frame.containsKey(first.station()) && frame.containsKey(second.station());
        double[] epochsMjd =
                common.stream().mapToDouble(one -> first.epochMjd(one.first)).toArray();
        Position[] axes = second.firstUsed().localAxes();
        double[][] mm = new double[LocalAxis.COUNT][common.size()];
        for (int i = 0; i < epochsMjd.length; i++) {
            Position known = lessFrame
                    ? frame.get(first.station())
                            .at(epochsMjd[i])
                            .minus(frame.get(second.station()).at(epochsMjd[i]))
                    : new Position(0, 0, 0);
            for (int axis = 0; axis < axes.length; axis++) {
                mm[axis][i] = 1000 * difference(common.get(i)).minus(known).dot(axes[axis]);
            }
        }
        double[] weights = weights();
        int[] used = withoutBlunders(mm, weights);
        List<Twins.Component> components = new ArrayList<>();
        double[] usualMm = new double[LocalAxis.COUNT];
        double[] usedWeights = Vectors.pick(weights, used);
        for (LocalAxis axis : LocalAxis.values()) {
            MotionFit mean = MotionFit.withoutSteps(
                    false, Vectors.pick(epochsMjd, used), Vectors.pick(mm[axis.ordinal()], used), usedWeights);
            usualMm[axis.ordinal()] = Math.sqrt(mean.chiSquare() / mean.degreesOfFreedom());
            components.add(new Twins.Component(
                    FlickerNoise.in(mean).meanMm(),
                    usualMm[axis.ordinal()]
                            / Math.sqrt(Arrays.stream(usedWeights).average().orElseThrow()),
                    errors.map(known -> independentMm(known, axis, used, weights))
                            .orElse(Double.NaN)));
        }
        List<Twins.Point> points = IntStream.range(0, common.size())
                .mapToObj(i -> new Twins.Point(
                        first.sessionName(common.get(i).first),
                        epochsMjd[i],
                        IntStream.range(0, axes.length)
                                .mapToObj(axis -> new Measured(mm[axis][i], usualMm[axis] / Math.sqrt(weights[i])))
                                .toList(),
                        Arrays.binarySearch(used, i) >= 0))
                .toList();
        return new Twins(
                first.station(),
                second.station(),
                Median.of(common, one -> difference(one).normM()),
                lessFrame,
                components,
                points);
    }

    /** As a station's positions are weighted, from the formal errors of both. */
    private double[] weights() {
        double[] formalMm = common.stream()
                .mapToDouble(one -> Math.hypot(
                        ScreenedPositions.formalMm(first.positions(), one.first),
                        ScreenedPositions.formalMm(second.positions(), one.second)))
                .toArray();
        double usualMm = Median.of(formalMm);
        return Arrays.stream(formalMm)
                .map(own -> AlignedPositions.weightAt(usualMm > 0 && own > 0 ? own / usualMm : 1))
                .toArray();
    }

    private static int[] withoutBlunders(double[][] mm, double[] weights) {
        double[] largest = new double[weights.length];
        for (double[] along : mm) {
            double medianMm = Median.of(along);
            double[] awayMm = IntStream.range(0, along.length)
                    .mapToDouble(i -> Math.abs(along[i] - medianMm) * Math.sqrt(weights[i]))
                    .toArray();
            double scatterMm = Math.max(LEAST_SCATTER_MM, Median.SIGMAS_PER_MEDIAN * Median.of(awayMm));
            Arrays.setAll(largest, i -> Math.max(largest[i], awayMm[i] / scatterMm));
        }
        List<Boolean> off =
                Arrays.stream(largest).mapToObj(size -> size > Blunders.FACTOR).toList();
        boolean dropping = off.size() >= FEWEST_TO_JUDGE && Outlying.areBlunders(off);
        return IntStream.range(0, off.size())
                .filter(i -> !(dropping && off.get(i)))
                .toArray();
    }

    /** Over the same sessions, and with the same weights, as the scatter. */
    private double independentMm(PositionAnalysis errors, LocalAxis axis, int[] used, double[] weights) {
        List<AlignedPositions> both = Stream.of(first, second)
                .flatMap(one -> errors.aligned().stream()
                        .filter(aligned -> aligned.positions().station().equals(one.station())))
                .toList();
        return both.size() < 2
                ? Double.NaN
                : Math.sqrt(Arrays.stream(used)
                                .mapToDouble(i -> weights[i]
                                        * (Math.pow(both.getFirst().sigmaMm(axis, common.get(i).first), 2)
                                                + Math.pow(both.getLast().sigmaMm(axis, common.get(i).second), 2)))
                                .sum()
                        / Arrays.stream(used).mapToDouble(i -> weights[i]).sum());
    }
}
