package org.blr.io.solve;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Names;

/**
 * A station as a spool file labels it.
 *
 * @param mark its CDP number as a rule, but Solve takes any text, and it may be empty
 */
record Monument(String station, String mark) {
    /** Eight columns of name and ten of mark, each with a blank after it. */
    static final int COLUMNS = 20;

    private static final Pattern NUMBERED = Pattern.compile("(.*\\S)\\s+(\\d{4}|-001)\\s*");

    /** @param field with the blanks that follow it, which show whether the columns are Solve's own */
    static Monument parse(String field) {
        if (field.length() != COLUMNS) {
            Matcher respaced = NUMBERED.matcher(field);
            if (respaced.matches()) {
                return new Monument(Names.station(respaced.group(1)), respaced.group(2));
            }
        }
        int end = SolveFields.nameEnd(field);
        return new Monument(
                Names.station(field.substring(0, end)), field.substring(end).strip());
    }
}
