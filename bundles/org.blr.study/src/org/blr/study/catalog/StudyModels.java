package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blr.base.Problem;
import org.blr.base.support.Problems;
import org.blr.model.rows.Displacements;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.catalog.NumberedFiles.Part;

/** Sorts a study's subtracted catalogues into models, by their paths and their values, so that none counts twice. */
final class StudyModels {
    /** @param pattern of its latest files */
    private record Model(String pattern, List<Part<SourceFile>> parts) {
        Span span() {
            return parts.stream().map(Part::span).reduce(Span::union).orElseThrow();
        }

        Agreement with(Model other) {
            Agreement agreement = new Agreement();
            parts.forEach(one -> other.parts.forEach(
                    its -> agreement.add(one.values().get(), its.values().get())));
            return agreement;
        }

        boolean isOneWith(Model other) {
            Agreement agreement = with(other);
            return agreement.isCopy()
                    || agreement.isAlike()
                            && (NumberedFiles.continues(span(), other.span())
                                    || NumberedFiles.continues(other.span(), span()));
        }
    }

    private final List<Part<SourceFile>> inOrder = new ArrayList<>();
    private final List<Model> models = new ArrayList<>();
    private final Map<SourceFile, String> names = new HashMap<>();

    /** Gives each series the name of its model. */
    StudyModels(Study study) {
        Map<SourceFile, Map<ModelSite, Displacements>> readings = new LinkedHashMap<>();
        study.getSubtractedSeries()
                .forEach(series -> readings.computeIfAbsent(series.getCatalogue(), file -> new HashMap<>())
                        .put(ModelSite.of(series), series.getDisplacements()));
        readings.forEach((file, values) -> inOrder.add(new Part<>(
                Catalogues.locationOf(file),
                values.values().stream()
                        .map(StudyModels::span)
                        .reduce(Span::union)
                        .orElseThrow(),
                () -> values,
                file)));
        for (List<Part<SourceFile>> parts : NumberedFiles.models(inOrder)) {
            Model own = new Model(NumberedFiles.pattern(parts), new ArrayList<>(parts));
            List<Model> copies = models.stream().filter(own::isOneWith).toList();
            copies.forEach(copy -> own.parts.addAll(copy.parts));
            models.removeAll(copies);
            models.add(own);
        }
        for (Model model : models) {
            String name = shortName(model);
            model.parts.forEach(part -> names.put(part.content(), name));
        }
        study.getSubtractedSeries().forEach(series -> series.setModel(names.get(series.getCatalogue())));
    }

    private static Span span(Displacements values) {
        return new Span(values.epochMjd(0), values.epochMjd(values.size() - 1));
    }

    /** The catalogues of which a later one of the same model leaves nothing. */
    List<SourceFile> superseded() {
        return inOrder.stream()
                .filter(one -> inOrder.subList(inOrder.indexOf(one) + 1, inOrder.size()).stream()
                        .anyMatch(later -> supersedes(later, one)))
                .map(Part::content)
                .toList();
    }

    private boolean supersedes(Part<SourceFile> later, Part<SourceFile> earlier) {
        return names.get(later.content()).equals(names.get(earlier.content()))
                && earlier.values().get().entrySet().stream().allMatch(old -> {
                    Displacements now = later.values().get().get(old.getKey());
                    return now != null && span(now).union(span(old.getValue())).equals(span(now));
                });
    }

    /** Names each two models that would take one load off twice. */
    List<Problem> doubts() {
        return models.stream()
                .flatMap(one -> models.subList(0, models.indexOf(one)).stream()
                        .filter(other -> one.with(other).isAlike())
                        .map(other -> Problems.warning(
                                "two models are summed that look like versions of one load, so use only one: "
                                        + shortName(other) + " and " + shortName(one))))
                .toList();
    }

    /** The shortest end of its path that has a word in it, and that could be no other model's. */
    private String shortName(Model model) {
        for (int count = 1; !end(model, count).equals(end(model, count + 1)); count++) {
            int length = count;
            if (end(model, length).matches("[^.]*\\p{L}.*")
                    && models.stream()
                            .noneMatch(other -> other != model
                                    && NumberedFiles.mayBeSame(end(model, length), end(other, length)))) {
                return end(model, length);
            }
        }
        return model.pattern;
    }

    private static String end(Model model, int count) {
        List<String> parts = Arrays.asList(model.pattern.split("[/\\\\]"));
        return String.join("/", parts.subList(Math.max(0, parts.size() - count), parts.size()));
    }
}
