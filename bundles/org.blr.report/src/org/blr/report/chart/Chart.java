package org.blr.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.base.Interval;

/**
 * A chart with no widget in it. The screen and the files are both drawn from this.
 *
 * @param series from back to front
 * @param marksX where vertical lines go, such as those of breaks
 * @param levelY where a horizontal reference line goes, or NaN
 */
public record Chart(String id, String title, Axis x, Axis y, List<Series> series, List<Double> marksX, double levelY) {
    private static final double MARGIN = 0.04;

    /** A few huge error bars may widen the frame by no more than this share. */
    private static final double ROOM_FOR_BARS = 0.5;

    public Interval rangeX() {
        if (x.scale() == Axis.Scale.CATEGORIES) {
            return new Interval(-0.5, x.categories().size() - 0.5);
        }
        DoubleSummaryStatistics values = dots().mapToDouble(Dot::x).summaryStatistics();
        return padded(values.getMin(), values.getMax(), x);
    }

    public Interval rangeY() {
        DoubleSummaryStatistics values = DoubleStream.concat(
                        dots().mapToDouble(Dot::y), DoubleStream.of(levelY).filter(Double::isFinite))
                .summaryStatistics();
        double room = values.getMax() > values.getMin()
                ? ROOM_FOR_BARS * (values.getMax() - values.getMin())
                : Double.POSITIVE_INFINITY;
        double[] lows =
                dots().filter(Dot::hasBar).mapToDouble(Dot::low).sorted().toArray();
        double[] highs =
                dots().filter(Dot::hasBar).mapToDouble(Dot::high).sorted().toArray();
        int ignored = lows.length / 100;
        double low = lows.length == 0 ? values.getMin() : Math.max(lows[ignored], values.getMin() - room);
        double high = highs.length == 0
                ? values.getMax()
                : Math.min(highs[highs.length - 1 - ignored], values.getMax() + room);
        return padded(Math.min(low, values.getMin()), Math.max(high, values.getMax()), y);
    }

    private Stream<Dot> dots() {
        return series.stream().flatMap(one -> one.dots().stream());
    }

    private static Interval padded(double low, double high, Axis axis) {
        if (!(low <= high)) {
            return new Interval(0, 1);
        }
        double from = axis.scale() == Axis.Scale.FROM_ZERO ? Math.min(0, low) : low;
        double margin = high - from > 1e-6 ? MARGIN * (high - from) : 1;
        return new Interval(axis.scale() == Axis.Scale.FROM_ZERO ? from : from - margin, high + margin);
    }
}
