package org.blr.report.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;

/** Ticks on round numbers, and on round degrees. */
public final class NumberTicks {
    private static final double[] DEGREE_STEPS = {1, 2, 5, 10, 15, 30, 60, 90};

    private NumberTicks() {}

    /** No more than one more than the steps that there is room for. */
    public static List<Tick> of(Axis.Scale scale, Interval range, double mostSteps) {
        if (scale == Axis.Scale.LOGARITHMIC) {
            return logarithmic(range, mostSteps);
        }
        double leastStep = Ranges.span(range) / Math.max(1, mostSteps);
        boolean inDegrees = scale == Axis.Scale.LONGITUDE || scale == Axis.Scale.LATITUDE;
        double step = inDegrees && leastStep > 0.5
                ? Arrays.stream(DEGREE_STEPS)
                        .filter(one -> one >= leastStep)
                        .findFirst()
                        .orElse(180)
                : roundStep(scale == Axis.Scale.WHOLE ? Math.max(1, leastStep) : leastStep);
        int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(range.low() / step - 1e-9);
        for (int k = 0; k <= Math.floor(range.high() / step + 1e-9) - first; k++) {
            double value = (first + k) * step;
            ticks.add(new Tick(
                    value, inDegrees ? AxisText.degrees(scale, value, decimals) : AxisText.number(value, decimals)));
        }
        return ticks;
    }

    /** On powers of ten, and where there is room on 2 and 5 times them. A range too narrow for that gets round numbers. */
    private static List<Tick> logarithmic(Interval range, double mostSteps) {
        Interval places = Spacing.LOGARITHMIC.places(range);
        double stepsPerDecade = Math.max(1, mostSteps) / Ranges.span(places);
        int stride = (int) Math.ceil(1 / stepsPerDecade);
        List<Integer> digits = stepsPerDecade >= 3 ? List.of(1, 2, 5) : List.of(1);
        List<Tick> ticks = IntStream.rangeClosed((int) Math.floor(places.low()), (int) Math.ceil(places.high()))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMap(power -> digits.stream().map(digit -> BigDecimal.valueOf(digit, -power)))
                .map(value -> new Tick(value.doubleValue(), AxisText.significant(value.doubleValue())))
                .filter(tick -> range.holds(tick.value()))
                .toList();
        return ticks.size() < 3 && Ranges.span(places) < 1 ? of(Axis.Scale.FREE, range, mostSteps) : ticks;
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * power >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }
}
