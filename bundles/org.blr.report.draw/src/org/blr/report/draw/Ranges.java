package org.blr.report.draw;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;

/** The ranges that suit a chart's data. What is hidden, left out or wild does not count. */
public final class Ranges {
    private static final double MARGIN = 0.04;

    /** A few huge error bars may widen the frame by no more than this share, or what usual bars need. */
    private static final double ROOM_FOR_BARS = 0.8;

    /** A symbol is wild if it lies beyond the bulk by this many times the bulk's spread. */
    private static final double WILD = 2;

    /** The bulk is all but one symbol in this many, at each end. */
    private static final int ONE_IN = 16;

    private static final double LANE = 0.2;
    private static final int LEAST_BULK = 12;

    private Ranges() {}

    public static double span(Interval range) {
        return range.high() - range.low();
    }

    public static double middle(Interval range) {
        return (range.low() + range.high()) / 2;
    }

    public static Interval x(Chart chart) {
        if (chart.isMap()) {
            return MapFrame.of(chart).longitudes();
        }
        return given(chart.x()).orElseGet(() -> {
            DoubleStream all = withEnds(counted(chart, chart.series())).mapToDouble(Dot::x);
            if (chart.x().scale() == Axis.Scale.LOGARITHMIC) {
                return logarithmic(all);
            }
            DoubleSummaryStatistics values = all.summaryStatistics();
            return padded(values.getMin(), values.getMax(), chart.x());
        });
    }

    public static Interval y(Chart chart, Panel panel) {
        return chart.isMap()
                ? MapFrame.of(chart).latitudes()
                : given(panel.y())
                        .orElseGet(() -> panel.y().scale() == Axis.Scale.LOGARITHMIC
                                ? logarithmic(heights(chart, panel))
                                : clearOfZero(withLanes(chart, panel), chart, panel));
    }

    private static DoubleStream heights(Chart chart, Panel panel) {
        return DoubleStream.concat(
                withEnds(counted(chart, panel.series()))
                        .flatMapToDouble(dot -> dot.bar()
                                .map(bar -> DoubleStream.of(dot.y(), bar.low(), bar.high()))
                                .orElseGet(() -> DoubleStream.of(dot.y()))),
                panel.level().stream());
    }

    /** No value is wild here, since none can flatten the rest. */
    private static Interval logarithmic(DoubleStream values) {
        DoubleSummaryStatistics places =
                values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
        return Spacing.LOGARITHMIC.values(padded(places.getMin(), places.getMax(), Axis.free("")));
    }

    /** A wild symbol's arrowhead and value get a lane of their own at the edge, clear of the other points. */
    private static Interval withLanes(Chart chart, Panel panel) {
        Interval tame = withBars(tame(chart, panel), panel);
        DoubleSummaryStatistics all =
                counted(chart, panel.series()).stream().mapToDouble(Dot::y).summaryStatistics();
        double lane = LANE * span(tame);
        return new Interval(
                tame.low() - (all.getMin() < tame.low() ? lane : 0),
                tame.high() + (all.getMax() > tame.high() ? lane : 0));
    }

    /** The dots without the few wild symbols that would flatten the rest. Where each has its own name on the axis, none is wild. */
    private static List<Dot> tame(Chart chart, Panel panel) {
        Map<Boolean, List<Series>> bySymbol = panel.series().stream()
                .collect(Collectors.partitioningBy(series -> series.mark().isSymbol()));
        List<Dot> all = counted(chart, panel.series());
        double[] values = counted(chart, bySymbol.get(true)).stream()
                .mapToDouble(Dot::y)
                .sorted()
                .toArray();
        if (values.length < LEAST_BULK || chart.x().scale() == Axis.Scale.CATEGORIES) {
            return all;
        }
        int outer = 1 + values.length / ONE_IN;
        double low = panel.y().scale() == Axis.Scale.FROM_ZERO ? Math.min(0, values[outer]) : values[outer];
        double high = values[values.length - 1 - outer];
        Interval fence = new Interval(low - WILD * (high - low), high + WILD * (high - low));
        Set<Dot> ofLines = new HashSet<>(counted(chart, bySymbol.get(false)));
        return all.stream()
                .filter(dot -> high <= low || fence.holds(dot.y()) || ofLines.contains(dot))
                .toList();
    }

    /** The frame would cut a symbol that lies on it in half. */
    private static Interval clearOfZero(Interval range, Chart chart, Panel panel) {
        double clearance = MARGIN / 2 * span(range);
        boolean touches = range.low() == 0
                && panel.series().stream()
                        .filter(series -> series.mark().isSymbol() && Layers.isShown(chart, series))
                        .flatMap(series -> series.dots().stream())
                        .anyMatch(dot -> Math.abs(dot.y()) < clearance / 2);
        return touches ? range.including(-clearance) : range;
    }

    private static Optional<Interval> given(Axis axis) {
        return axis.range()
                .or(() -> axis.scale() == Axis.Scale.CATEGORIES
                        ? Optional.of(
                                new Interval(-0.5, Math.max(1, axis.categories().size()) - 0.5))
                        : Optional.empty());
    }

    /** Where everything is left out, that is what there is to see. */
    static List<Dot> counted(Chart chart, List<Series> series) {
        List<Series> shown =
                series.stream().filter(one -> Layers.isShown(chart, one)).toList();
        boolean allLeftOut = shown.stream().allMatch(Series::isLeftOut);
        return shown.stream()
                .filter(one -> allLeftOut || !one.isLeftOut())
                .flatMap(one -> one.dots().stream())
                .toList();
    }

    static Stream<Dot> withEnds(List<Dot> dots) {
        return Stream.concat(
                dots.stream(),
                dots.stream().map(Dot::end).filter(Optional::isPresent).map(Optional::get));
    }

    private static Interval withBars(List<Dot> dots, Panel panel) {
        DoubleSummaryStatistics values = DoubleStream.concat(withEnds(dots).mapToDouble(Dot::y), panel.level().stream())
                .summaryStatistics();
        List<Interval> bars = dots.stream()
                .map(Dot::bar)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .toList();
        if (bars.isEmpty()) {
            return padded(values.getMin(), values.getMax(), panel.y());
        }
        double spread = values.getMax() - values.getMin();
        double usualBar = bars.stream().mapToDouble(Ranges::span).sorted().toArray()[bars.size() / 2];
        double room = Math.max(ROOM_FOR_BARS * spread, 1.5 * usualBar);
        int ignored = bars.size() / 100;
        double lowest = bars.stream().mapToDouble(Interval::low).sorted().toArray()[ignored];
        double highest = bars.stream().mapToDouble(Interval::high).sorted().toArray()[bars.size() - 1 - ignored];
        return padded(
                Math.clamp(lowest, values.getMin() - room, values.getMin()),
                Math.clamp(highest, values.getMax(), values.getMax() + room),
                panel.y());
    }

    private static Interval padded(double low, double high, Axis axis) {
        if (low > high) {
            return new Interval(0, 1);
        }
        boolean holdsZero = axis.scale() == Axis.Scale.FROM_ZERO;
        double from = holdsZero ? Math.min(0, low) : low;
        double to = holdsZero ? Math.max(0, high) : high;
        boolean hasWidth = to - from > 1e-12 * Math.max(1, Math.abs(to));
        double margin = hasWidth ? MARGIN * (to - from) : Math.max(1, 1e-6 * Math.abs(to));
        return new Interval(holdsZero && from == 0 ? 0 : from - margin, to + margin);
    }
}
