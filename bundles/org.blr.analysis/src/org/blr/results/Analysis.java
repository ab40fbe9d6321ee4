package org.blr.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.study.Settings;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;

/**
 * The fits of one solution.
 *
 * @param settings those that were used: the study's, without what is no longer installed
 * @param ranking empty unless several models were fitted and there are sessions to hold out
 * @param problems all that concern this solution, from import onwards
 */
public record Analysis(
        Repeatabilities table,
        Settings settings,
        Tally tally,
        List<FitResult> fits,
        List<ModelRank> ranking,
        List<Problem> problems) {
    /** Stands in the settings where none of the models that were asked for is installed. */
    public static final String NO_MODEL = "(none)";

    /** Those that have numbers. */
    public Stream<Fit> fitted() {
        return fits.stream().filter(FitResult::isFitted).map(FitResult::fit);
    }

    public Optional<Fit> fit(String model, Quantity quantity, Estimator estimator) {
        return fits.stream()
                .filter(result -> result.isFitted()
                        && result.model().equals(model)
                        && result.quantity() == quantity
                        && result.estimator() == estimator)
                .map(FitResult::fit)
                .findFirst();
    }

    /** The one that gives the answer: the one that was asked for, or else the likelihood. */
    public Estimator estimator() {
        if (Estimator.MEMO.id().equals(table.settings().getEstimator())) {
            return Estimator.MEMO;
        }
        return fits.stream()
                .map(FitResult::estimator)
                .filter(one -> one != Estimator.MEMO && one != Estimator.LIKELIHOOD)
                .findFirst()
                .orElse(Estimator.LIKELIHOOD);
    }

    /** Whether there is no answer, and a faulty or missing plug-in is to blame. */
    public boolean isSpoiltByCode() {
        return headlines().isEmpty()
                && (settings.getModels().contains(NO_MODEL) || fits.stream().anyMatch(FitResult::codeAtFault));
    }

    /** The fit to quote: that of the WRMS by {@link #estimator} or, without a scatter, the fit of the formal errors. */
    public Optional<Fit> headline(String model) {
        return table.hasScatter()
                ? fit(model, Quantity.WRMS, estimator())
                : fit(model, Quantity.FORMAL, Estimator.MEMO);
    }

    /** One for each model that has numbers, in the order asked for. */
    public List<Fit> headlines() {
        return fits.stream()
                .map(FitResult::model)
                .distinct()
                .flatMap(model -> headline(model).stream())
                .toList();
    }

    /** That of the first model which has numbers. */
    public Optional<Fit> headline() {
        return headlines().stream().findFirst();
    }

    /** The first whose values are few enough to quote: the answer. */
    public Optional<Fit> quoted() {
        return headlines().stream().filter(fit -> !KeyValues.of(fit).isEmpty()).findFirst();
    }

    public Optional<Fit> curve() {
        return headlines().stream().filter(Fit::isCurve).findFirst();
    }

    public String title() {
        return Studies.title(table.solution());
    }
}
