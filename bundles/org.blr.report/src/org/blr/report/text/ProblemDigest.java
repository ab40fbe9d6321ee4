package org.blr.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Text;
import org.blr.report.Table;

/** Problems as lines for people, one for each cause and file. */
public final class ProblemDigest {
    private static final int MOST_FILES_WARNED_OF = 4;
    private static final int MOST_FILES_NOTED = 2;
    private static final int MOST_PARTICULARS = 3;

    private ProblemDigest() {}

    /** @param fullList where all of them can be seen */
    public static List<String> lines(List<Problem> problems, String fullList) {
        List<String> lines = new ArrayList<>();
        for (List<Problem> kind : grouped(
                problems.stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .toList(),
                problem -> problem.severity() + problem.kind())) {
            List<List<Problem>> files = grouped(kind, Problem::file);
            int most = kind.getFirst().isWarning() ? MOST_FILES_WARNED_OF : MOST_FILES_NOTED;
            int shown = files.size() <= most ? files.size() : most - 1;
            files.subList(0, shown).forEach(ofFile -> lines.add(line(ofFile, fullList)));
            if (shown < files.size()) {
                int rest = files.subList(shown, files.size()).stream()
                        .mapToInt(List::size)
                        .sum();
                lines.add(kind.getFirst().severity() + ": and " + rest + " more like these in "
                        + Text.count(files.size() - shown, "file") + "; " + fullList + " lists them");
            }
        }
        return lines;
    }

    private static List<List<Problem>> grouped(List<Problem> problems, Function<Problem, String> key) {
        return List.copyOf(problems.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The first in full, and of the next ones only what differs. */
    private static String line(List<Problem> alike, String fullList) {
        Problem first = alike.getFirst();
        Stream<String> further = alike.stream().limit(MOST_PARTICULARS).skip(1).map(ProblemDigest::particulars);
        Stream<String> rest = alike.size() > MOST_PARTICULARS
                ? Stream.of("and " + (alike.size() - MOST_PARTICULARS) + " more, which " + fullList + " lists")
                : Stream.empty();
        return Stream.of(Stream.of(first.severity() + ": " + first), further, rest)
                .flatMap(Function.identity())
                .collect(Collectors.joining("; "));
    }

    private static String particulars(Problem problem) {
        String own = problem.message().startsWith(problem.kind())
                ? problem.message().substring(problem.kind().length()).replaceFirst("^: ", "")
                : problem.message();
        if (problem.line() == 0) {
            return own.isEmpty() ? "again" : own;
        }
        return own.isEmpty() ? "also line " + problem.line() : own + " (line " + problem.line() + ")";
    }

    public static Table table(String id, List<Problem> problems) {
        return Table.of(id, "Problems", problems)
                .text("severity", "Severity", problem -> problem.severity().toString())
                .text("message", "Message", Problem::message)
                .count("line", "Line", Problem::line)
                .text("file", "File", Problem::file)
                .text("code", null, problem -> problem.code().id())
                .text(
                        "data_lost",
                        null,
                        problem -> problem.isWarning() && problem.code() == ProblemCode.OTHER
                                ? null
                                : problem.code().losesData())
                .build();
    }
}
