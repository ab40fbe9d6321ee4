package org.blr.io.cells;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a header.
 *
 * @param name without case, punctuation and unit
 * @param role null for a column that is not used
 * @param mmPerUnit NaN if the cell names no unit of length
 */
public record Heading(int index, String text, String name, Role role, double mmPerUnit) {
    private static final String UNIT = "(km|cm|mm|um|m|(?:kilo|centi|milli)?met(?:er|re)s?)";
    private static final Pattern UNIT_SUFFIX = Pattern.compile(
            "(?:[\\s_/,.-]+(?:in[\\s_])?" + UNIT + "|[\\s_]*[\\[({]\\s*(?:in )?" + UNIT + "\\s*[\\])}])$");
    private static final Pattern REMARK = Pattern.compile("[\\[(].*[\\])]$|[\\s_](utc|ut|iso)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    public static Heading of(int index, String text) {
        String plain = text.strip()
                .replaceAll("(?<=[a-z]{3})(Mm|Cm|Km|M)$", "_$1")
                .toLowerCase(Locale.ROOT)
                .replace("σ", "sigma")
                .replace('µ', 'u');
        Matcher unit = UNIT_SUFFIX.matcher(plain);
        double mmPerUnit = Double.NaN;
        if (unit.find()) {
            mmPerUnit = mmPer(Objects.requireNonNullElse(unit.group(1), unit.group(2)));
            plain = plain.substring(0, unit.start());
        }
        String name =
                PUNCTUATION.matcher(REMARK.matcher(plain).replaceFirst("")).replaceAll("");
        Role role = Role.named(name).orElse(null);
        return new Heading(
                index, text.strip(), name, role == Role.BASELINE && mmPerUnit > 0 ? Role.LENGTH : role, mmPerUnit);
    }

    public static boolean isUnit(String cell) {
        return cell.toLowerCase(Locale.ROOT).matches("[\\[(]?" + UNIT + "[\\])]?");
    }

    /** With the cell under it, if that is a unit. Two units that disagree leave the column with none. */
    public Heading withUnit(String cell) {
        if (!isUnit(cell)) {
            return this;
        }
        double under = of(index, "x " + cell).mmPerUnit;
        return Double.isNaN(mmPerUnit)
                ? of(index, text + " " + cell)
                : new Heading(index, text, name, role, under == mmPerUnit ? under : Double.NaN);
    }

    /** A cell without the column's own unit after its number. */
    public String withoutUnit(String cell) {
        String number = cell.replaceFirst("(?<=\\d)\\h*[kcm]?m$", "");
        return number.length() < cell.length()
                        && of(index, "x " + cell.substring(number.length())).mmPerUnit == mmPerUnit
                ? number
                : cell;
    }

    private static double mmPer(String unit) {
        if (unit.startsWith("k")) {
            return 1e6;
        }
        if (unit.startsWith("c")) {
            return 10;
        }
        if (unit.startsWith("u")) {
            return 1e-3;
        }
        return unit.equals("mm") || unit.startsWith("milli") ? 1 : 1e3;
    }
}
