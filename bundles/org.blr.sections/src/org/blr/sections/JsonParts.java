package org.blr.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blr.analysis.Analysis;
import org.blr.analysis.Analyzer;
import org.blr.analysis.FitResult;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Tally;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Release;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;
import org.blr.model.study.Settings;
import org.blr.report.text.ProblemDigest;

/** The JSON objects that several commands share. Their keys never change. */
final class JsonParts {
    private JsonParts() {}

    /** From keys and values in turn. */
    static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }

    static Map<String, Object> document(Repeatabilities table, Map<String, Object> body, List<Problem> problems) {
        Map<String, Object> document = object("version", Release.version(), "settings", settings(table));
        document.putAll(body);
        document.put(
                "warnings",
                ProblemDigest.table(
                        "warnings", problems.stream().filter(Problem::isWarning).toList()));
        document.put(
                "notes",
                ProblemDigest.table(
                        "notes",
                        problems.stream()
                                .filter(problem -> !problem.isWarning())
                                .toList()));
        return document;
    }

    private static Map<String, Object> settings(Repeatabilities table) {
        Settings settings = table.settings();
        return object(
                "max_sigma_mm",
                settings.getMaxSigmaMm(),
                "min_sessions",
                settings.getMinSessions(),
                "trend",
                settings.getTrend().getLiteral(),
                "trend_used",
                table.linear() ? "linear" : "mean",
                "wrms",
                settings.getWrms().getLiteral(),
                "weights",
                settings.getWeights().getLiteral(),
                "envelope",
                settings.isEnvelope(),
                "annual",
                settings.isAnnual(),
                "outliers",
                settings.getOutlierFactor() > 0 ? settings.getOutlierFactor() : null,
                "from",
                settings.getFromMjd() == null ? null : Epochs.startText(settings.getFromMjd()),
                "to",
                settings.getToMjd() == null ? null : Epochs.endText(settings.getToMjd()),
                "models",
                settings.getModels().isEmpty() ? List.of(Analyzer.DEFAULT_MODEL) : settings.getModels(),
                "fix_sources",
                table.solution().isSourcesFixed(),
                "exclusions",
                table.decisions().getExclusions().stream()
                        .map(exclusion -> object(
                                "station",
                                exclusion.getStation(),
                                "baseline",
                                exclusion.getBaseline(),
                                "session",
                                exclusion.getSession()))
                        .toList(),
                "breaks",
                table.decisions().getBreaks().stream()
                        .filter(known -> !known.isIgnored())
                        .map(known -> object("station", known.getStation(), "epoch", Epochs.iso(known.getEpochMjd())))
                        .toList(),
                "post_seismic_terms",
                table.decisions().getPostSeismicTerms().size());
    }

    static Map<String, Object> solution(Repeatabilities table) {
        Tally tally = Tally.of(table);
        return object(
                "name",
                table.solution().getName(),
                "simulated",
                table.solution().isSimulated(),
                "files",
                table.solution().getFiles().size(),
                "sessions_read",
                tally.sessionsRead(),
                "sessions_used",
                tally.sessionsUsed(),
                "baselines_read",
                tally.baselinesRead(),
                "baselines_used",
                tally.baselinesUsed(),
                "baselines_short_of_sessions",
                tally.baselinesShort(),
                "lengths_read",
                tally.lengthsRead(),
                "lengths_used",
                tally.lengthsUsed(),
                "lengths_left_out",
                tally.leftOut().entrySet().stream()
                        .map(reason -> object("reason", reason.getKey(), "lengths", reason.getValue()))
                        .toList());
    }

    static List<Map<String, Object>> fits(Analysis analysis) {
        return analysis.fits().stream()
                .filter(FitResult::isFitted)
                .map(FitResult::fit)
                .map(JsonParts::fit)
                .toList();
    }

    private static Map<String, Object> fit(Fit fit) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> intervals = new LinkedHashMap<>();
        for (Estimate estimate : fit.estimates()) {
            values.put(estimate.key(), estimate.value());
            intervals.put(estimate.key(), estimate.interval());
        }
        return object(
                "model",
                fit.model().id(),
                "quantity",
                fit.quantity().id(),
                "estimator",
                fit.estimator().id(),
                "values",
                values,
                "intervals",
                fit.replicates().isEmpty() ? null : intervals,
                "at_bound",
                fit.estimates().stream()
                        .filter(Estimate::atBound)
                        .map(Estimate::key)
                        .toList(),
                "baselines",
                fit.data().usableRows(fit.quantity()).length,
                "baselines_below_curve",
                fit.countBelow(),
                "converged",
                fit.settled(),
                "iterations",
                FitTables.iterations(fit));
    }
}
