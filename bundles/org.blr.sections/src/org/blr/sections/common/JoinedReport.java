package org.blr.sections.common;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Problems;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/** A command's own report, followed by what sections add to it. */
public final class JoinedReport {
    /** The keys and file names that belong to no section. */
    private static final Set<String> RESERVED = Set.of(
            "version",
            "settings",
            "solution",
            "worst_station",
            "worst_session",
            "warnings",
            "notes",
            "plugins",
            "inputs");

    private record Part(String section, Report report) {}

    private final Report own;
    private final List<Part> parts;

    private JoinedReport(Report own, List<Part> parts) {
        this.own = own;
        this.parts = parts;
    }

    /** A section that fails is left out, with a warning. */
    public static Report of(Supplier<Report> own, List<Section> sections, Function<Section, Optional<Report>> asking) {
        // Side by side, so that the results which one section waits for do not hold up those of the next.
        List<Part> parts = sections.parallelStream()
                .flatMap(section -> orWarning(section, asking).map(report -> new Part(section.id(), report)).stream())
                .toList();
        return parts.isEmpty() ? own.get() : new JoinedReport(own.get(), parts).whole();
    }

    private static Optional<Report> orWarning(Section section, Function<Section, Optional<Report>> asking) {
        try {
            return asking.apply(section);
        } catch (UnusableInputException e) {
            return Optional.of(Reports.inWords("", List.of(), List.of(Problems.warning(e.getMessage()))));
        }
    }

    private Report whole() {
        List<Problem> problems = all(Report::problems);
        return new Report(
                own.title(),
                all(Report::answer),
                () -> all(report -> report.brief().get()),
                () -> apart(Report::tables, Table::id, (table, id) -> table.named(id, table.title())),
                () -> apart(Report::charts, Chart::id, Chart::withId),
                all(Report::method),
                problems,
                () -> json(problems));
    }

    private <T> List<T> all(Function<Report, List<T>> items) {
        return Stream.concat(Stream.of(own), parts.stream().map(Part::report))
                .flatMap(report -> items.apply(report).stream())
                .toList();
    }

    /** An item whose id is taken gets its section's id before it, so that none replaces another. */
    private <T> List<T> apart(
            Function<Report, Supplier<List<T>>> items, Function<T, String> id, BiFunction<T, String, T> renamed) {
        List<T> all = new ArrayList<>(items.apply(own).get());
        Set<String> taken = taken(all.stream().map(id));
        for (Part part : parts) {
            for (T item : items.apply(part.report()).get()) {
                String free = claim(taken, part, id.apply(item));
                all.add(free.equals(id.apply(item)) ? item : renamed.apply(item, free));
            }
        }
        return all;
    }

    private static Set<String> taken(Stream<String> ids) {
        return Stream.concat(RESERVED.stream(), ids)
                .map(id -> id.toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String claim(Set<String> taken, Part part, String wanted) {
        String id = wanted;
        while (!taken.add(id.toLowerCase(Locale.ROOT))) {
            id = part.section() + "_" + id;
        }
        return id;
    }

    private Map<String, Object> json(List<Problem> problems) {
        Fields document = new Fields();
        document.putAll(own.json().get());
        Set<String> taken = taken(Stream.concat(
                document.keySet().stream(), own.tables().get().stream().map(Table::id)));
        for (Part part : parts) {
            Fields added = new Fields().andTables(part.report().tables().get().toArray(Table[]::new));
            added.putAll(new TreeMap<>(part.report().json().get()));
            added.forEach((key, value) -> document.put(claim(taken, part, key), value));
        }
        return JsonParts.endingWith(problems, document);
    }
}
