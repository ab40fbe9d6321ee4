package org.blr.sections;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;

/** Results in words, the same wherever they show. */
public final class Words {
    private static final int MOST_VALUES = 3;

    private Words() {}

    public static String name(Estimate estimate) {
        return estimate.name().replace("sigma_", "σ");
    }

    public static String heading(Estimate estimate) {
        return name(estimate) + (estimate.unit().isEmpty() ? "" : " [" + estimate.unit() + "]");
    }

    public static String value(Estimate estimate) {
        return (Text.fixed(estimate.value(), 2) + " " + estimate.unit()).strip();
    }

    /** σh and σv where the model has them, or else its first parameters; none if it has very many. */
    public static List<Estimate> keyValues(Fit fit) {
        List<Estimate> local = Stream.of("sigma_h_mm", "sigma_v_mm")
                .flatMap(key -> fit.estimate(key).stream())
                .toList();
        if (!local.isEmpty()) {
            return local;
        }
        return fit.parameters().length > 2 * MOST_VALUES
                ? List.of()
                : fit.estimates().subList(0, Math.min(MOST_VALUES, fit.parameters().length));
    }

    public static String brief(Fit fit) {
        return keyValues(fit).stream()
                .map(estimate -> name(estimate) + " " + value(estimate))
                .collect(Collectors.joining(", "));
    }

    public static String withIntervals(Fit fit) {
        return keyValues(fit).stream()
                .map(estimate -> name(estimate) + " = " + value(estimate)
                        + (estimate.interval().isKnown() ? " (95 %: " + Text.range(estimate.interval(), 2) + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    public static String quantity(Quantity quantity) {
        return switch (quantity) {
            case FORMAL -> "Formal error";
            case WRMS -> "WRMS";
            case UNMODELLED -> "Unmodelled";
        };
    }
}
