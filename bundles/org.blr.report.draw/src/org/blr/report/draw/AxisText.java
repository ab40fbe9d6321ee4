package org.blr.report.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.chart.Axis;

/** The values of an axis as text. */
public final class AxisText {
    private static final Pattern UNIT = Pattern.compile("(.*) \\[([^\\[]*)]");

    private AxisText() {}

    /** With a true minus sign. */
    static String number(double value, int decimals) {
        return Text.fixed(value, decimals).replace('-', '−');
    }

    /** Without needless zeros. */
    static String plain(double value) {
        return Text.plain(value).replace('-', '−');
    }

    /** To three digits, with an exponent where it would take many zeros. */
    static String significant(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return (Math.abs(power) <= 4
                        ? rounded.toPlainString()
                        : rounded.movePointLeft(power).toPlainString() + "e" + power)
                .replace('-', '−');
    }

    static String degrees(Axis.Scale scale, double value, int decimals) {
        boolean isLongitude = scale == Axis.Scale.LONGITUDE;
        double signed = isLongitude ? MapFrame.near(value, 0) : value;
        String sides = isLongitude ? "EW" : "NS";
        boolean onNeitherSide = Math.abs(signed) < 1e-9 || Math.abs(signed) > 180 - 1e-9;
        return Text.fixed(Math.abs(signed), decimals) + "°" + (onNeitherSide ? "" : sides.charAt(signed > 0 ? 0 : 1));
    }

    /** Such as "WRMS: 4.20 mm", from the label "WRMS [mm]". */
    public static String quantity(String label, double value) {
        return labelled(label, number(value, Math.abs(value) < 1000 ? 2 : 0));
    }

    private static String labelled(String label, String number) {
        Matcher parts = UNIT.matcher(label);
        if (parts.matches()) {
            return parts.group(1) + ": " + number + " " + parts.group(2);
        }
        return label.isEmpty() ? number : label + ": " + number;
    }

    /** The ends of an error bar. */
    public static String bar(Axis axis, Interval ends) {
        return axis.scale() == Axis.Scale.LOGARITHMIC
                ? significant(ends.low()) + " to " + significant(ends.high())
                : number(ends.low(), 2) + " to " + number(ends.high(), 2);
    }

    /** One value, so that it is understood away from its axis. */
    public static String describe(Axis axis, double value) {
        return switch (axis.scale()) {
            case TIME -> Epochs.isPlausible(value) ? Epochs.date(value) : quantity("MJD", value);
            case CATEGORIES -> {
                long index = Math.round(value);
                yield index >= 0 && index < axis.categories().size()
                        ? axis.categories().get((int) index)
                        : "";
            }
            case LONGITUDE, LATITUDE -> degrees(axis.scale(), value, 1);
            case WHOLE -> axis.label() + ": " + plain(value);
            case LOGARITHMIC -> labelled(axis.label(), significant(value));
            case FROM_ZERO, FREE -> quantity(axis.label(), value);
        };
    }
}
