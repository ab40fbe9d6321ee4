package org.blr.sections.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.findings.LocalAxis;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Settings;
import org.blr.results.Analysis;
import org.blr.results.FitResult;
import org.blr.results.KeyValues;
import org.blr.results.ModelRank;
import org.blr.results.SolutionFindings;
import org.blr.results.Undetermined;
import org.blr.results.positions.PositionAnalysis;
import org.blr.sections.common.Words;

/** The fits of an analysis in sentences, the most important first. */
public final class FitSentences {

    private FitSentences() {}

    /** Without what the positions add, for a first look. */
    public static List<String> of(Analysis analysis) {
        return of(analysis, Optional.empty());
    }

    public static List<String> of(SolutionFindings findings) {
        return of(findings.analysis(), findings.positionFindings().analysis());
    }

    private static List<String> of(Analysis analysis, Optional<PositionAnalysis> positions) {
        List<String> sentences = new ArrayList<>(List.of(headline(analysis)));
        analysis.quoted()
                .filter(KeyValues::hasErrors)
                .flatMap(fit -> split(analysis, fit))
                .ifPresent(sentences::add);
        Optional<String> fromPositions = positions.flatMap(FitSentences::fromPositions);
        fromPositions.ifPresent(sentences::add);
        analysis.quoted()
                .filter(KeyValues::hasErrors)
                .ifPresent(fit -> sentences.add(meaning(fit, analysis.table().settings(), fromPositions.isPresent())));
        analysis.quoted().ifPresent(fit -> sentences.addAll(details(analysis, fit)));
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
        return analysis.quoted()
                .map(fit -> (KeyValues.hasErrors(fit)
                                ? "Station errors from the "
                                : "Coefficients of the curve through the ")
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

    /** For a fit that is made again: its model, if that is not the answer's own. */
    public static String unaskedModel(Analysis analysis, Fit again) {
        return analysis.quoted().isPresent()
                ? ""
                : " by the model " + again.model().id();
    }

    /** The formal errors have the memo's fit alone, so the two parts need not add up to the scatter's values. */
    private static Optional<String> split(Analysis analysis, Fit headline) {
        String model = headline.model().id();
        return analysis.fit(model, Quantity.FORMAL, Estimator.MEMO)
                .filter(formal -> formal != headline)
                .flatMap(formal -> analysis.fit(model, Quantity.UNMODELLED, headline.estimator())
                        .map(rest -> "The formal errors give " + Words.brief(formal) + "; the unmodelled error is "
                                + Words.partOf(headline, rest) + "."));
    }

    /** Empty if no station's errors are determined. */
    private static Optional<String> fromPositions(PositionAnalysis positions) {
        return positions
                .network()
                .map(network -> "Station errors from the positions"
                        + (positions.isAligned() ? "" : ", with those of the files' datum") + ": σh = "
                        + Words.error(network.horizontal(), 2) + ", σv = " + Words.error(network.sigma(LocalAxis.UP), 2)
                        + ".");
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

    /** What each σh describes. The curve meets zero length at the short baselines, which the good stations often have. */
    private static String meaning(Fit headline, Settings settings, boolean besidePositions) {
        String weighting = headline.estimator() != Estimator.MEMO
                ? ""
                : " In Niell's own fit "
                        + switch (settings.getWeights()) {
                            case INVERSE_SQUARE -> "the quietest baselines count most.";
                            case UNIFORM -> "all baselines count alike.";
                            case OBSERVED -> "the noisiest baselines count most.";
                        };
        return (besidePositions
                        ? "σh from the scatter describes the stations of the shortest baselines, and σh from the positions all stations."
                        : "σh is horizontal and σv vertical. σh describes the stations of the shortest baselines, and not the whole network.")
                + weighting;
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
