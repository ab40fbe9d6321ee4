package org.blr.fit;

import java.util.Map;
import org.blr.base.UnusableInputException;

/**
 * The values that the user gave to one model's options.
 *
 * @param texts each value as it was typed, by the name of its option
 * @since 1.1
 */
public record Options(Map<String, String> texts) {
    /** Leaves every option at its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    /**
     * Copies the values.
     *
     * @param texts each value as it was typed, by the name of its option
     */
    public Options {
        texts = Map.copyOf(texts);
    }

    /**
     * Reads one option.
     *
     * @param <T> the type of its value
     * @param option one of {@link NetworkModel#options}
     * @return the user's value, or else the default
     * @throws UnusableInputException if the option does not allow the user's value; a model may leave it uncaught
     */
    public <T> T get(Option<T> option) {
        String text = texts.get(option.name());
        try {
            return text == null ? option.defaultValue() : option.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UnusableInputException(
                    "its option " + option.name() + " takes " + e.getMessage() + ", not '" + text + "'", e);
        }
    }
}
