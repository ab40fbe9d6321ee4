package org.blr.io.cells;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;

/** Reads one column of epochs. The order of day and month comes from the column itself, and is never guessed. */
public final class EpochColumn {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(.+?)(?:T|[\\s,_-]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\h*([AP]M)?\\s*(?:Z|UTC?|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ]?(\\d\\d?|\\p{Alpha}{3,9})[-/. ]?(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)[-/. ]+(\\p{Alpha}{3,9})[-/., ]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{Alpha}{3,9})\\.? (\\d\\d?),? (\\d{4})");
    private static final Pattern NUMBER = Pattern.compile("\\d{4,7}([.,]\\d*)?");

    /** A spreadsheet's day numbers up to 2030 are also MJDs, of 1988 and before. */
    private static final double LAST_SPREADSHEET_DAY = 47500;

    private final Heading heading;
    private final boolean surelyMjd;
    private final boolean dayFirst;
    private final boolean monthFirst;
    private final Map<String, Instant> known = new HashMap<>();

    public EpochColumn(Heading heading, List<String> cells) {
        this.heading = heading;
        List<Matcher> dates = cells.stream()
                .map(YEAR_LAST::matcher)
                .filter(Matcher::lookingAt)
                .toList();
        String hint = heading.text().toLowerCase(Locale.ROOT);
        surelyMjd = hint.contains("mjd")
                || cells.stream()
                        .anyMatch(cell -> NUMBER.matcher(cell).matches()
                                && Double.parseDouble(cell.replace(',', '.')) >= LAST_SPREADSHEET_DAY);
        dayFirst = hint.matches(".*dd?.mm?.yy.*")
                || dates.stream()
                        .anyMatch(date -> Integer.parseInt(date.group(1)) > 12
                                || date.group(2).equals("."));
        monthFirst =
                hint.matches(".*mm?.dd?.yy.*") || dates.stream().anyMatch(date -> Integer.parseInt(date.group(3)) > 12);
    }

    /** Throws {@code IllegalArgumentException} at a cell that is no clear epoch. */
    public Instant read(String cell) {
        return known.computeIfAbsent(cell, text -> {
            try {
                double mjd = mjd(text);
                if (!Epochs.isPlausible(mjd)) {
                    throw new DateTimeException("out of range");
                }
                return Epochs.instant(mjd);
            } catch (DateTimeException e) {
                throw new IllegalArgumentException(
                        "a cell is not a date: '" + text + "' in the column '" + heading.text() + "'", e);
            }
        });
    }

    private double mjd(String text) {
        if (NUMBER.matcher(text).matches()) {
            return fromNumber(Double.parseDouble(text.replace(',', '.')), text);
        }
        if (text.matches("\\d+:\\d{3}:\\d{5}")) {
            return Epochs.fromSinex(text);
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Epochs.mjd(date(text));
        }
        int hour = Integer.parseInt(time.group(2));
        hour = time.group(5) == null ? hour : hour % 12 + (time.group(5).equalsIgnoreCase("PM") ? 12 : 0);
        double second =
                time.group(4) == null ? 0 : Double.parseDouble(time.group(4).replace(',', '.'));
        int minute = Integer.parseInt(time.group(3));
        if (hour > 24 || minute > 59 || second >= 61) {
            throw new DateTimeException("no such time");
        }
        int offsetS = time.group(6) == null ? 0 : ZoneOffset.of(time.group(6)).getTotalSeconds();
        return Epochs.mjd(date(time.group(1)))
                + (3600 * hour + 60 * minute + second - offsetS) / Epochs.SECONDS_PER_DAY;
    }

    private double fromNumber(double number, String text) {
        if (number < 10000) {
            return Epochs.fromDecimalYear(number);
        }
        if (!surelyMjd && number < LAST_SPREADSHEET_DAY) {
            throw ambiguous(
                    text, "may be an MJD or a spreadsheet's day number; head the column mjd, or write ISO dates");
        }
        return number > Epochs.JULIAN_DATE_OF_MJD_ZERO ? number - Epochs.JULIAN_DATE_OF_MJD_ZERO : number;
    }

    private LocalDate date(String text) {
        if (text.matches("\\d{4}[-:/.]\\d{3}")) {
            return LocalDate.ofYearDay(Integer.parseInt(text.substring(0, 4)), Integer.parseInt(text.substring(5)));
        }
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return date(date, 1, 2, 3);
        }
        if (date.usePattern(DAY_AND_NAME).matches()) {
            return date(date, 3, 2, 1);
        }
        if (date.usePattern(NAME_AND_DAY).matches()) {
            return date(date, 3, 1, 2);
        }
        if (!date.usePattern(YEAR_LAST).matches()) {
            throw new DateTimeException("no known form");
        }
        if (dayFirst == monthFirst
                || date.group(4).length() == 2 && date.group(2).equals("-")) {
            throw ambiguous(text, "does not show which is the day and which the month; write it as 2017-11-28");
        }
        return dayFirst ? date(date, 4, 3, 1) : date(date, 4, 1, 3);
    }

    private static LocalDate date(Matcher parts, int year, int month, int day) {
        String name = parts.group(month);
        return LocalDate.of(
                Epochs.fullYear(Integer.parseInt(parts.group(year))),
                name.matches("\\d+") ? Month.of(Integer.parseInt(name)) : Epochs.month(name),
                Integer.parseInt(parts.group(day)));
    }

    private IllegalArgumentException ambiguous(String text, String why) {
        return new IllegalArgumentException(
                "a date is ambiguous: '" + text + "' in the column '" + heading.text() + "' " + why);
    }
}
