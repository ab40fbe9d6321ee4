package org.blr.io.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.io.cells.Dates.Order;
import org.blr.io.cells.Dates.Written;

/** Reads one column of epochs. The order of day, month and year comes from the column itself, and is never guessed. */
final class DateColumn {
    static final Pattern YEAR = Pattern.compile("[12]\\d{3}([.,]\\d*)?");

    private static final Pattern DAY_NUMBER =
            Pattern.compile("(\\d{5}|24\\d{5})([.,]\\d*)?|\\d[.,]\\d{4,}[eE]\\+?0?[46]");

    /** Most tables have these, and trying every spelling would take a third of their reading. */
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ]([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d)Z?)?");

    private static final Map<Order, Pattern> HEADED = Map.of(
            Order.YMD, Pattern.compile("(y|jj|year)[\\W_]?(m+|mon|month)[\\W_]?(d|tt)"),
            Order.DMY, Pattern.compile("(d|tt|day)[\\W_]?(m+|mon|month)[\\W_]?(y|jj)"),
            Order.MDY, Pattern.compile("(m|mon|month)[\\W_]?(d+|day)[\\W_]?y"));

    /** A spreadsheet's day numbers up to 2030 are also MJDs, of 1988 and before. */
    private static final double LAST_SPREADSHEET_DAY = 47500;

    private final Heading heading;
    private final boolean surelyMjd;
    private final boolean countsDays;
    private final Optional<Order> headed;
    private final Map<String, Set<Order>> ordersByShape = new HashMap<>();
    private final Map<String, Double> known = new HashMap<>();
    private Consumer<String> note;

    /** @param note takes what the user should know of how the column is read */
    DateColumn(Heading heading, List<String> cells, Consumer<String> note) {
        this.heading = heading;
        this.note = note;
        String hint = heading.text().toLowerCase(Locale.ROOT);
        headed = EnumSet.allOf(Order.class).stream()
                .filter(order -> HEADED.get(order).matcher(hint).find())
                .findFirst();
        countsDays = hint.contains("ddd") || hint.contains("doy");
        surelyMjd = hint.contains("mjd")
                || hint.contains("modified")
                || cells.stream()
                        .anyMatch(cell -> DAY_NUMBER.matcher(cell).matches() && number(cell) >= LAST_SPREADSHEET_DAY);
        cells.stream()
                .filter(cell -> !isNumber(cell) && !ISO.matcher(cell).matches())
                .flatMap(cell -> Dates.parse(cell).stream())
                .forEach(date -> ordersByShape
                        .computeIfAbsent(shape(date), shape -> EnumSet.allOf(Order.class))
                        .retainAll(date.readings().keySet()));
    }

    /** Dates that are written alike are taken to be in one order. */
    private static String shape(Written date) {
        return date.day().replaceAll("\\p{L}+", "M").replaceAll("\\d{3,}", "Y").replaceAll("\\d+", "n");
    }

    /** A year, an MJD or a Julian Date. */
    static boolean isNumber(String cell) {
        return YEAR.matcher(cell).matches() || DAY_NUMBER.matcher(cell).matches();
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    /** Throws {@code IllegalArgumentException} at a cell that is no clear epoch. */
    double mjd(String cell) {
        return known.computeIfAbsent(cell, written -> {
            String text = countsDays ? written.replaceFirst("^(\\d{4}|\\d\\d)\\.?(\\d{3})$", "$1-$2") : written;
            Matcher iso = ISO.matcher(text);
            double mjd = iso.matches()
                    ? fromIso(iso)
                    : isNumber(text)
                            ? fromNumber(text)
                            : Dates.parse(text)
                                    .filter(date -> !text.matches("\\d+[.,]\\d*"))
                                    .map(date -> Epochs.mjd(day(date, text)) + date.seconds() / Epochs.SECONDS_PER_DAY)
                                    .orElse(Double.NaN);
            if (!Epochs.isPlausible(mjd)) {
                throw new IllegalArgumentException("a cell is not a date: " + heading.quote(written));
            }
            return mjd;
        });
    }

    private static double fromIso(Matcher iso) {
        int[] parts = new int[iso.groupCount()];
        Arrays.setAll(parts, i -> iso.group(i + 1) == null ? 0 : Integer.parseInt(iso.group(i + 1)));
        try {
            return Epochs.mjd(LocalDate.of(parts[0], parts[1], parts[2]))
                    + (3600 * parts[3] + 60 * parts[4] + parts[5]) / Epochs.SECONDS_PER_DAY;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private double fromNumber(String text) {
        double number = number(text);
        if (number < 10000) {
            return text.length() == 4 ? Epochs.mjd(LocalDate.of((int) number, 1, 1)) : Epochs.fromDecimalYear(number);
        }
        if (!surelyMjd && number < LAST_SPREADSHEET_DAY) {
            throw ambiguous(
                    text, "may be an MJD or a spreadsheet's day number; head the column mjd, or write ISO dates");
        }
        return number > Epochs.JULIAN_DATE_OF_MJD_ZERO ? number - Epochs.JULIAN_DATE_OF_MJD_ZERO : number;
    }

    private LocalDate day(Written date, String text) {
        String shape = shape(date);
        Set<Order> orders = EnumSet.copyOf(date.readings().keySet());
        if (headed.isPresent() && !shape.startsWith("Y") && !shape.contains("M")
                || headed.filter(orders::contains).isPresent()) {
            orders.retainAll(Set.of(headed.get()));
            if (orders.isEmpty()) {
                throw new IllegalArgumentException("a date is not in the order of its heading: " + heading.quote(text));
            }
        } else {
            orders.retainAll(ordersByShape.getOrDefault(shape, orders));
        }
        if (orders.size() > 1 && shape.startsWith("n.")) {
            // Those who put the month first do not write dots.
            orders.remove(Order.MDY);
        } else if (orders.size() > 1 && shape.matches("n\\W+M\\W+n")) {
            // So spreadsheets write it.
            orders.remove(Order.YMD);
            note.accept("a date with a short year is read with its day first: " + heading.quote(text) + " is "
                    + date.readings().get(Order.DMY) + "; if the year is first, head the column yy-mon-dd");
            note = said -> {};
        }
        if (orders.stream().map(date.readings()::get).distinct().count() != 1) {
            throw ambiguous(
                    text,
                    "does not show which is the day, which the month and which the year; write it as 2017-11-28,"
                            + " or give the order in a heading such as 'date (dd/mm/yy)'");
        }
        return date.readings().get(orders.iterator().next());
    }

    private IllegalArgumentException ambiguous(String text, String why) {
        return new IllegalArgumentException("a date is ambiguous: " + heading.quote(text) + " " + why);
    }
}
