package org.blr.analysis.fits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.fit.result.Fit;
import org.blr.results.ModelRank;

/** Ranks models by how well they predict sessions that were held out. */
final class ModelRanking {

    private ModelRanking() {}

    /** @param scores for each fit, the share of each group of sessions in its score */
    static List<ModelRank> of(SequencedMap<Fit, double[]> scores) {
        ToDoubleFunction<Fit> total = fit -> Arrays.stream(scores.get(fit)).sum();
        List<Fit> ranked = scores.keySet().stream()
                .filter(fit -> Double.isFinite(total.applyAsDouble(fit)))
                // Where a richer model falls back on a simpler one they tie, and the simpler goes first.
                .sorted(Comparator.<Fit>comparingDouble(fit -> Math.rint(1e5 * total.applyAsDouble(fit)))
                        .thenComparingInt(fit -> fit.parameters().length))
                .toList();
        return ranked.stream()
                .map(fit -> {
                    double[] best = scores.get(ranked.getFirst());
                    double[] gaps = IntStream.range(0, best.length)
                            .mapToDouble(group -> scores.get(fit)[group] - best[group])
                            .toArray();
                    double behind = Arrays.stream(gaps).sum();
                    double squares = Arrays.stream(gaps)
                            .map(gap -> Math.pow(gap - behind / gaps.length, 2))
                            .sum();
                    return new ModelRank(
                            fit.model().id(),
                            fit.parameters().length,
                            total.applyAsDouble(fit),
                            behind,
                            Math.sqrt(squares * gaps.length / (gaps.length - 1)));
                })
                .toList();
    }
}
