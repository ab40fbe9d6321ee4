package org.blr.analysis.offsets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.base.Progress;
import org.blr.numerics.Jackknife;
import org.blr.results.compare.Change;
import org.blr.results.compare.Verdict;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.Offsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** A baseline's offset: the weighted mean of its lengths less a reference's. Lengths need no alignment. */
final class LengthOffsets {
    /** Files round to a tenth of a millimetre, and two solutions may agree exactly otherwise. */
    private static final double LEAST_MM = 0.35;

    private LengthOffsets() {}

    /** @param reference gives its length for each index of a series, unless it lacks that baseline */
    static Offsets of(
            Repeatabilities table,
            Optional<NetworkOffsets> network,
            Function<BaselineSeries, Optional<IntToDoubleFunction>> reference,
            Progress progress) {
        List<BaselineSeries> all = table.motions().map(Motion::series).toList();
        Map<String, Measured> offsetsMm = all.parallelStream()
                .flatMap(series -> {
                    progress.update("Finding offsets", 0, 0);
                    return reference
                            .apply(series)
                            .map(knownMm -> Map.entry(series.name(), of(series, knownMm)))
                            .stream();
                })
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Offsets(
                network,
                offsetsMm,
                all.stream()
                        .filter(series -> standsOut(
                                offsetsMm.getOrDefault(series.name(), Measured.NONE),
                                series.used().length,
                                offsetsMm.size()))
                        .map(BaselineSeries::name)
                        .sorted(Comparator.comparingDouble(
                                name -> -Math.abs(offsetsMm.get(name).value())))
                        .toList());
    }

    /** By Student's t, with Bonferroni's allowance for the number of baselines. */
    private static boolean standsOut(Measured mm, int sessions, int baselines) {
        return sessions > 1
                && Math.abs(mm.value()) > Math.max(LEAST_MM, StationOffset.LIMIT * mm.sigma())
                && Jackknife.pValue(mm.value() / Math.max(mm.sigma(), Change.SAME), sessions - 1) * baselines
                        < Verdict.LEVEL;
    }

    /** The series must have a length that is used. */
    static Measured of(BaselineSeries series, IntToDoubleFunction referenceMm) {
        int[] used = series.used();
        double[] epochsMjd = Arrays.stream(used).mapToDouble(series::epochMjd).toArray();
        double[] weights = Arrays.stream(used).mapToDouble(series::weight).toArray();
        double[] differencesMm = Arrays.stream(used)
                .mapToDouble(i -> series.lengths().lengthMm(i) - referenceMm.applyAsDouble(i))
                .toArray();
        MotionFit mean = MotionFit.withoutSteps(false, epochsMjd, differencesMm, weights);
        return FlickerNoise.in(mean).meanMm();
    }
}
