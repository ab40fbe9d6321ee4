package org.blr.plugins.crediting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.plugins.finding.Extension;
import org.blr.plugins.finding.Extensions;
import org.blr.plugins.finding.Provider;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.results.Analysis;
import org.blr.results.FitResult;

/** The plug-ins that had a part in one result, so that its report can name them. */
public final class Participants {
    /** @param parts such as "the model latitude" */
    private record Participant(String name, String version, List<String> parts) {
        @Override
        public String toString() {
            return name + " " + version + " (" + String.join(", ", parts) + ")";
        }
    }

    private final Extensions extensions;
    private final Map<Provider, Set<String>> parts = new TreeMap<>(Comparator.comparing(Provider::name));

    /** Starts with the importers that read these solutions. */
    public Participants(Extensions extensions, List<Solution> solutions) {
        this.extensions = extensions;
        add(
                "importer",
                extensions.importers(),
                solutions.stream()
                        .flatMap(solution -> solution.getFiles().stream())
                        .map(SourceFile::getFormat)
                        .collect(Collectors.toSet()));
    }

    /** Adds the models and the estimator that were tried. */
    public Participants fitting(Analysis analysis) {
        add(
                "model",
                extensions.models(),
                analysis.fits().stream().map(FitResult::model).collect(Collectors.toSet()));
        add("estimator", extensions.estimators(), Set.of(analysis.estimator().id()));
        return this;
    }

    public Participants withSections(Predicate<Section> tookPart) {
        add(
                "section",
                extensions.sections(),
                extensions.sections().stream()
                        .filter(one -> tookPart.test(one.service()))
                        .map(Extension::id)
                        .collect(Collectors.toSet()));
        return this;
    }

    /** The same report, with the plug-ins in its notes on the method and in its JSON. */
    public Report recordIn(Report report) {
        List<Participant> all = parts.entrySet().stream()
                .map(one -> new Participant(one.getKey().name(), one.getKey().version(), List.copyOf(one.getValue())))
                .toList();
        List<String> method = new ArrayList<>(report.method());
        if (!all.isEmpty()) {
            method.add(all.stream()
                    .map(Participant::toString)
                    .collect(Collectors.joining("; ", "Plug-ins that took part: ", ".")));
        }
        return new Report(
                report.title(),
                report.answer(),
                report.brief(),
                report.tables(),
                report.charts(),
                List.copyOf(method),
                report.problems(),
                () -> {
                    Map<String, Object> json = new LinkedHashMap<>(report.json().get());
                    json.put("plugins", all);
                    return json;
                });
    }

    private void add(String kind, List<? extends Extension<?>> candidates, Set<String> ids) {
        candidates.stream()
                .filter(extension -> !extension.builtIn() && ids.contains(extension.id()))
                .forEach(extension -> parts.computeIfAbsent(extension.provider(), provider -> new LinkedHashSet<>())
                        .add("the " + kind + " " + extension.id()));
    }
}
