package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.Analyzer;
import org.blr.analysis.Findings;
import org.blr.analysis.FitResult;
import org.blr.analysis.ModelRank;
import org.blr.analysis.SessionScore;
import org.blr.analysis.SuggestedBreak;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;
import org.blr.model.study.Weights;

/** The result of an analysis in sentences, the most important first. */
public final class Answer {
    /** A station's baselines must lie this far over the curve for it to be blamed. */
    private static final double STANDS_OUT = 1.25;

    private Answer() {}

    public static List<String> of(Findings findings) {
        Analysis analysis = findings.analysis();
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
        boolean hint =
                findings.stationErrors().isEmpty() && findings.stationScores().size() > 4;
        Stream.of(
                        station(findings)
                                .map(text -> hint ? text + " --model stations gives each station's own errors." : text),
                        session(findings),
                        ranking(analysis),
                        breaks(findings))
                .flatMap(Optional::stream)
                .forEach(sentences::add);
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

    public static Optional<String> station(Findings findings) {
        if (!findings.table().hasScatter()) {
            return Optional.empty();
        }
        return findings.stationErrors().stream()
                .findFirst()
                .map(worst -> opening(findings, worst.station()) + ", which adds " + Text.fixed(worst.shareMm(), 1)
                        + " mm to its baselines"
                        + (worst.separable()
                                ? " (σh " + Words.value(worst.horizontal()) + ", σv " + Words.value(worst.vertical())
                                        + ")."
                                : "; they cannot tell its σh from its σv."))
                .or(() -> findings.stationScores().stream()
                        .findFirst()
                        .map(worst -> opening(findings, worst.station()) + ", whose baselines scatter "
                                + Text.fixed(worst.ratio(), 2) + " times the curve."));
    }

    private static String opening(Findings findings, String station) {
        boolean even = findings.stationScores().stream()
                .findFirst()
                .filter(worst -> worst.ratio() < STANDS_OUT)
                .isPresent();
        return (even ? "No station stands out. The worst is " : "Worst station: ") + station;
    }

    public static Optional<String> session(Findings findings) {
        return findings.sessions().stream()
                .findFirst()
                .filter(worst -> worst.rms() > SessionScore.SUSPICIOUS)
                .map(worst -> "Worst session: " + worst.session().getName() + ", with residuals "
                        + Text.fixed(worst.rms(), 1) + " times the usual"
                        + (worst.station() == null ? "." : ", because of " + worst.station() + "."));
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

    private static Optional<String> breaks(Findings findings) {
        return breaks(findings.suggestedBreaks());
    }

    static Optional<String> breaks(List<SuggestedBreak> breaks) {
        return Optional.of("The data suggests " + Text.count(breaks.size(), "break") + ", not applied: "
                        + Text.some(
                                breaks.stream()
                                        .map(suggested -> suggested.station()
                                                + (suggested.otherStation() == null
                                                        ? ""
                                                        : " or " + suggested.otherStation())
                                                + " near " + Epochs.date(suggested.epochMjd()))
                                        .toList(),
                                3)
                        + ".")
                .filter(text -> !breaks.isEmpty());
    }
}
