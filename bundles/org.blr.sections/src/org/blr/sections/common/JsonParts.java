package org.blr.sections.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Release;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.ModelOptions;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.report.text.JsonOutput;
import org.blr.report.text.ProblemDigest;
import org.blr.results.Analysis;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;

/** The JSON objects that several commands share. Their keys never change. */
public final class JsonParts {
    private record BreakJson(String station, String epoch) {}

    private record LeftOutJson(String reason, int lengths) {}

    private record SolutionJson(
            String name,
            boolean simulated,
            int files,
            int sessionsRead,
            int sessionsUsed,
            int baselinesRead,
            int baselinesUsed,
            int baselinesShortOfSessions,
            int lengthsRead,
            int lengthsUsed,
            List<LeftOutJson> lengthsLeftOut) {}

    private JsonParts() {}

    public static Map<String, Object> document(
            Repeatabilities table, Map<String, Object> body, List<Problem> problems) {
        return document(table, table.settings(), body, problems);
    }

    /** @param used the settings that took effect */
    public static Map<String, Object> document(
            Repeatabilities table, Settings used, Map<String, Object> body, List<Problem> problems) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("version", Release.version());
        document.put("settings", settings(table, used));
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
                        .map(known -> new BreakJson(known.getStation(), Epochs.iso(known.getEpochMjd())))
                        .toList());
        settings.put("post_seismic_terms", decisions.getPostSeismicTerms().size());
        return settings;
    }

    public static Map<String, Object> solution(Repeatabilities table) {
        Tally tally = Tally.of(table);
        Solution solution = table.solution();
        return JsonOutput.fields(new SolutionJson(
                solution.getName(),
                solution.isSimulated(),
                solution.getFiles().size(),
                tally.sessionsRead(),
                tally.sessionsUsed(),
                tally.baselinesRead(),
                tally.baselinesUsed(),
                tally.baselinesShort(),
                tally.lengthsRead(),
                tally.lengthsUsed(),
                tally.leftOut().entrySet().stream()
                        .map(reason -> new LeftOutJson(reason.getKey(), reason.getValue()))
                        .toList()));
    }
}
