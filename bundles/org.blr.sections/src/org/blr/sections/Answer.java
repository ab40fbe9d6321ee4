package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.analysis.Analysis;
import org.blr.analysis.Analyzer;
import org.blr.analysis.FitResult;
import org.blr.analysis.ModelRank;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;
import org.blr.model.study.Weights;

/** The fits of an analysis in sentences, the most important first. */
public final class Answer {

    private Answer() {}

    public static List<String> of(Analysis analysis) {
        List<String> sentences = new ArrayList<>();
        sentences.add(headline(analysis));
        analysis.headlines().stream()
                .filter(fit -> !Words.keyValues(fit).isEmpty())
                .findFirst()
                .ifPresent(fit -> sentences.addAll(details(analysis, fit)));
        if (!analysis.table().hasScatter() && analysis.tally().sessionsUsed() > 1) {
            sentences.add("No baseline has a scatter over "
                    + analysis.table().settings().getMinSessions()
                    + " sessions or more, so only the formal errors are fitted; --min-sessions lowers that.");
        }
        ranking(analysis).ifPresent(sentences::add);
        return sentences;
    }

    public static String headline(Analysis analysis) {
        if (analysis.table().rows().isEmpty()) {
            return "No length is left to analyse.";
        }
        return analysis.headlines().stream()
                .filter(fit -> !Words.keyValues(fit).isEmpty())
                .findFirst()
                .map(fit -> (fit.quantity() == Quantity.WRMS
                                ? "Station errors from the scatter"
                                : "Station errors from the formal errors")
                        + (fit.model().id().equals(Analyzer.DEFAULT_MODEL)
                                ? ""
                                : " (" + fit.model().id() + ")") + ": " + Words.withIntervals(fit) + ".")
                .orElseGet(() -> analysis.headlines().isEmpty()
                        ? "There is no fit: "
                                + analysis.fits().stream()
                                        .map(FitResult::failure)
                                        .filter(Objects::nonNull)
                                        .findFirst()
                                        .orElse("no model that was asked for is installed")
                                + "."
                        : "Each station has errors of its own, which the table of stations gives.");
    }

    private static List<String> details(Analysis analysis, Fit headline) {
        String model = headline.model().id();
        List<String> sentences = new ArrayList<>();
        analysis.fit(model, Quantity.WRMS, Estimator.MEMO)
                .ifPresent(memo -> sentences.add(
                        "That is the likelihood fit, a root mean square over all stations. The memo's estimator, which "
                                + (analysis.table().settings().getWeights() == Weights.INVERSE_SQUARE
                                        ? "leans to the best baselines"
                                        : "is plain weighted least squares")
                                + " and has no intervals, gives " + Words.brief(memo) + "."));
        analysis.fit(model, Quantity.FORMAL, Estimator.MEMO).ifPresent(formal -> {
            String below = analysis.table().settings().isEnvelope()
                    ? "The formal curve is held at or below every baseline."
                    : formal.countBelow() + " of " + formal.data().usableRows(Quantity.FORMAL).length
                            + " baselines lie below the formal curve.";
            sentences.add(
                    formal == headline
                            ? below
                            : "The formal errors alone give " + Words.brief(formal)
                                    + analysis.fit(model, Quantity.UNMODELLED, Estimator.LIKELIHOOD)
                                            .map(missed -> ", and miss " + Words.brief(missed))
                                            .orElse("")
                                    + ". " + below);
        });
        headline.estimates().stream()
                .filter(Estimate::atBound)
                .forEach(estimate -> sentences.add(
                        "The parameter " + Words.name(estimate) + " is at its bound, " + Words.value(estimate)
                                + (model.equals(Analyzer.DEFAULT_MODEL)
                                                && estimate.name().equals("b")
                                        ? ": the data cannot show σv > σh."
                                        : ".")));
        return sentences;
    }

    private static Optional<String> ranking(Analysis analysis) {
        List<ModelRank> ranking = analysis.ranking();
        if (ranking.size() < 2) {
            return Optional.empty();
        }
        ModelRank second = ranking.get(1);
        return Optional.of("Held-out sessions are best predicted by the model "
                + ranking.getFirst().model()
                + (second.behind() > 2 * second.standardError()
                        ? "."
                        : ", but " + second.model() + " is within two standard errors."));
    }
}
