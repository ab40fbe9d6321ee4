package org.blr.io.cells;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;

/** The ways in which people write a day of the calendar and a time of day. */
public final class Dates {
    private static final int LONGEST = 60;
    private static final int MOST_WORDS = 7;
    private static final String CLOCK_TEXT =
            "(\\d\\d?)[:h](\\d\\d)(?:[:m](\\d\\d(?:[.,]\\d+)?)s?|m)? ?(?:([AP])\\.?M\\.?)?"
                    + " ?(?:Z|UTC?|GMT)? ?([+-]\\d\\d?(?::?\\d\\d)?)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)" + CLOCK_TEXT);
    private static final Pattern WITH_CLOCK = Pattern.compile("(?i)(.+?)(?:T|[ ,_/.:-]+)(" + CLOCK_TEXT + ")");
    private static final Pattern ORNAMENT = Pattern.compile(
            "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)\\p{L}*\\.?,? |(?<=\\d)(?:st|nd|rd|th)\\b|(?<=\\d)(?:Z| UTC?)$");
    private static final Pattern VEX = Pattern.compile("^(\\d{4})y(\\d{3})d");
    private static final Pattern BARE_CLOCK = Pattern.compile(
            "^(\\d{8})[T_ -]?(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d+)?)?$|^(\\d{4} \\d\\d? \\d\\d?) (\\d\\d?) (\\d\\d)(?: (\\d\\d(?:\\.\\d+)?))?$");
    private static final Pattern SINEX = Pattern.compile("(\\d+:\\d{3}):(\\d{5})");
    private static final Pattern DAY = Pattern.compile("[\\p{L}\\d]+(?:[-/.,:_ ]{1,2}[\\p{L}\\d]+){0,2}\\.?");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern FULL_YEAR = Pattern.compile("(?<!\\d)(?:19|20|21)\\d\\d(?!\\d)");

    /** The places of the year, the month and the day among the three parts of a date. */
    enum Order {
        YMD(0, 1, 2),
        DMY(2, 1, 0),
        MDY(2, 0, 1);

        private final int year;
        private final int month;
        private final int day;

        Order(int year, int month, int day) {
            this.year = year;
            this.month = month;
            this.day = day;
        }

        /** Throws {@code DateTimeException} if the parts make no date in this order. */
        private LocalDate date(List<String> written) {
            List<String> parts = written.size() == 1 ? cut(written.getFirst()) : written;
            if (this == YMD && parts.size() == 2 && parts.getLast().matches("\\d{3}")) {
                return LocalDate.ofYearDay(year(parts.getFirst()), Integer.parseInt(parts.getLast()));
            }
            if (parts.size() != 3 || !parts.get(day).matches("\\d\\d?")) {
                throw new DateTimeException("no day");
            }
            return LocalDate.of(year(parts.get(year)), month(parts.get(month)), Integer.parseInt(parts.get(day)));
        }

        private List<String> cut(String digits) {
            int first = this == YMD && digits.length() > 6 ? 4 : 2;
            return switch (digits.length()) {
                case 7 -> List.of(digits.substring(0, 4), digits.substring(4));
                case 6, 8 ->
                    List.of(
                            digits.substring(0, first),
                            digits.substring(first, first + 2),
                            digits.substring(first + 2));
                default -> List.of();
            };
        }
    }

    /**
     * A date and perhaps its time.
     *
     * @param day the date's own text
     * @param readings what it means in each order that makes it a date; never empty
     * @param seconds since midnight UTC
     */
    record Written(String day, Map<Order, LocalDate> readings, double seconds) {}

    private Dates() {}

    /** Empty if the text is no date of the calendar. */
    static Optional<Written> parse(String cell) {
        String text = cell.length() > LONGEST ? "" : plain(cell);
        Matcher sinex = SINEX.matcher(text);
        Matcher timed = WITH_CLOCK.matcher(text);
        OptionalDouble seconds = OptionalDouble.of(0);
        if (sinex.matches() && Integer.parseInt(sinex.group(2)) <= Epochs.SECONDS_PER_DAY) {
            text = sinex.group(1);
            seconds = OptionalDouble.of(Integer.parseInt(sinex.group(2)));
        } else if (timed.matches()) {
            text = timed.group(1);
            seconds = secondsOfClock(timed.group(2));
        }
        if (seconds.isEmpty()
                || !DAY.matcher(text).matches()
                || CLOCK.matcher(text).matches()) {
            return Optional.empty();
        }
        List<String> parts =
                PART.matcher(text).results().map(MatchResult::group).toList();
        Map<Order, LocalDate> readings = new EnumMap<>(Order.class);
        for (Order order : Order.values()) {
            reading(order, parts).ifPresent(date -> readings.put(order, date));
        }
        return readings.isEmpty() ? Optional.empty() : Optional.of(new Written(text, readings, seconds.getAsDouble()));
    }

    private static Optional<LocalDate> reading(Order order, List<String> parts) {
        try {
            return Optional.of(order.date(parts)).filter(date -> Epochs.isPlausible(Epochs.mjd(date)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static String plain(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Pd}\\u2212]", "-")
                .replaceAll("\\s+", " ");
        text = VEX.matcher(ORNAMENT.matcher(text).replaceAll(""))
                .replaceFirst("$1-$2 ")
                .strip();
        Matcher bare = BARE_CLOCK.matcher(text);
        if (!bare.matches()) {
            return text;
        }
        int at = bare.group(1) == null ? 5 : 1;
        return bare.group(at) + " " + bare.group(at + 1) + ":" + bare.group(at + 2)
                + (bare.group(at + 3) == null ? "" : ":" + bare.group(at + 3));
    }

    /** Since midnight UTC. Empty if the text is no time of day. */
    static OptionalDouble secondsOfClock(String text) {
        Matcher time = CLOCK.matcher(text.replaceAll("\\h+", " "));
        if (!time.matches()) {
            return OptionalDouble.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        double second =
                time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
        if (hour > (time.group(4) == null ? 24 : 12) || minute > 59 || second >= 61) {
            return OptionalDouble.empty();
        }
        hour = time.group(4) == null ? hour : hour % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
        try {
            int offsetS =
                    time.group(5) == null ? 0 : ZoneOffset.of(time.group(5)).getTotalSeconds();
            return OptionalDouble.of(3600 * hour + 60 * minute + second - offsetS);
        } catch (DateTimeException e) {
            return OptionalDouble.empty();
        }
    }

    /** From two digits or four. Throws {@code DateTimeException} at anything else. */
    static int year(String text) {
        if (!text.matches("\\d\\d|[12]\\d{3}")) {
            throw new DateTimeException("no year");
        }
        return Epochs.fullYear(Integer.parseInt(text));
    }

    /** From its number or its English name. Throws {@code DateTimeException} at anything else. */
    static Month month(String text) {
        return text.matches("\\d\\d?") ? Month.of(Integer.parseInt(text)) : Epochs.month(text);
    }

    /**
     * How many cells from this one on make one date, as 4, May and 2018 do, with its time if that follows. Zero if none
     * do, or if the date is a mere number. Loose numbers make a date only if a year stands in full among three.
     */
    public static int cellsOfDate(List<String> cells, int from) {
        for (int count = Math.min(MOST_WORDS, cells.size() - from); count > 0; count--) {
            List<String> words = cells.subList(from, from + count);
            String text = String.join(" ", words);
            boolean loose = words.getFirst().matches("\\d{1,4}|\\d+\\.\\d*");
            boolean possible = count == 1
                    ? !text.matches("\\d{1,6}|\\d+[.,]\\d*")
                    : !loose || count > 2 && FULL_YEAR.matcher(text).find();
            // After a time, a signed number is likelier a step's size than a time zone.
            if (possible
                    && !words.getLast().matches("[+-]\\d\\d?|")
                    && parse(text).isPresent()) {
                return count;
            }
        }
        return 0;
    }
}
