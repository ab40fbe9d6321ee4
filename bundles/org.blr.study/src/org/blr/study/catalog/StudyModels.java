package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blr.model.rows.Displacements;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.SubtractedSeries;
import org.blr.study.catalog.NumberedFiles.Part;

/** Sorts a study's subtracted catalogues into models, by their paths and their values, so that none counts twice. */
final class StudyModels {
    /** The last digit of the published layouts. */
    private static final double ROUNDING_MM = 0.0101;

    /** A corrected copy still has most of its values, and another model has next to none of them. */
    private static final double SHARE_OF_A_COPY = 0.9;

    private record Reading(SourceFile catalogue, Map<ModelSite, SubtractedSeries> series) {}

    /** @param pattern of its latest files */
    private record Model(String pattern, List<Reading> readings) {}

    private StudyModels() {}

    /**
     * Gives each series the name of its model.
     *
     * @return the catalogues of which a later one of the same model leaves nothing
     */
    static List<SourceFile> sort(Study study) {
        Map<SourceFile, Reading> readings = new LinkedHashMap<>();
        study.getSubtractedSeries()
                .forEach(series -> readings.computeIfAbsent(
                                series.getCatalogue(), file -> new Reading(file, new LinkedHashMap<>()))
                        .series
                        .put(ModelSite.of(series), series));
        List<Model> models = new ArrayList<>();
        for (List<Part<Reading>> parts : NumberedFiles.models(
                readings.values().stream().map(StudyModels::part).toList())) {
            List<Reading> own =
                    new ArrayList<>(parts.stream().map(Part::content).toList());
            List<Model> copies =
                    models.stream().filter(model -> isCopy(model.readings, own)).toList();
            copies.forEach(copy -> own.addAll(copy.readings));
            models.removeAll(copies);
            models.add(new Model(NumberedFiles.pattern(parts), own));
        }
        for (Model model : models) {
            String name = shortName(model, models);
            study.getSubtractedSeries().stream()
                    .filter(series -> model.readings.stream().anyMatch(one -> one.catalogue == series.getCatalogue()))
                    .forEach(series -> series.setModel(name));
        }
        List<Reading> inOrder = List.copyOf(readings.values());
        return inOrder.stream()
                .filter(one -> inOrder.subList(inOrder.indexOf(one) + 1, inOrder.size()).stream()
                        .anyMatch(later -> supersedes(later, one)))
                .map(Reading::catalogue)
                .toList();
    }

    private static Part<Reading> part(Reading reading) {
        Span span = reading.series.values().stream()
                .map(StudyModels::span)
                .reduce(Span::union)
                .orElseThrow();
        return new Part<>(Catalogues.locationOf(reading.catalogue), span, reading);
    }

    private static Span span(SubtractedSeries series) {
        Displacements values = series.getDisplacements();
        return new Span(values.epochMjd(0), values.epochMjd(values.size() - 1));
    }

    private static boolean supersedes(Reading later, Reading earlier) {
        return earlier.series.entrySet().stream().allMatch(old -> {
            SubtractedSeries now = later.series.get(old.getKey());
            return now != null
                    && now.getModel().equals(old.getValue().getModel())
                    && span(now).union(span(old.getValue())).equals(span(now));
        });
    }

    private static boolean isCopy(List<Reading> first, List<Reading> second) {
        Agreement agreement = new Agreement();
        for (Reading one : first) {
            for (Reading other : second) {
                one.series.forEach((site, series) -> {
                    if (other.series.containsKey(site)) {
                        agreement.add(
                                series.getDisplacements(),
                                other.series.get(site).getDisplacements());
                    }
                });
            }
        }
        return agreement.same > SHARE_OF_A_COPY * agreement.compared;
    }

    /** Counts the common epochs of two series. Values near zero say nothing, since any model may have them. */
    private static final class Agreement {
        private long compared;
        private long same;

        void add(Displacements one, Displacements other) {
            int k = 0;
            for (int i = 0; i < one.size() && k < other.size(); i++) {
                while (k < other.size() - 1 && other.epochMjd(k) < one.epochMjd(i) - 1e-4) {
                    k++;
                }
                if (Math.abs(other.epochMjd(k) - one.epochMjd(i)) <= 1e-4) {
                    double sizeMm = 0;
                    double differenceMm = 0;
                    for (int axis = 0; axis < 3; axis++) {
                        sizeMm = Math.max(sizeMm, Math.abs(one.localMm(i, axis)) + Math.abs(other.localMm(k, axis)));
                        differenceMm = Math.max(differenceMm, Math.abs(one.localMm(i, axis) - other.localMm(k, axis)));
                    }
                    if (sizeMm > 10 * ROUNDING_MM) {
                        compared++;
                        same += differenceMm <= ROUNDING_MM ? 1 : 0;
                    }
                }
            }
        }
    }

    /** The shortest end of its path that has a word in it, and that no other model's has. */
    private static String shortName(Model model, List<Model> all) {
        List<String> parts = Arrays.asList(model.pattern.split("[/\\\\]"));
        for (int from = parts.size() - 1; from > 0; from--) {
            String end = String.join("/", parts.subList(from, parts.size()));
            if (end.matches("[^.]*\\p{L}.*")
                    && all.stream()
                            .noneMatch(other -> other != model
                                    && other.pattern.replace('\\', '/').endsWith("/" + end))) {
                return end;
            }
        }
        return model.pattern;
    }
}
