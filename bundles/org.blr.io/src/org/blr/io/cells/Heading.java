package org.blr.io.cells;

import java.util.List;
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
record Heading(int index, String text, String name, Role role, double mmPerUnit) {
    private static final String UNIT = "(km|cm|mm|um|m|(?:kilo|centi|milli)?met(?:er|re)s?)";
    private static final Pattern UNIT_SUFFIX = Pattern.compile(
            "(?:[\\s_/,.-]+(?:in[\\s_])?" + UNIT + "|[\\s_]*[\\[({]\\s*(?:in )?" + UNIT + "\\s*[\\])}])$");
    private static final Pattern REMARK = Pattern.compile("[\\[(].*[\\])]$|[\\s_](utc|ut|iso)$");
    private static final Pattern DATE_PATTERN =
            Pattern.compile("(date|epoch)?([ymdtj]{5,9}|[ydj]+mon[ydj]+)[hms]*|date(ymd|dmy|mdy)");
    private static final Pattern QUALIFIER =
            Pattern.compile("^(start|obs(ervation)?|session|mid|utc?)|(utc?|no|number)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    static Heading of(int index, String text) {
        String plain = text.strip()
                .replaceAll("(?<=[a-z]{3})(Mm|Cm|Km|M)$", "_$1")
                .toLowerCase(Locale.ROOT)
                .replace("σ", "sigma")
                .replace('µ', 'u')
                .replaceFirst("^(v.*m)(?:/|_|[ _]per[ _])(?:y|yr|year|a)([\\])]?)$", "$1$2");
        Matcher unit = UNIT_SUFFIX.matcher(plain);
        double mmPerUnit = Double.NaN;
        if (unit.find() && !plain.startsWith("month")) {
            mmPerUnit = mmPer(Objects.requireNonNullElse(unit.group(1), unit.group(2)));
            plain = plain.substring(0, unit.start());
        }
        String name =
                PUNCTUATION.matcher(REMARK.matcher(plain).replaceFirst("")).replaceAll("");
        return new Heading(index, text.strip(), name, role(name, plain, mmPerUnit > 0), mmPerUnit);
    }

    private static Role role(String name, String plain, boolean hasUnit) {
        Role role = Role.named(name, hasUnit)
                .or(() -> Role.named(QUALIFIER.matcher(name).replaceAll(""), false)
                        .filter(part -> part.isPartOfEpoch() && part != Role.SECOND))
                .orElse(DATE_PATTERN.matcher(name).matches() ? Role.EPOCH : null);
        if (role == Role.TIME && plain.matches(".*[\\[(](h|hours?|s|sec|seconds)[\\])]")) {
            return plain.matches(".*[\\[(]h.*") ? Role.HOUR : Role.SECOND;
        }
        // A height without a unit, or a minimum with one, is of no use.
        boolean misfit =
                role != null && (hasUnit ? role.isPartOfEpoch() : role.compareTo(Role.EAST) >= 0 && name.length() == 1);
        return role == Role.BASELINE && hasUnit ? Role.LENGTH : misfit ? null : role;
    }

    Heading as(Role other) {
        return new Heading(index, text, name, other, mmPerUnit);
    }

    boolean hasUnit() {
        return mmPerUnit > 0;
    }

    /** Empty if the row ends before this column. */
    String cell(List<String> row) {
        return index < row.size() ? row.get(index) : "";
    }

    /** A cell and its column, for a message. */
    String quote(String cell) {
        return "'" + cell + "'" + (text.isEmpty() ? "" : " in the column '" + text + "'");
    }

    static boolean isUnit(String cell) {
        return cell.toLowerCase(Locale.ROOT).matches("[\\[(]?" + UNIT + "[\\])]?");
    }

    /** With the cell under it, if that is a unit. Two units that disagree leave the column with none. */
    Heading withUnit(String cell) {
        if (role != null && role.isPartOfEpoch()) {
            // The row may show the order of a date's parts, or the unit of a time.
            return cell.isEmpty() ? this : of(index, text + " (" + cell.replaceAll("[\\[\\]()]", "") + ")");
        }
        if (!isUnit(cell)) {
            return this;
        }
        double under = of(index, "x " + cell).mmPerUnit;
        return Double.isNaN(mmPerUnit)
                ? of(index, text + " " + cell)
                : new Heading(index, text, name, role, under == mmPerUnit ? under : Double.NaN);
    }

    /** A cell without the column's own unit after its number. */
    String withoutUnit(String cell) {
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
