package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.model.rows.Displacements;

/**
 * Tells which files continue each other as one model: those whose paths differ only in numbers, unless they cover the
 * same time. A pattern names such files, with # for each number that varies.
 */
final class NumberedFiles {
    static final String ANY_NUMBER = "#";

    private static final Pattern NUMBER = Pattern.compile("[0-9#]+");
    private static final Pattern PACKING = Pattern.compile("\\.(gz|bz2|xz|Z)$");

    /** The files of two years may share the days around New Year. */
    private static final double MOST_OVERLAP_DAYS = 2;

    /** @param path of a file or a pattern, absolute */
    record Part<T>(String path, Span span, Supplier<Map<ModelSite, Displacements>> values, T content) {
        Part {
            path = unpacked(path);
        }
    }

    private NumberedFiles() {}

    /** A file and its compressed copy have one name. */
    static String unpacked(String path) {
        return PACKING.matcher(path).replaceFirst("");
    }

    static boolean matches(String pattern, String path) {
        List<String> wanted = numbers(pattern);
        List<String> given = numbers(path);
        return withoutNumbers(pattern).equals(withoutNumbers(path))
                && IntStream.range(0, wanted.size())
                        .allMatch(i -> given.get(i).matches(wanted.get(i).replace(ANY_NUMBER, "[0-9#]+")));
    }

    /** @param parts of one model */
    static <T> String pattern(List<Part<T>> parts) {
        List<String> shared = new ArrayList<>(numbers(parts.getFirst().path));
        for (Part<T> part : parts) {
            List<String> own = numbers(part.path);
            IntStream.range(0, own.size())
                    .filter(i -> !own.get(i).equals(shared.get(i)))
                    .forEach(i -> shared.set(i, ANY_NUMBER));
        }
        return NUMBER.matcher(parts.getFirst().path).replaceAll(number -> shared.removeFirst());
    }

    /** Each model's parts keep their order. */
    static <T> List<List<Part<T>>> models(List<Part<T>> parts) {
        return grouped(parts, part -> withoutNumbers(part.path)).stream()
                .flatMap(alike -> separated(alike).stream())
                .toList();
    }

    /** Of the numbers in which two rivals differ, the one with the fewest values is the model's, and no date. */
    private static <T> List<List<Part<T>>> separated(List<Part<T>> alike) {
        Optional<List<Part<T>>> rivals = rivals(grouped(alike, part -> part.path.replaceFirst("[^/\\\\]*$", "")))
                .or(() -> rivals(alike.stream().map(List::of).toList()));
        if (rivals.isEmpty()) {
            return List.of(alike);
        }
        List<String> first = numbers(rivals.get().getFirst().path);
        List<String> second = numbers(rivals.get().getLast().path);
        return IntStream.range(0, first.size())
                .filter(i -> !first.get(i).equals(second.get(i)))
                .mapToObj(i -> grouped(alike, part -> numbers(part.path).get(i)))
                .min(Comparator.comparingInt(Collection::size))
                .orElseThrow()
                .stream()
                .flatMap(fewer -> separated(fewer).stream())
                .toList();
    }

    /** A part of each of two groups that cover the same time, and of which neither is a new reading of the other. */
    private static <T> Optional<List<Part<T>>> rivals(Collection<List<Part<T>>> groups) {
        List<Part<T>> inTime = groups.stream()
                .map(group -> new Part<>(
                        group.getFirst().path,
                        group.stream().map(Part::span).reduce(Span::union).orElseThrow(),
                        group.size() == 1 ? group.getFirst().values : null,
                        group.getFirst().content))
                .sorted(Comparator.comparing(Part::span, Span.IN_TIME))
                .toList();
        for (int i = 0; i < inTime.size(); i++) {
            Part<T> one = inTime.get(i);
            for (Part<T> later : inTime.subList(i + 1, inTime.size())) {
                if (later.span.startMjd() > one.span.endMjd()) {
                    break;
                }
                if (!mayBeSame(one.path, later.path) && !follows(later, one)) {
                    return Optional.of(List.of(one, later));
                }
            }
        }
        return Optional.empty();
    }

    /** Folders that overlap are kept apart here. A study joins them if their values agree. */
    private static boolean follows(Part<?> later, Part<?> earlier) {
        return continues(later.span, earlier.span)
                && later.values != null
                && earlier.values != null
                && !new Agreement()
                        .add(later.values.get(), earlier.values.get())
                        .isUnlike();
    }

    /** Whether two paths or patterns could name the same file. */
    static boolean mayBeSame(String one, String other) {
        List<String> first = numbers(one);
        List<String> second = numbers(other);
        return withoutNumbers(one).equals(withoutNumbers(other))
                && IntStream.range(0, first.size())
                        .allMatch(i -> first.get(i).equals(second.get(i))
                                || first.get(i).equals(ANY_NUMBER)
                                || second.get(i).equals(ANY_NUMBER));
    }

    static boolean continues(Span later, Span earlier) {
        double middleMjd = (earlier.startMjd() + earlier.endMjd()) / 2;
        return later.startMjd() > Math.max(earlier.endMjd() - MOST_OVERLAP_DAYS, middleMjd)
                && later.endMjd() > earlier.endMjd();
    }

    private static <T> Collection<List<T>> grouped(List<T> all, Function<T, String> key) {
        Map<String, List<T>> groups =
                all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return groups.values();
    }

    private static String withoutNumbers(String path) {
        return NUMBER.matcher(unpacked(path)).replaceAll(ANY_NUMBER);
    }

    private static List<String> numbers(String path) {
        return NUMBER.matcher(unpacked(path)).results().map(MatchResult::group).toList();
    }
}
