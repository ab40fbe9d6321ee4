package org.blr.report;

import java.util.function.IntFunction;
import org.blr.base.support.Names;
import org.blr.base.support.Text;

/**
 * One column of a table. {@link Table.Builder} makes them.
 *
 * @param key its name in JSON and CSV; null if only people get it
 * @param title its heading for people, with the unit; null if only programs get it
 * @param decimals how many people see; negative for text
 * @param values a String, Number or Boolean for each row; null or NaN where there is none
 * @param help a sentence for its tooltip; empty for none
 * @since 1.1
 */
public record Column(String key, String title, int decimals, IntFunction<Object> values, String help) {
    /** No test can vouch for a smaller p-value, and none is zero. */
    private static final double LEAST_P = 0.001;

    /**
     * Makes a column with no tooltip.
     *
     * @param key its name in JSON and CSV; null if only people get it
     * @param title its heading for people, with the unit; null if only programs get it
     * @param decimals how many people see; negative for text
     * @param values a String, Number or Boolean for each row; null or NaN where there is none
     */
    public Column(String key, String title, int decimals, IntFunction<Object> values) {
        this(key, title, decimals, values, "");
    }

    /** {@return whether it is set to the left, as text is} */
    public boolean isText() {
        return decimals < 0;
    }

    /**
     * {@return the cell for programs: a String, Number or Boolean, or null where there is none}
     *
     * @param row from zero
     */
    public Object value(int row) {
        Object value = values.apply(row);
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    /**
     * {@return the cell for people; under a key that starts with {@code p_value}, never zero}
     *
     * @param row from zero
     */
    public String display(int row) {
        return switch (value(row)) {
            case null -> isText() ? "" : "-";
            case Double number when key != null && key.contains("p_value") && number < LEAST_P -> "< " + LEAST_P;
            case Double number -> Text.fixed(number, decimals);
            case Boolean flag -> flag ? "yes" : "";
            case Object other -> Names.printable(other.toString());
        };
    }
}
