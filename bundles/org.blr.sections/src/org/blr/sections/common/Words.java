package org.blr.sections.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.IntervalText;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.study.Session;
import org.blr.results.KeyValues;
import org.blr.results.Undetermined;
import org.blr.results.positions.Sigma;

/** Results in words, the same wherever they show. */
public final class Words {

    private Words() {}

    public static String name(Estimate estimate) {
        return estimate.name().replace("sigma_", "σ");
    }

    /** With its code where that is known, and the name does not have it: "18SEP17XA (R1860)". */
    public static String name(Session session) {
        String code = Objects.toString(session.getCode(), "");
        boolean said = session.getName().toUpperCase(Locale.ROOT).endsWith(code.toUpperCase(Locale.ROOT));
        return session.getName() + (said ? "" : " (" + code + ")");
    }

    public static String heading(Estimate estimate) {
        return name(estimate) + (estimate.unit().isEmpty() ? "" : " [" + estimate.unit() + "]");
    }

    /** The value with its unit or, if the data cannot determine it, what is known of it. */
    public static String value(Estimate estimate) {
        return Undetermined.is(estimate)
                ? upperLimit(estimate).map(limit -> "under " + limit).orElse("not determined")
                : withUnit(Text.fixed(estimate.value(), decimals(estimate.value())), estimate);
    }

    /** For a table, whose heading has the unit. */
    public static String cell(Estimate estimate, int decimals) {
        return Undetermined.is(estimate) ? "undetermined" : Text.fixed(estimate.value(), decimals);
    }

    /** A small value gets the digits that keep it from reading as zero. */
    private static int decimals(double value) {
        return Math.clamp((long) -Math.floor(Math.log10(Math.abs(value))), 2, 8);
    }

    /** Rounded up to two digits. */
    private static Optional<String> upperLimit(Estimate estimate) {
        double high = estimate.interval().high();
        return high > 0 && Double.isFinite(high) && !Double.isNaN(estimate.value())
                ? Optional.of(withUnit(
                        new BigDecimal(high, new MathContext(2, RoundingMode.CEILING)).toPlainString(), estimate))
                : Optional.empty();
    }

    private static String withUnit(String number, Estimate estimate) {
        return (number + " " + estimate.unit()).strip();
    }

    public static List<Estimate> keyValues(Fit fit) {
        return KeyValues.of(fit);
    }

    public static String brief(Fit fit) {
        return keyValues(fit).stream()
                .map(estimate -> name(estimate) + " " + value(estimate))
                .collect(Collectors.joining(", "));
    }

    /** As {@link #brief}, for a part of another fit's errors. One that may be zero, or exceeds the whole, gives its upper limit. */
    public static String partOf(Fit whole, Fit part) {
        return keyValues(part).stream()
                .map(estimate -> {
                    boolean vague = estimate.interval().low() == 0
                            || estimate.value() > KeyValues.determined(whole, estimate.key());
                    return name(estimate) + " "
                            + upperLimit(estimate)
                                    .filter(limit -> vague)
                                    .map(limit -> "under " + limit)
                                    .orElse(value(estimate));
                })
                .collect(Collectors.joining(", "));
    }

    public static String withIntervals(Fit fit) {
        List<Estimate> values = keyValues(fit);
        return values.stream()
                .map(Words::withInterval)
                .collect(Collectors.joining(values.stream().anyMatch(Undetermined::is) ? "; " : ", "));
    }

    private static String withInterval(Estimate estimate) {
        if (Undetermined.is(estimate)) {
            return name(estimate) + " is not determined by these baselines"
                    + upperLimit(estimate).map(limit -> ", and under " + limit).orElse("");
        }
        return name(estimate) + " = " + value(estimate)
                + (estimate.interval().isKnown() ? " (95 %: " + IntervalText.of(estimate.interval(), 2) + ")" : "");
    }

    public static String quantity(Quantity quantity) {
        return switch (quantity) {
            case FORMAL -> "Formal error";
            case WRMS -> "WRMS";
            case UNMODELLED -> "Unmodelled";
        };
    }

    /** With its unit and interval. */
    public static String error(Sigma sigma) {
        return error(sigma, 1);
    }

    public static String error(Sigma sigma, int decimals) {
        return sigma.isDetermined() ? error(sigma.valueMm(), sigma.interval(), decimals) : "not determined";
    }

    public static String error(double valueMm, Interval interval) {
        return error(valueMm, interval, 1);
    }

    private static String error(double valueMm, Interval interval, int decimals) {
        return Text.fixed(valueMm, decimals) + " mm"
                + (interval.isKnown() ? " (95 %: " + IntervalText.of(interval, decimals) + ")" : "");
    }

    /** As in "east 1.2, north 0.8, up 3.1". */
    public static String eachAxis(Function<LocalAxis, String> text) {
        return Stream.of(LocalAxis.values())
                .map(axis -> axis.label() + " " + text.apply(axis))
                .collect(Collectors.joining(", "));
    }
}
