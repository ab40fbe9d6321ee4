package org.blr.base.support;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one spelling of stations, baselines and sessions. */
public final class Names {
    /** Starts the name of every simulated session, so that the label survives any file format. */
    public static final String SIMULATED = "SIMULATED";

    private static final Pattern DATABASE = Pattern.compile(
            "(?i)(?<![A-Z0-9])(\\d\\d(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)\\d\\d[A-Z][A-Z0-9]?|(?:19|20)\\d{6}(?:-[A-Z][A-Z0-9]{1,11}|_[A-Z])|"
                    + SIMULATED + "-\\d+)(?![A-Z0-9])");
    private static final int MOST_LISTED = 6;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h\\p{Cc}/]");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u034F\\uFE00-\\uFE0F]");

    /** VieVS numbers the runs of a simulation after the session, or after the first nine letters of its name. */
    private static final Pattern SIMULATION_RUN =
            Pattern.compile("(?i)(?:" + DATABASE.pattern() + "|(?<!\\d)\\d{8}-)(?:_[NV]\\d{3})?_S\\d{3,}(?![A-Z0-9])");

    private static final Pattern CDP = Pattern.compile("(?!9999)[1-9]\\d{3}");
    private static final Pattern DOMES = Pattern.compile("(?!00000|99999.(?:000|999))\\d{5}[SM]\\d{3}");

    private Names() {}

    /** The text as a monument number. Empty for null, and for the zeros, nines and dashes that stand for none. */
    public static Optional<String> cdp(String written) {
        return number(CDP, written);
    }

    /** Likewise, as a DOMES number. */
    public static Optional<String> domes(String written) {
        return number(DOMES, written);
    }

    private static Optional<String> number(Pattern form, String written) {
        return Optional.ofNullable(written)
                .map(text -> text.strip().toUpperCase(Locale.ROOT))
                .filter(form.asMatchPredicate());
    }

    /** Upper case, without padding, and with underscores for inner blanks and for the slash that separates stations. */
    public static String station(String written) {
        String joined = isAsciiFrom(' ', written)
                ? written.strip().replace(' ', '_').replace('/', '_')
                : BLANKS.matcher(Normalizer.normalize(visible(written), Normalizer.Form.NFKC)
                                .strip())
                        .replaceAll("_");
        String name = printable(joined).toUpperCase(Locale.ROOT);
        int end = name.length();
        while (end > 0 && name.charAt(end - 1) == '_') {
            end--;
        }
        return name.substring(0, end);
    }

    public static String baseline(String station1, String station2) {
        return station1.compareTo(station2) <= 0 ? station1 + "/" + station2 : station2 + "/" + station1;
    }

    /** The canonical form of a typed {@code A/B}; other text comes back as a station name would. */
    public static String baseline(String written) {
        String[] ends = written.split("/");
        return ends.length == 2 ? baseline(station(ends[0]), station(ends[1])) : station(written);
    }

    /** Drops Solve's dollar sign, and gives database names their usual case. */
    public static String session(String written) {
        String stripped = visible(written).strip();
        String name = printable(stripped.startsWith("$") ? stripped.substring(1) : stripped);
        if (!isDatabase(name)) {
            return name;
        }
        return startsWithDate(name) ? name.toLowerCase(Locale.ROOT) : name.toUpperCase(Locale.ROOT);
    }

    /** In capitals, and without a leading IVS-. */
    public static String sessionType(String written) {
        return printable(written.strip()).toUpperCase(Locale.ROOT).replaceFirst("^IVS-", "");
    }

    public static boolean isDatabase(String session) {
        return DATABASE.matcher(session).matches();
    }

    private static boolean startsWithDate(String database) {
        return Character.isDigit(database.charAt(2));
    }

    /** The day that a database is named after, or NaN. */
    public static double databaseMjd(String session) {
        try {
            if (!isDatabase(session) || session.startsWith(SIMULATED)) {
                return Double.NaN;
            }
            return Epochs.mjd(
                    startsWithDate(session)
                            ? LocalDate.parse(session.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                            : LocalDate.of(
                                    Epochs.fullYear(Integer.parseInt(session.substring(0, 2))),
                                    Epochs.month(session.substring(2, 5)),
                                    Integer.parseInt(session.substring(5, 7))));
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** The first database name, such as 17NOV28XB, 20230103-r11084 or pSolve's 20180102_a, in a text. A simulation keeps its run. */
    public static Optional<String> databaseIn(String text) {
        return (text.contains("_S") ? Stream.of(SIMULATION_RUN, DATABASE) : Stream.of(DATABASE))
                .map(form -> form.matcher(text))
                .filter(Matcher::find)
                .map(found -> session(found.group()))
                .findFirst();
    }

    /** Whether a session is one of the product's simulations, or of VieVS's. */
    public static boolean isSimulated(String session) {
        return session.startsWith(SIMULATED)
                || session.contains("_S") && SIMULATION_RUN.matcher(session).matches();
    }

    /** Without the letters that show nothing, such as a byte-order mark, a soft hyphen or a space of no width. */
    public static String visible(String text) {
        return isAsciiFrom(' ', text) ? text : INVISIBLE.matcher(text).replaceAll("");
    }

    /** Replaces what a terminal would obey and XML cannot hold. */
    public static String printable(String text) {
        return isAsciiFrom(' ', text) ? text : CONTROLS.matcher(text).replaceAll("?");
    }

    /** Nearly every name is plain, and patterns would cost an import more than its numbers do. */
    private static boolean isAsciiFrom(char lowest, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < lowest || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The message for a name that matches nothing, with the one that was probably meant, or else a few that would. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String others = known.isEmpty()
                ? ""
                : "; there " + (known.size() == 1 ? "is " : "are ") + Text.some(new TreeSet<>(known), MOST_LISTED);
        return "there is no " + kind + " '" + printable(name) + "'"
                + Spelling.meant(name, known)
                        .map(nearest -> "; the nearest is " + nearest)
                        .orElse(others);
    }
}
