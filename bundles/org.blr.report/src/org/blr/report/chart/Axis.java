package org.blr.report.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;

/** @param categories the names at 0, 1, 2 and so on; empty for an axis of numbers */
public record Axis(String label, Scale scale, List<String> categories) {
    private static final double YEARS_FROM_DAYS = 4 * Epochs.DAYS_PER_YEAR;

    public enum Scale {
        FROM_ZERO,
        FREE,
        /** Values are MJDs, and ticks are dates. */
        DATES,
        YEARS,
        CATEGORIES
    }

    public static Axis fromZero(String label) {
        return new Axis(label, Scale.FROM_ZERO, List.of());
    }

    public static Axis free(String label) {
        return new Axis(label, Scale.FREE, List.of());
    }

    public static Axis of(List<String> categories) {
        return new Axis("", Scale.CATEGORIES, categories);
    }

    public static Axis time(double spanDays) {
        return spanDays > YEARS_FROM_DAYS
                ? new Axis("Year", Scale.YEARS, List.of())
                : new Axis("Date (UTC)", Scale.DATES, List.of());
    }

    /** Where an epoch lies on a time axis. */
    public double at(double mjd) {
        return scale == Scale.YEARS ? Epochs.decimalYear(mjd) : mjd;
    }

    public String describe(double value) {
        return switch (scale) {
            case DATES -> Epochs.date(value);
            case YEARS -> Epochs.date(Epochs.fromDecimalYear(value));
            case CATEGORIES -> "";
            case FROM_ZERO, FREE -> label + " " + Text.fixed(value, 2);
        };
    }

    /** The form in which both chart libraries take tick labels. */
    public NumberFormat ticks() {
        return new Ticks(scale == Scale.DATES);
    }

    private static final class Ticks extends DecimalFormat {
        private static final long serialVersionUID = 1L;
        private final boolean dates;

        Ticks(boolean dates) {
            super("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
            this.dates = dates;
        }

        /** SWTChart reads each label back, and drops one that does not give its tick's value. */
        @Override
        public Number parse(String text, ParsePosition position) {
            if (!dates) {
                return super.parse(text, position);
            }
            position.setIndex(text.length());
            return Epochs.mjd(
                    Instant.parse(text.contains(" ") ? text.replace(' ', 'T') + ":00Z" : text + "T00:00:00Z"));
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
            if (!dates) {
                return super.format(Math.abs(value) < 1e-9 ? 0 : value, text, position);
            }
            return text.append(
                    value == Math.rint(value)
                            ? Epochs.date(value)
                            : Epochs.iso(value).substring(0, 16).replace('T', ' '));
        }
    }
}
