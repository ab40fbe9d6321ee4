package org.blr.report.draw;

import java.util.Arrays;
import java.util.List;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Series;

/**
 * How large the symbols of a chart are. Those with a value share one scale, on which the area is in proportion to it.
 *
 * @param largest the value of the largest such symbol
 * @param largestRadius in pixels, and less where they are many
 */
public record SymbolSizes(double largest, double largestRadius) {
    static final double LARGEST_RADIUS_PX = 10;
    private static final int MANY = 60;
    private static final double SMALLEST_RADIUS_PX = 1.7;

    static SymbolSizes of(Chart chart) {
        double[] values = chart.series().stream()
                .filter(SymbolSizes::isSized)
                .flatMap(series -> series.dots().stream())
                .mapToDouble(dot -> dot.value().orElse(0))
                .toArray();
        return new SymbolSizes(
                Arrays.stream(values).filter(value -> value > 0).max().orElse(1),
                values.length > MANY ? 0.55 * LARGEST_RADIUS_PX : LARGEST_RADIUS_PX);
    }

    static boolean isSized(Series series) {
        return series.mark().isSymbol()
                && series.dots().stream().anyMatch(dot -> dot.value().isPresent());
    }

    /** Symbols without a value shrink as they grow in number. */
    public static int plainRadius(Series series) {
        int count = series.dots().size();
        return count > 600 ? 2 : count > 40 ? 3 : 4;
    }

    double radius(double value) {
        return Math.max(SMALLEST_RADIUS_PX, largestRadius * Math.sqrt(Math.max(0, value) / largest));
    }

    /** Two round values, for the legend. */
    List<Double> key() {
        double large = NumberTicks.roundStep(largest / 2.5);
        return List.of(NumberTicks.roundStep(large / 5), large);
    }
}
