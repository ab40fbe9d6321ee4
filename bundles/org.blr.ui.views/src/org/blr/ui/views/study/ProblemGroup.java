package org.blr.ui.views.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.base.Problem;

/**
 * Problems of one cause, or of one cause in one file.
 *
 * @param byCause whether they may lie in several files
 */
record ProblemGroup(List<Problem> problems, boolean byCause) {
    /** Warnings first. A cause that was met once stands for itself. */
    static List<Object> nodes(List<Problem> problems) {
        List<Problem> sorted = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        return grouped(sorted, problem -> problem.severity() + problem.kind(), true);
    }

    private static List<Object> grouped(List<Problem> problems, Function<Problem, String> key, boolean byCause) {
        return problems.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .<Object>map(group -> group.size() == 1 ? group.getFirst() : new ProblemGroup(group, byCause))
                .toList();
    }

    List<?> children() {
        return byCause && files() > 1 ? grouped(problems, Problem::file, false) : problems;
    }

    long files() {
        return problems.stream().map(Problem::file).distinct().count();
    }

    Problem first() {
        return problems.getFirst();
    }
}
