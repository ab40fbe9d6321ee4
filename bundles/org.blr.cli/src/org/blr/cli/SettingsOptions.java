package org.blr.cli;

import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.analysis.Analyzer;
import org.blr.base.support.Epochs;
import org.blr.model.study.Settings;
import org.blr.model.study.Trend;
import org.blr.model.study.Weights;
import org.blr.model.study.WrmsConvention;
import org.eclipse.emf.common.util.Enumerator;
import picocli.CommandLine.Option;

/** The choices of the method. One that is not given keeps a saved study's value. */
final class SettingsOptions {
    @Option(
            names = "--model",
            paramLabel = "ID",
            split = ",",
            description = "An error model, or all; repeatable. 'blr models' lists them. Default: niell.")
    List<String> models;

    @Option(names = "--from", paramLabel = "DATE", description = "The first date to use, such as 2005-09-12.")
    String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last date to use. A date alone includes that day.")
    String to;

    @Option(
            names = "--max-sigma",
            paramLabel = "MM",
            description = "Drop lengths with a larger formal error. Default: 500.")
    Double maxSigmaMm;

    @Option(names = "--min-sessions", paramLabel = "N", description = "The sessions that a baseline needs. Default: 5.")
    Integer minSessions;

    @Option(
            names = "--trend",
            paramLabel = "auto|mean|linear",
            description = "The motion to remove. auto takes a line past 60 days.")
    String trend;

    @Option(
            names = "--wrms",
            paramLabel = "dof|plain|effective",
            description = "The WRMS as in GLOBK (the default), Solve or VieVS.")
    String wrms;

    @Option(
            names = "--weights",
            paramLabel = "KIND",
            description = "Of the memo's estimator: inverse-square (the default), uniform or observed.")
    String weights;

    @Option(names = "--envelope", negatable = true, description = "Hold the formal curve at or below every baseline.")
    Boolean envelope;

    @Option(
            names = "--annual",
            negatable = true,
            description = "Fit annual and semi-annual terms to series of two years or more.")
    Boolean annual;

    @Option(
            names = "--outliers",
            paramLabel = "K",
            description = "Drop residuals over K times their expected size. 0, the default, is off.")
    Double outlierFactor;

    /** Throws {@link WrongCallException} at a value that is not allowed. */
    void apply(Settings settings, Set<String> installedModels) {
        WrongCallException.require(
                maxSigmaMm == null || maxSigmaMm > 0 && Double.isFinite(maxSigmaMm),
                "--max-sigma must be a positive number");
        WrongCallException.require(minSessions == null || minSessions > 0, "--min-sessions must be at least 1");
        WrongCallException.require(
                outlierFactor == null || outlierFactor == 0 || outlierFactor >= 1 && Double.isFinite(outlierFactor),
                "--outliers must be at least 1, or 0 for none");
        Optional.ofNullable(maxSigmaMm).ifPresent(settings::setMaxSigmaMm);
        Optional.ofNullable(minSessions).ifPresent(settings::setMinSessions);
        Optional.ofNullable(outlierFactor).ifPresent(settings::setOutlierFactor);
        Optional.ofNullable(envelope).ifPresent(settings::setEnvelope);
        Optional.ofNullable(annual).ifPresent(settings::setAnnual);
        Optional.ofNullable(trend).ifPresent(text -> settings.setTrend(choice("--trend", text, Trend.VALUES)));
        Optional.ofNullable(wrms).ifPresent(text -> settings.setWrms(choice("--wrms", text, WrmsConvention.VALUES)));
        Optional.ofNullable(weights).ifPresent(text -> settings.setWeights(choice("--weights", text, Weights.VALUES)));
        Optional.ofNullable(from).ifPresent(text -> settings.setFromMjd(epoch("--from", text, Epochs::parseStart)));
        Optional.ofNullable(to).ifPresent(text -> settings.setToMjd(epoch("--to", text, Epochs::parseEnd)));
        WrongCallException.require(
                settings.getFromMjd() == null
                        || settings.getToMjd() == null
                        || settings.getFromMjd() <= settings.getToMjd(),
                "--from is after --to");
        if (models != null) {
            List<String> known = Stream.concat(installedModels.stream(), Stream.of(Analyzer.ALL_MODELS))
                    .toList();
            settings.getModels().clear();
            models.forEach(id -> settings.getModels().add(WrongCallException.known("model", id, known)));
        }
    }

    static double epoch(String flag, String text, ToDoubleFunction<String> parser) {
        try {
            return parser.applyAsDouble(text);
        } catch (DateTimeException e) {
            throw new WrongCallException(flag + ": " + e.getMessage());
        }
    }

    private static <T extends Enumerator> T choice(String flag, String text, List<T> values) {
        return values.stream()
                .filter(value -> value.getLiteral().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCallException(flag + " takes one of " + values + ", not '" + text + "'"));
    }
}
