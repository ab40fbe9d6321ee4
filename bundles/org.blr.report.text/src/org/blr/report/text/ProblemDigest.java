package org.blr.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.report.Table;

/** Problems as lines for people, with those of one cause folded together. */
public final class ProblemDigest {
    private static final int SHOWN_IN_FULL = 20;
    private static final int EXAMPLES = 3;

    private ProblemDigest() {}

    /** @param fullList where all of them can be seen */
    public static List<String> lines(List<Problem> problems, String fullList) {
        Map<String, List<Problem>> byKind = new LinkedHashMap<>();
        problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .forEach(problem -> byKind.computeIfAbsent(
                                problem.severity() + problem.kind(), kind -> new ArrayList<>())
                        .add(problem));
        List<String> lines = new ArrayList<>();
        for (List<Problem> kind : byKind.values()) {
            Problem first = kind.getFirst();
            int shown = kind.size() <= (first.isWarning() || first.line() > 0 ? SHOWN_IN_FULL : EXAMPLES)
                    ? kind.size()
                    : EXAMPLES;
            kind.subList(0, shown).forEach(problem -> lines.add(problem.severity() + ": " + problem));
            if (shown < kind.size()) {
                long files = kind.stream().map(Problem::file).distinct().count();
                lines.add(first.severity() + ": and " + (kind.size() - shown) + " more like these (" + kind.size()
                        + " in " + Text.count(files, "file") + "); " + fullList + " lists them");
            }
        }
        return lines;
    }

    public static Table table(String id, List<Problem> problems) {
        return Table.of(id, "Problems", problems)
                .text("severity", "Severity", problem -> problem.severity().toString())
                .text("message", "Message", Problem::message)
                .count("line", "Line", Problem::line)
                .text("file", "File", Problem::file)
                .build();
    }
}
