package org.blr.analysis.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.positions.Lazy;
import org.blr.analysis.series.Motions;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.VerdictLimits;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;

/** Sets the lengths of any session against the other sessions of their baselines, whose outliers are marked. */
final class LengthResiduals {
    /** With fewer degrees of freedom, only a length that is off by metres would fail the test. */
    private static final int LEAST_FREEDOM = 3;

    private record Fitted(Motion motion, IntFunction<Optional<Measured>> residualsMm) {}

    private final List<BaselineSeries> all;
    private final Function<BaselineSeries, Optional<Motion>> motions;
    private final Map<BaselineSeries, Optional<Fitted>> fitted = new ConcurrentHashMap<>();
    private final Lazy<List<List<BaselineSeries>>> ofSessions;

    /** @param motions empty for a baseline that cannot test a length */
    LengthResiduals(List<BaselineSeries> all, int sessions, Function<BaselineSeries, Optional<Motion>> motions) {
        this.all = all;
        this.motions = motions;
        ofSessions = new Lazy<>(() -> {
            List<List<BaselineSeries>> bySession = Stream.<List<BaselineSeries>>generate(ArrayList::new)
                    .limit(sessions)
                    .toList();
            for (BaselineSeries series : all) {
                for (int i = 0; i < series.size(); i++) {
                    bySession.get(series.session(i)).add(series);
                }
            }
            return bySession;
        });
    }

    /** In order of name. */
    List<OfLength> in(int session) {
        return ofSessions.get().get(session).stream()
                .map(series -> length(series, series.indexOf(session).orElseThrow()))
                .toList();
    }

    /** By the index of the session. */
    SortedMap<Integer, OfLength> of(String baseline) {
        SortedMap<Integer, OfLength> lengths = new TreeMap<>();
        all.stream()
                .filter(series -> series.name().equals(baseline))
                .forEach(series -> IntStream.range(0, series.size())
                        .forEach(i -> lengths.put(series.session(i), length(series, i))));
        return lengths;
    }

    private OfLength length(BaselineSeries series, int index) {
        Optional<Fitted> fit = fitted.computeIfAbsent(
                series,
                key -> motions.apply(key).map(motion -> new Fitted(motion, Motions.predictionResidualsMm(motion))));
        Optional<Measured> residualMm = fit.flatMap(own -> own.residualsMm.apply(index));
        return new OfLength(
                series.station1(),
                series.station2(),
                series.correctedMm(index) * 1e-6,
                series.status(index),
                residualMm
                        .map(mm -> standing(fit.orElseThrow().motion, index, mm))
                        .orElse(Standing.UNTESTED),
                residualMm);
    }

    private static Standing standing(Motion motion, int index, Measured residualMm) {
        BaselineSeries series = motion.series();
        double usualMm = series.sigmaMm(index) * Math.max(1, motion.scatter().nrms());
        if (residualMm.sigma() > VerdictLimits.MOST_WIDENING * usualMm
                && residualMm.significance() < VerdictLimits.GROSS_ERRORS) {
            return Standing.UNTESTED;
        }
        if (series.status(index) == PointStatus.OUTLIER) {
            return Standing.STANDS_OUT;
        }
        return series.isUsed(index) && motion.scatter().degreesOfFreedom() >= LEAST_FREEDOM
                ? Standing.NORMAL
                : Standing.UNTESTED;
    }
}
