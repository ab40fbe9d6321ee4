package org.blr.tests.reference;

import java.util.List;
import java.util.stream.Collectors;

/** The little Markdown that the reference needs. */
final class Markdown {
    private Markdown() {}

    static String code(String name) {
        return "`" + name + "`";
    }

    static String text(String words) {
        return words.replace("<", "&lt;").replace("*", "\\*");
    }

    /** Empty without rows. */
    static String table(List<String> headings, List<List<String>> rows) {
        return rows.isEmpty()
                ? ""
                : "\n" + row(headings) + "|---".repeat(headings.size()) + "|\n"
                        + rows.stream().map(Markdown::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
