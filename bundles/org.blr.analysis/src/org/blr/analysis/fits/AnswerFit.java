package org.blr.analysis.fits;

import java.util.Arrays;
import java.util.Optional;
import org.blr.fit.Baseline;
import org.blr.fit.result.Fit;
import org.blr.numerics.Median;
import org.blr.results.Analysis;
import org.blr.results.KeyValues;
import org.blr.results.Undetermined;
import org.blr.results.series.Repeatabilities;

/**
 * The fit that an answer quotes, to be made again of changed data by the same model and estimator.
 *
 * @param fit that of the memo's model, if the ones asked for have too many values to quote
 */
public record AnswerFit(Fit fit, Analyzer analyzer) {
    /** @param fits of the analysis' own table */
    public static Optional<AnswerFit> of(Analysis analysis, Analyzer.Run fits, Analyzer analyzer) {
        return analysis.quoted()
                .or(() -> fits.standardFit(Analyzer.DEFAULT_MODEL, false))
                .map(fit -> new AnswerFit(fit, analyzer));
    }

    /** Without intervals. Empty if there can be none. */
    public Optional<Fit> again(Repeatabilities changed) {
        return analyzer.start(changed, false).plainFit(fit.model().id(), fit.quantity(), fit.estimator(), false);
    }

    /** Whether it has a σv whose interval does not reach down to zero. */
    public boolean seesVertical() {
        return fit.estimate(KeyValues.VERTICAL)
                .filter(value -> !Undetermined.is(value) && value.interval().low() != 0)
                .isPresent();
    }

    /** The other fit's value over this one's, or NaN unless both determine it. */
    public double ratio(Fit other, String key) {
        return KeyValues.determined(other, key) / KeyValues.determined(fit, key);
    }

    /** The other fit's curve over this one's, at the median length. NaN for a model that has no curve. */
    public double curveRatio(Fit other) {
        double lengthKm = Median.of(Arrays.asList(fit.data().baselines()), Baseline::lengthKm);
        return fit.isCurve()
                ? other.curveMm(lengthKm).orElse(Double.NaN)
                        / fit.curveMm(lengthKm).orElse(Double.NaN)
                : Double.NaN;
    }
}
