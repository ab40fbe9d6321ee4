package org.blr.base.support;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Epochs are Modified Julian Dates in UTC. Bad text throws {@link DateTimeException}. */
public final class Epochs {
    public static final double DAYS_PER_YEAR = 365.25;
    public static final double JULIAN_DATE_OF_MJD_ZERO = 2400000.5;
    public static final double SECONDS_PER_DAY = 86400;

    private static final double MJD_OF_1970 = 40587;
    private static final double MJD_OF_2000 = 51544;
    private static final Pattern SINEX = Pattern.compile("(\\d{1,2}|\\d{4}): *(\\d{1,3}): *(\\d{1,5})");

    private Epochs() {}

    public static double mjd(Instant instant) {
        return MJD_OF_1970 + (instant.getEpochSecond() + instant.getNano() * 1e-9) / SECONDS_PER_DAY;
    }

    public static double mjd(LocalDate date) {
        return MJD_OF_1970 + date.toEpochDay();
    }

    /** To the millisecond, which is all that an MJD in a double is good for here. */
    public static Instant instant(double mjd) {
        return Instant.ofEpochMilli(Math.round((mjd - MJD_OF_1970) * SECONDS_PER_DAY * 1000));
    }

    /** Between 1950 and 2150: anything else is a misread date. */
    public static boolean isPlausible(double mjd) {
        return mjd >= 33282 && mjd < 106331;
    }

    public static double fromDecimalYear(double year) {
        return MJD_OF_2000 + (year - 2000) * DAYS_PER_YEAR;
    }

    public static double decimalYear(double mjd) {
        return 2000 + (mjd - MJD_OF_2000) / DAYS_PER_YEAR;
    }

    public static int fullYear(int year) {
        return year > 99 ? year : year + (year > 50 ? 1900 : 2000);
    }

    /** From an English name or its first three letters or more. */
    public static Month month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("'" + name + "' is no month"));
    }

    /** Reads {@code yy:ddd:sssss}. The open epoch {@code 00:000:00000} gives NaN. */
    public static double fromSinex(String text) {
        Matcher parts = SINEX.matcher(text.strip());
        if (!parts.matches()) {
            throw new DateTimeException("'" + text.strip() + "' is not an epoch of the form yy:ddd:sssss");
        }
        int year = Integer.parseInt(parts.group(1));
        int day = Integer.parseInt(parts.group(2));
        int second = Integer.parseInt(parts.group(3));
        if (year == 0 && day == 0 && second == 0) {
            return Double.NaN;
        }
        if (day > 366 || second > SECONDS_PER_DAY) {
            throw new DateTimeException("the epoch '" + text.strip() + "' has no such day or second");
        }
        return mjd(LocalDate.of(fullYear(year), 1, 1)) + day - 1 + second / SECONDS_PER_DAY;
    }

    public static String sinex(double mjd) {
        OffsetDateTime time = instant(mjd).atOffset(ZoneOffset.UTC);
        return String.format(
                Locale.ROOT,
                "%02d:%03d:%05d",
                time.getYear() % 100,
                time.getDayOfYear(),
                time.toLocalTime().toSecondOfDay());
    }

    /** Reads what a user types: an ISO date with or without a time, an MJD, a decimal year or a SINEX epoch. */
    public static double parse(String typed) {
        String text = typed.strip();
        double mjd;
        try {
            if (text.matches("\\d{4,6}(\\.\\d*)?")) {
                double number = Double.parseDouble(text);
                mjd = number < 10000 ? fromDecimalYear(number) : number;
            } else if (SINEX.matcher(text).matches()) {
                mjd = fromSinex(text);
            } else if (isDateAlone(text)) {
                mjd = mjd(LocalDate.parse(text));
            } else if (text.matches(".*(Z|[+-]\\d\\d:\\d\\d)")) {
                mjd = mjd(OffsetDateTime.parse(text.replace(' ', 'T')).toInstant());
            } else {
                mjd = mjd(LocalDateTime.parse(text.replace(' ', 'T')).toInstant(ZoneOffset.UTC));
            }
        } catch (DateTimeException e) {
            mjd = Double.NaN;
        }
        if (!isPlausible(mjd)) {
            throw new DateTimeException("'" + text + "' is not a date; write it as 2017-11-28 or 2017-11-28T18:00");
        }
        return mjd;
    }

    /** Like {@link #parse}, but a year alone starts on 1 January whatever the decimal-year convention. */
    public static double parseStart(String typed) {
        return parse(typed.strip().matches("\\d{4}") ? typed.strip() + "-01-01" : typed);
    }

    /** Like {@link #parse}, but a date or year alone lasts to its end. */
    public static double parseEnd(String typed) {
        String text = typed.strip().matches("\\d{4}") ? typed.strip() + "-12-31" : typed.strip();
        double mjd = parse(text);
        return isDateAlone(text) ? parse(text + "T23:59:59.999") : mjd;
    }

    private static boolean isDateAlone(String text) {
        return text.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    public static String date(double mjd) {
        return LocalDate.ofInstant(instant(mjd), ZoneOffset.UTC).toString();
    }

    /** ISO 8601, to the nearest second. */
    public static String iso(double mjd) {
        return instant(mjd).plusMillis(500).truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** The shortest text that {@link #parseStart} reads back. */
    public static String startText(double mjd) {
        return mjd == Math.floor(mjd) ? date(mjd) : instant(mjd).toString();
    }

    /** The shortest text that {@link #parseEnd} reads back. */
    public static String endText(double mjd) {
        return instant(mjd).toString().replace("T23:59:59.999Z", "");
    }
}
