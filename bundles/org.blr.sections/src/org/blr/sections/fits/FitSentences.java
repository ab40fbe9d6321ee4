package org.blr.sections.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Settings;
import org.blr.results.Analysis;
import org.blr.results.FitResult;
import org.blr.results.ModelRank;
import org.blr.results.Undetermined;
import org.blr.sections.common.Words;

/** The fits of an analysis in sentences, the most important first. */
public final class FitSentences {

    private FitSentences() {}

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
                .map(fit ->
                        (hasStationErrors(fit) ? "Station errors from the " : "Coefficients of the curve through the ")
                                + (fit.quantity() == Quantity.WRMS ? "scatter" : "formal errors")
                                + unusual(analysis, fit) + ": " + Words.withIntervals(fit) + ".")
                .orElseGet(() -> analysis.headlines().isEmpty()
                        ? "There is no fit: "
                                + analysis.fits().stream()
                                        .map(FitResult::failure)
                                        .filter(Objects::nonNull)
                                        .map(FitException::getMessage)
                                        .findFirst()
                                        .orElse("no model that was asked for is installed")
                                + "."
                        : "Each station has errors of its own, which the table of stations gives.");
    }

    private static boolean hasStationErrors(Fit fit) {
        return fit.estimate("sigma_h_mm").isPresent()
                && fit.estimate("sigma_v_mm").isPresent();
    }

    /** Names the model and the estimator, unless they are the defaults. */
    private static String unusual(Analysis analysis, Fit fit) {
        List<String> names = new ArrayList<>();
        if (!fit.model().id().equals(BuiltInSettings.DEFAULT_MODEL)) {
            names.add(fit.model().id());
        }
        if (fit.estimator() == analysis.estimator() && fit.estimator() != Estimator.LIKELIHOOD) {
            names.add("estimator " + fit.estimator().id());
        }
        return names.isEmpty() ? "" : " (" + String.join(", ", names) + ")";
    }

    private static List<String> details(Analysis analysis, Fit headline) {
        String model = headline.model().id();
        Settings settings = analysis.table().settings();
        List<String> sentences = new ArrayList<>();
        if (hasStationErrors(headline)) {
            sentences.add(
                    "σh is a station's horizontal error and σv its vertical one" + meaning(headline, settings) + ".");
        }
        analysis.fit(model, Quantity.FORMAL, Estimator.MEMO)
                .filter(formal -> formal == headline || settings.isEnvelope())
                .ifPresent(formal -> sentences.add(formalCurve(formal, settings)));
        if (isBlind(headline)) {
            sentences.add("The baselines are too short to see the vertical.");
        }
        headline.estimates().stream()
                .filter(estimate -> estimate.atBound() && !isBlind(headline))
                .flatMap(estimate -> atBound(model, estimate).stream())
                .forEach(sentences::add);
        return sentences;
    }

    private static String meaning(Fit headline, Settings settings) {
        if (headline.estimator() != Estimator.MEMO) {
            return headline.estimator() == Estimator.LIKELIHOOD ? ", as root mean squares over the network" : "";
        }
        return switch (settings.getWeights()) {
            case INVERSE_SQUARE -> ", by Niell's own fit, in which the quietest baselines count most";
            case UNIFORM -> ", by Niell's own fit, in which all baselines count alike";
            case OBSERVED -> ", by Niell's own fit, in which the noisiest baselines count most";
        };
    }

    private static String formalCurve(Fit formal, Settings settings) {
        return settings.isEnvelope()
                ? "The curve of the formal errors is held at or below every baseline's."
                : "On " + formal.countBelow() + " of " + formal.data().usableRows(Quantity.FORMAL).length
                        + " baselines the formal error is under the curve fitted to the formal errors.";
    }

    /** In Niell's model a parameter of zero has a plain meaning, and that of a is in the headline already. */
    private static Optional<String> atBound(String model, Estimate estimate) {
        if (model.equals(BuiltInSettings.DEFAULT_MODEL)) {
            return Optional.of("The scatter does not grow with length, so the data cannot show σv > σh.")
                    .filter(sentence -> estimate.name().equals("b"));
        }
        return Optional.of("The parameter " + Words.name(estimate)
                + (Undetermined.is(estimate)
                        ? " is not determined: the fit rests on its bound."
                        : " is at its bound, " + Words.value(estimate) + "."));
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

    private static boolean isBlind(Fit fit) {
        return fit.estimate("sigma_v_mm")
                .filter(vertical -> Double.isNaN(vertical.value()))
                .isPresent();
    }
}
