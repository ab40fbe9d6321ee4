package org.blr.model.settings;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.blr.model.study.StudyPackage;

/**
 * The estimator of the answer, which the settings keep as null for the usual one.
 *
 * @param contributed the ids of those that are installed
 */
public record EstimatorChoice(List<String> contributed) implements ValueForm {
    public static final String USUAL = "likelihood";
    private static final String MEMO = "memo";

    public Setting setting() {
        return new Setting(
                "estimator",
                "Estimator",
                "",
                Setting.Topic.FIT,
                StudyPackage.Literals.SETTINGS__ESTIMATOR,
                this,
                "The estimator that gives the answer: memo is Niell's own fit. Plug-ins can add to the choice.");
    }

    @Override
    public Kind kind() {
        return Kind.CHOICE;
    }

    @Override
    public String placeholder() {
        return String.join("|", ids());
    }

    @Override
    public List<Choice> choices() {
        return ids().stream().map(id -> new Choice(id, id)).toList();
    }

    @Override
    public Object parse(String typed, Object current) {
        String id = typed.toLowerCase(Locale.ROOT);
        if (!ids().contains(id)) {
            throw new IllegalArgumentException("one of " + String.join(", ", ids()));
        }
        return id.equals(USUAL) ? null : id;
    }

    @Override
    public String format(Object value) {
        return Objects.toString(value, USUAL);
    }

    @Override
    public Object json(Object value) {
        return format(value);
    }

    private List<String> ids() {
        return Stream.concat(Stream.of(USUAL, MEMO), contributed.stream()).toList();
    }
}
