package org.blr.analysis.offsets;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.base.Progress;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** A baseline's offset: the weighted mean of its lengths less a reference's. Lengths need no alignment. */
final class LengthOffsets {
    private LengthOffsets() {}

    /** @param reference gives its length for each index of a series, unless it lacks that baseline */
    static Map<String, Measured> of(
            Repeatabilities table,
            Function<BaselineSeries, Optional<IntToDoubleFunction>> reference,
            Progress progress) {
        return table.motions().map(Motion::series).toList().parallelStream()
                .peek(series -> progress.update("Finding offsets", 0, 0))
                .flatMap(series ->
                        reference.apply(series).map(knownMm -> Map.entry(series.name(), of(series, knownMm))).stream())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The series must have a length that is used. */
    static Measured of(BaselineSeries series, IntToDoubleFunction referenceMm) {
        int[] used = series.used();
        double[] epochsMjd = Arrays.stream(used).mapToDouble(series::epochMjd).toArray();
        double[] weights = Arrays.stream(used).mapToDouble(series::weight).toArray();
        double[] differencesMm = Arrays.stream(used)
                .mapToDouble(i -> series.lengths().lengthMm(i) - referenceMm.applyAsDouble(i))
                .toArray();
        Design mean = Design.of(epochsMjd, weights, new double[0], false, false);
        return FlickerNoise.in(MotionFit.of(mean, epochsMjd, differencesMm, weights))
                .meanMm();
    }
}
