package org.blr.study.identity;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.study.Session;

/** The three ways to name a session's database, in the order in which they are preferred. */
public enum DatabaseStyle {
    /** 18JAN02XA */
    OLD,
    /** 20180102-r1823 */
    NEW,
    /** 20180102_a */
    PSOLVE;

    private static final int DATE_DIGITS = 8;
    private static final Pattern TYPE = Pattern.compile("R[14]|T2|[A-Z]+");

    /** Empty for a name that is no real database's. */
    public static Optional<DatabaseStyle> of(String name) {
        if (Double.isNaN(Names.databaseMjd(name))) {
            return Optional.empty();
        }
        return Optional.of(name.contains("-") ? NEW : name.contains("_") ? PSOLVE : OLD);
    }

    /** A session's type, as far as its code tells: the letters, with the digit for R1, R4 and T2. */
    public static Optional<String> typeOfCode(String code) {
        Matcher type = TYPE.matcher(code);
        return type.lookingAt() ? Optional.of(type.group()) : Optional.empty();
    }

    /** @param databaseCode such as XA */
    public static String oldName(LocalDate day, String databaseCode) {
        String digits = day.format(DateTimeFormatter.BASIC_ISO_DATE);
        return digits.substring(2, 4)
                + day.getMonth().name().substring(0, 3)
                + digits.substring(6)
                + databaseCode.toUpperCase(Locale.ROOT);
    }

    static String codeOfNew(String name) {
        return name.substring(DATE_DIGITS + 1).toUpperCase(Locale.ROOT);
    }

    /** pSolve keeps the second letter of a database code that starts with X. */
    static String oldOfPsolve(String name) {
        LocalDate day = LocalDate.parse(name.substring(0, DATE_DIGITS), DateTimeFormatter.BASIC_ISO_DATE);
        return oldName(day, "X" + name.substring(DATE_DIGITS + 1));
    }

    /** The sessions that may go by this name too: those of its day that have no name of its style yet. */
    public static List<Session> candidates(String name, List<Session> sessions) {
        Optional<DatabaseStyle> style = of(name);
        double dayMjd = Names.databaseMjd(name);
        Predicate<String> contradicts =
                other -> of(other).equals(style) || isOtherLetter(name, other) || isOtherLetter(other, name);
        return sessions.stream()
                .filter(session -> Names.databaseMjd(session.getName()) == dayMjd)
                .filter(session -> Stream.concat(Stream.of(session.getName()), session.getAliases().stream())
                        .noneMatch(contradicts))
                .toList();
    }

    private static boolean isOtherLetter(String psolve, String old) {
        return of(psolve).equals(Optional.of(PSOLVE))
                && of(old).equals(Optional.of(OLD))
                && !oldOfPsolve(psolve).equals(old);
    }
}
