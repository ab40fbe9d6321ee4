package org.blr.analysis.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.results.series.Measured;

/** A weighted mean whose error comes from the scatter of its values, so that it holds even where the weights are wrong. */
public final class WeightedMean {
    private WeightedMean() {}

    public static Measured of(double[] values, double[] weights) {
        int count = values.length;
        double weightSum = Arrays.stream(weights).sum();
        double mean = IntStream.range(0, count)
                        .mapToDouble(i -> weights[i] * values[i])
                        .sum()
                / weightSum;
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(weights[i] * (values[i] - mean), 2))
                .sum();
        return new Measured(mean, Math.sqrt(squares * count / (count - 1)) / weightSum);
    }
}
