package org.blr.sections.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Release;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.ModelOptions;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.report.text.ProblemDigest;
import org.blr.results.Analysis;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;

/** The JSON objects that several commands share. Their keys never change. */
public final class JsonParts {

    private JsonParts() {}

    public static Map<String, Object> document(
            Repeatabilities table, Map<String, Object> body, List<Problem> problems) {
        return document(table, table.settings(), body, problems);
    }

    /** @param used the settings that took effect */
    public static Map<String, Object> document(
            Repeatabilities table, Settings used, Map<String, Object> body, List<Problem> problems) {
        Fields document = Fields.of("version", Release.version()).and("settings", settings(table, used));
        document.putAll(body);
        return endingWith(problems, document);
    }

    static Fields endingWith(List<Problem> problems, Fields document) {
        document.keySet().removeAll(List.of("warnings", "notes"));
        Map<Boolean, List<Problem>> warned = problems.stream().collect(Collectors.partitioningBy(Problem::isWarning));
        return document.andTables(
                ProblemDigest.table("warnings", warned.get(true)), ProblemDigest.table("notes", warned.get(false)));
    }

    private static Map<String, Object> settings(Repeatabilities table, Settings used) {
        Study decisions = table.decisions();
        Map<String, Object> settings = new LinkedHashMap<>();
        BuiltInSettings.ALL.forEach(setting -> settings.put(setting.jsonKey(), setting.json(used)));
        if (used.getModels().contains(Analysis.NO_MODEL)) {
            settings.put("model", List.of());
        }
        settings.put("model_options", ModelOptions.of(used));
        settings.put("trend_used", table.linear() ? "linear" : "mean");
        settings.put("fix_sources", table.solution().isSourcesFixed());
        settings.put("route", Objects.toString(table.solution().getRoute(), "auto"));
        settings.put(
                "exclusions",
                decisions.getExclusions().stream().map(Subject::of).toList());
        settings.put(
                "breaks",
                decisions.getBreaks().stream()
                        .filter(known -> !known.isIgnored())
                        .map(known ->
                                Fields.of("station", known.getStation()).and("epoch", Epochs.iso(known.getEpochMjd())))
                        .toList());
        settings.put("post_seismic_terms", decisions.getPostSeismicTerms().size());
        return settings;
    }

    public static Fields solution(Repeatabilities table) {
        Tally tally = Tally.of(table);
        Solution solution = table.solution();
        return Fields.of("name", solution.getName())
                .and("simulated", solution.isSimulated())
                .and("files", solution.getFiles().size())
                .and("sessions_read", tally.sessionsRead())
                .and("sessions_used", tally.sessionsUsed())
                .and("baselines_read", tally.baselinesRead())
                .and("baselines_used", tally.baselinesUsed())
                .and("baselines_short_of_sessions", tally.baselinesShort())
                .and("lengths_read", tally.lengthsRead())
                .and("lengths_used", tally.lengthsUsed())
                .and(
                        "lengths_left_out",
                        tally.leftOut().entrySet().stream()
                                .map(reason ->
                                        Fields.of("reason", reason.getKey()).and("lengths", reason.getValue()))
                                .toList());
    }
}
