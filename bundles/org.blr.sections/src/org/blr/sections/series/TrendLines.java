package org.blr.sections.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.offsets.AgainstFrame;

/** A fitted motion as lines on a chart over time: one between each two steps, so that none is drawn across a break. */
final class TrendLines {
    /** Enough for two cycles a year to look smooth. */
    private static final double CURVE_STEP_DAYS = 10;

    private static final int MOST_CURVE_STEPS = 2000;

    /** A line ends this long before a break, and so on the level before it. */
    private static final double INSTANT_DAYS = 1e-6;

    private TrendLines() {}

    /** @param curved whether the function is anything but straight between the steps */
    static List<Series> of(
            double fromMjd,
            double toMjd,
            double[] stepsMjd,
            boolean curved,
            DoubleUnaryOperator fittedMm,
            String label) {
        return curves(fromMjd, toMjd, stepsMjd, curved, fittedMm)
                .map(dots -> Series.of(Mark.LINE, Ink.FITTED, dots).withLabel(label))
                .toList();
    }

    /** @param zeroMm what the chart has taken off its values */
    static List<Series> ofFrame(double fromMjd, double toMjd, AgainstFrame frame, double zeroMm) {
        return curves(
                        fromMjd,
                        toMjd,
                        frame.stepsMjd(),
                        true,
                        mjd -> frame.frameMm().applyAsDouble(mjd) - zeroMm)
                .map(dots -> Series.of(Mark.DASHED, Ink.PLAIN, dots).withLabel("Reference frame"))
                .toList();
    }

    private static Stream<List<Dot>> curves(
            double fromMjd, double toMjd, double[] stepsMjd, boolean curved, DoubleUnaryOperator fittedMm) {
        double[] endsMjd = DoubleStream.concat(
                        Arrays.stream(stepsMjd)
                                .filter(mjd -> mjd > fromMjd && mjd <= toMjd)
                                .distinct(),
                        DoubleStream.of(fromMjd, toMjd + INSTANT_DAYS))
                .sorted()
                .toArray();
        return IntStream.range(1, endsMjd.length).mapToObj(k -> {
            double days = endsMjd[k] - INSTANT_DAYS - endsMjd[k - 1];
            int steps = curved ? Math.clamp(Math.round(days / CURVE_STEP_DAYS), 1, MOST_CURVE_STEPS) : 1;
            return IntStream.rangeClosed(0, steps)
                    .mapToDouble(step -> endsMjd[k - 1] + days * step / steps)
                    .mapToObj(mjd -> Dot.at(mjd, fittedMm.applyAsDouble(mjd)))
                    .toList();
        });
    }
}
