package org.blr.io.text;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Names;
import org.blr.io.Antenna;

/**
 * A row of SINEX's SITE/ID block, which sessions and catalogues both have.
 *
 * @param description from its first column on, and so with the blanks that pad a name
 */
public record SiteId(String code, String point, Optional<String> domes, boolean vlbi, String description) {
    private static final int NAME_WIDTH = 8;
    private static final Pattern RESPACED =
            Pattern.compile("\\S+\\s+(?:(\\S{1,2})\\s+)??(?:(\\S+)\\s+)?([RPLDCM])\\s+(\\S+)(.*)");
    private static final Pattern BLANK = Pattern.compile("\\s");
    private static final Pattern DOMES = Pattern.compile("\\d{5}[SM]\\d{3}");

    public static SiteId parse(String line) {
        String row = line.strip();
        Matcher blank = BLANK.matcher(row);
        String code = blank.find() ? row.substring(0, blank.start()) : row;
        boolean rightAligned = line.startsWith("  ") && code.matches("\\d{1,3}");
        String columns = " ".repeat(rightAligned ? 4 - code.length() : 0) + row + " ".repeat(42);
        String point = columns.substring(5, 7).strip();
        char technique = columns.charAt(18);
        String description = columns.substring(20, 42);
        Matcher respaced = RESPACED.matcher(row);
        if ((columns.charAt(17) != ' ' || columns.charAt(19) != ' ') && respaced.matches()) {
            point = Objects.toString(respaced.group(1), "");
            technique = respaced.group(3).charAt(0);
            description = respaced.group(4);
        }
        Matcher number = DOMES.matcher(row);
        Optional<String> domes = number.find() ? Names.domes(number.group()) : Optional.empty();
        return new SiteId(
                code,
                point,
                domes,
                technique == 'R' || "PLD".indexOf(technique) < 0 && code.matches("\\d+"),
                description.stripTrailing());
    }

    /** A VLBI site's description as far as a name would reach, and any other's code. */
    public String name() {
        return vlbi && !description.isBlank()
                ? description.substring(0, Math.min(NAME_WIDTH, description.length()))
                : code;
    }

    /** What rows call the site: its code or, where that is a mere zero or index, its DOMES number or description. */
    public String key() {
        if (!vlbi || cdp().isPresent()) {
            return code;
        }
        boolean startsWithName = description.length() <= NAME_WIDTH || description.charAt(NAME_WIDTH) == ' ';
        return domes.orElse(startsWithName ? name() : description);
    }

    /** Solve numbers the antennas that have no number from 9001 on, anew in each file. */
    private Optional<String> cdp() {
        boolean counted = code.startsWith("90") && DescribedName.in(description).isPresent();
        return counted ? Optional.empty() : Names.cdp(code);
    }

    public Antenna antenna() {
        return vlbi
                ? new Antenna(cdp().orElse(null), domes.orElse(null), description)
                : new Antenna(null, domes.orElse(null), code);
    }
}
