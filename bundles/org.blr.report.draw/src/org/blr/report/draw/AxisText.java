package org.blr.report.draw;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.time.Instant;
import java.util.Locale;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.chart.Axis;

/** The values of an axis as text. */
public final class AxisText {
    private AxisText() {}

    public static String describe(Axis axis, double value) {
        return switch (axis.scale()) {
            case TIME -> Epochs.date(value);
            case CATEGORIES -> "";
            default -> axis.label() + " " + Text.fixed(value, 2);
        };
    }

    public static NumberFormat ticks(Axis axis) {
        return new Ticks(axis.scale() == Axis.Scale.TIME);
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
