package org.blr.model.settings;

import java.util.List;

/** How the value of a setting is typed, checked and shown. */
public interface ValueForm {
    enum Kind {
        SWITCH,
        NUMBER,
        DATE,
        CHOICE,
        LIST,
        TEXT
    }

    /** @param label in plain words, for a form */
    record Choice(String id, String label) {}

    Kind kind();

    /** What stands for the value in help, such as MM. */
    String placeholder();

    /** Empty unless the kind is {@link Kind#CHOICE}. */
    default List<Choice> choices() {
        return List.of();
    }

    /**
     * Throws {@link IllegalArgumentException} with what the setting takes, such as "a number above 0".
     *
     * @param current the attribute's value, which several settings may share
     */
    Object parse(String typed, Object current);

    /** What {@link #parse} reads back. Empty text stands for no value. */
    String format(Object value);

    default Object json(Object value) {
        return value;
    }
}
