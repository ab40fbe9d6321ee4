package org.blr.study.catalog;

import java.util.regex.Pattern;

/** What the lists that users type or export have in common. */
final class TypedRows {
    /** Between two fields. */
    static final String GAP = "[\\s,;]+";

    /** It starts neither as a date, nor as a decimal number, nor as a DOMES number. */
    private static final String WORD = "(?!-?\\d+[-.:/]\\d|\\d{5}[SM]\\d)[^\\s,;]+";

    static final String STATION = "((?:" + WORD + " +){0,2}?" + WORD + ")";

    private static final Pattern HEADING =
            Pattern.compile("(?i)(?:station|site|name)\\w*" + GAP + "(?:date|epoch|mjd|x[^y]*y[^z]*z).*|sep=.?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    private TypedRows() {}

    /** Without quotes and empty outer cells, and with decimal points where semicolons or tabs part the fields. */
    static String plain(String text) {
        String bare = text.replace("\"", "").replaceAll("\\h", " ");
        boolean commasAreDecimal = text.contains(";") || text.contains("\t");
        return (commasAreDecimal ? DECIMAL_COMMA.matcher(bare).replaceAll(".") : bare)
                .replaceAll("^[\\s,;]+|[\\s,;]+$", "");
    }

    /** Whether the row is a comment, a heading, or a spreadsheet's empty row. */
    static boolean holdsNothing(Row row) {
        String text = plain(row.text());
        return row.isComment()
                || text.isEmpty()
                || text.startsWith("#")
                || HEADING.matcher(text).matches();
    }
}
