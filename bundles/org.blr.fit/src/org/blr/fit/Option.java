package org.blr.fit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * Something that users may set on a {@link NetworkModel}. Keep it in a constant, return it from
 * {@link NetworkModel#options}, and read its value with {@link Options#get}.
 *
 * @param <T> the type of its value
 * @since 1.1
 */
public sealed interface Option<T> {
    /**
     * Names the option.
     *
     * @return lower-case letters, digits, hyphens and underscores, starting with a letter
     */
    String name();

    /**
     * Explains the option.
     *
     * @return one line for the help and the form
     */
    String help();

    /**
     * Gives the value that holds unless the user sets another.
     *
     * @return a value that the option allows
     */
    T defaultValue();

    /**
     * Reads a value as users type it.
     *
     * @param text the value, without its unit
     * @return the value
     * @throws IllegalArgumentException if the option does not allow it; the message says what it takes, such as "a number from 0"
     */
    T parse(String text);

    /**
     * A number within bounds.
     *
     * @param name see {@link Option#name}
     * @param unit empty for a pure number
     * @param defaultValue in that unit
     * @param lower the least value allowed, which may be infinite
     * @param upper the greatest value allowed, which may be infinite
     * @param help see {@link Option#help}
     */
    record Decimal(String name, String unit, Double defaultValue, double lower, double upper, String help)
            implements Option<Double> {
        /**
         * Checks the components, which are those of the record.
         *
         * @throws IllegalArgumentException if the name is not allowed, or the default is out of bounds
         */
        public Decimal {
            check(name, help, Double.isFinite(defaultValue) && lower <= defaultValue && defaultValue <= upper);
            Objects.requireNonNull(unit, "unit");
        }

        @Override
        public Double parse(String text) {
            String refusal = "a number" + bound(" from ", lower) + bound(" up to ", upper);
            double value;
            try {
                value = new BigDecimal(text.strip()).doubleValue();
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(refusal, e);
            }
            if (Double.isInfinite(value) || value < lower || value > upper) {
                throw new IllegalArgumentException(refusal);
            }
            return value;
        }

        private static String bound(String words, double value) {
            return Double.isFinite(value)
                    ? words + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "";
        }
    }

    /**
     * One of a few words.
     *
     * @param name see {@link Option#name}
     * @param choices the words, of which the first is the default
     * @param help see {@link Option#help}
     */
    record Choice(String name, List<String> choices, String help) implements Option<String> {
        /**
         * Checks the components, which are those of the record.
         *
         * @throws IllegalArgumentException if the name is not allowed, or there are no choices
         */
        public Choice {
            choices = List.copyOf(choices);
            check(name, help, !choices.isEmpty());
        }

        @Override
        public String defaultValue() {
            return choices.getFirst();
        }

        @Override
        public String parse(String text) {
            if (!choices.contains(text)) {
                throw new IllegalArgumentException("one of " + String.join(", ", choices));
            }
            return text;
        }
    }

    /**
     * Any text, such as a list of stations or the path of a file with data about them.
     *
     * @param name see {@link Option#name}
     * @param defaultValue may be empty
     * @param help see {@link Option#help}
     */
    record Text(String name, String defaultValue, String help) implements Option<String> {
        /**
         * Checks the components, which are those of the record.
         *
         * @throws IllegalArgumentException if the name is not allowed, or the default is null
         */
        public Text {
            check(name, help, defaultValue != null);
        }

        @Override
        public String parse(String text) {
            return text;
        }
    }

    private static void check(String name, String help, boolean hasDefault) {
        Objects.requireNonNull(help, "help");
        if (!name.matches("[a-z][a-z0-9_-]*")) {
            throw new IllegalArgumentException("'" + name + "' is not allowed as the name of an option");
        }
        if (!hasDefault) {
            throw new IllegalArgumentException("the option " + name + " has no default that it allows");
        }
    }
}
