package org.blr.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.fit.result.Fit;
import org.blr.results.series.Repeatability;

/** The baselines that are worth a look: those farthest over the curve, and those with the most sessions. */
public final class NotableBaselines {
    private static final int OF_EACH_KIND = 3;

    /** A series with fewer sessions shows little, and is chosen only if no other is longer. */
    private static final int LEAST_SESSIONS = 10;

    private NotableBaselines() {}

    /** Every row of the table, by its WRMS over the fitted one or, without a scatter, by its formal error likewise. */
    public static int[] farthestOverCurve(Analysis analysis) {
        List<Repeatability> rows = analysis.table().rows();
        Optional<Fit> curve = analysis.curve();
        ToDoubleFunction<Repeatability> observedMm =
                analysis.table().hasScatter() ? Repeatability::wrmsMm : Repeatability::formalMm;
        return largestFirst(
                rows.size(),
                i -> observedMm.applyAsDouble(rows.get(i))
                        / curve.map(fit -> fit.expectedMm(i)).orElse(1.0));
    }

    /** The names of a few that have a series. */
    static List<String> in(Analysis analysis) {
        List<Repeatability> rows = analysis.table().rows();
        Set<String> measured =
                analysis.table().motions().map(motion -> motion.series().name()).collect(Collectors.toSet());
        int leastSessions = Math.min(
                LEAST_SESSIONS,
                rows.stream().mapToInt(row -> row.scatter().sessions()).max().orElse(0));
        return Stream.of(
                        farthestOverCurve(analysis),
                        largestFirst(rows.size(), i -> rows.get(i).scatter().sessions()))
                .flatMap(order -> Arrays.stream(order)
                        .mapToObj(rows::get)
                        .filter(row -> row.wrmsMm() > 0 && row.scatter().sessions() >= leastSessions)
                        .map(Repeatability::name)
                        .filter(measured::contains)
                        .limit(OF_EACH_KIND))
                .distinct()
                .toList();
    }

    private static int[] largestFirst(int size, IntToDoubleFunction measure) {
        double[] keys = IntStream.range(0, size)
                .mapToDouble(i -> -measure.applyAsDouble(i))
                .toArray();
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
