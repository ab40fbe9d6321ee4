package org.blr.io.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row of SINEX's SITE/ID block, which sessions and catalogues both have. */
public record SiteId(String code, String point, String name) {
    private static final Pattern RESPACED =
            Pattern.compile("\\S+\\s+(?:(\\S{1,2})\\s+)??(?:\\S+\\s+)?([RPLDCM])\\s+(\\S.{0,7}).*");

    /** A VLBI site is named by its description, and any other by its code. */
    public static SiteId parse(String line) {
        String row = line.strip();
        String code = row.split("\\s", 2)[0];
        String columns = String.format("%-29s", row);
        String point = columns.substring(5, 7).strip();
        char technique = columns.charAt(18);
        String description = columns.substring(20, 28);
        Matcher respaced = RESPACED.matcher(row);
        if ((columns.charAt(17) != ' ' || columns.charAt(19) != ' ') && respaced.matches()) {
            point = Objects.toString(respaced.group(1), "");
            technique = respaced.group(2).charAt(0);
            description = respaced.group(3).split("\\s")[0];
        }
        boolean vlbi = technique == 'R' || "PLD".indexOf(technique) < 0 && code.matches("\\d+");
        return new SiteId(code, point, vlbi && !description.isBlank() ? description : code);
    }
}
