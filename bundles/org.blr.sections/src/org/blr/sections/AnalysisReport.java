package org.blr.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Problems;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.fits.FitTables;

/** What {@code blr analyze} answers. */
public final class AnalysisReport {
    /** The table that CSV output gives. */
    private static final String MAIN_TABLE = "baselines";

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

    private record Said(Section section, List<String> sentences, Optional<Problem> failure) {
        static Said by(Section section, SolutionFindings findings) {
            try {
                return new Said(section, section.sentences(findings), Optional.empty());
            } catch (UnusableInputException e) {
                return new Said(section, List.of(), Optional.of(Problems.warning(e.getMessage())));
            }
        }
    }

    private AnalysisReport() {}

    /**
     * A section that fails is left out, with a warning.
     *
     * @param withIterations whether a terminal gets each fit's steps too
     */
    public static Report of(SolutionFindings findings, List<Section> installed, boolean withIterations) {
        Analysis analysis = findings.analysis();
        List<Section> sections = new ArrayList<>();
        List<String> answer = new ArrayList<>();
        // Side by side, so that the results which one section waits for do not hold up those of the next.
        List<Said> said = installed.parallelStream()
                .map(section -> Said.by(section, findings))
                .toList();
        List<Problem> problems = new ArrayList<>(findings.problems());
        for (Said one : said) {
            answer.addAll(one.sentences());
            one.failure().ifPresentOrElse(problems::add, () -> sections.add(one.section()));
        }
        return new Report(
                analysis.title() + ": " + MethodNotes.extent(findings.table()),
                answer,
                () -> Stream.concat(
                                gather(sections, section -> section.brief(findings)).stream(),
                                withIterations ? FitTables.iterations(analysis).stream() : Stream.empty())
                        .toList(),
                () -> apart(
                                sections,
                                section -> section.tables(findings),
                                Table::id,
                                (table, id) -> table.named(id, table.title()))
                        .stream()
                        .sorted(Comparator.comparing(table -> !table.id().equals(MAIN_TABLE)))
                        .toList(),
                () -> apart(sections, section -> section.charts(findings), Chart::id, Chart::withId),
                List.of(
                        MethodNotes.tally(findings.table()),
                        MethodNotes.settings(analysis.table(), analysis.settings())),
                problems,
                () -> json(findings, sections, problems));
    }

    private static <T> List<T> gather(List<Section> sections, Function<Section, List<T>> part) {
        return sections.stream().map(part).flatMap(List::stream).toList();
    }

    /** The parts of all sections. One whose id is taken gets its section's id before it, so that none replaces another. */
    private static <T> List<T> apart(
            List<Section> sections,
            Function<Section, List<T>> parts,
            Function<T, String> id,
            BiFunction<T, String, T> renamed) {
        Set<String> taken = new HashSet<>(RESERVED);
        List<T> all = new ArrayList<>();
        for (Section section : sections) {
            for (T part : parts.apply(section)) {
                String free = claim(taken, section, id.apply(part));
                all.add(free.equals(id.apply(part)) ? part : renamed.apply(part, free));
            }
        }
        return all;
    }

    private static String claim(Set<String> taken, Section section, String wanted) {
        String id = wanted;
        while (!taken.add(id.toLowerCase(Locale.ROOT))) {
            id = section.id() + "_" + id;
        }
        return id;
    }

    private static Map<String, Object> json(SolutionFindings findings, List<Section> sections, List<Problem> problems) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("solution", JsonParts.solution(findings.table()));
        body.put("worst_station", findings.worstStation());
        body.put("worst_session", findings.worstSession());
        Set<String> taken = new HashSet<>(RESERVED);
        for (Section section : sections) {
            Map<String, Object> own = new LinkedHashMap<>();
            section.tables(findings).forEach(table -> own.put(table.id(), table));
            own.putAll(new TreeMap<>(section.values(findings)));
            own.forEach((key, value) -> body.put(claim(taken, section, key), value));
        }
        return JsonParts.document(findings.table(), findings.analysis().settings(), body, problems);
    }
}
