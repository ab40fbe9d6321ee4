package org.blr.plugins.finding;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.blr.base.support.Names;
import org.blr.fit.Option;
import org.blr.model.settings.ModelOptions;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;
import org.blr.model.study.StudyPackage;

/**
 * The option of a model, estimator or section as a setting, from which its flag and its field are made.
 *
 * @param id {@code ID.NAME}
 */
record OptionForm(String id, Option<?> option) implements ValueForm {

    static Setting setting(String owner, Option<?> option) {
        String id = owner + "." + option.name();
        String unit = option instanceof Option.Decimal number ? Names.printable(number.unit()) : "";
        String help =
                Names.printable(option.help()).replaceFirst("\\.$", "") + (unit.isEmpty() ? "." : ", in " + unit + ".");
        return new Setting(
                id,
                owner + ": " + option.name(),
                unit,
                Setting.Topic.FIT,
                StudyPackage.Literals.SETTINGS__MODEL_OPTIONS,
                new OptionForm(id, option),
                help);
    }

    /** @throws ExtensionFinder.Refusal if two have the same name */
    static List<Option<?>> distinct(List<Option<?>> options) {
        if (options.stream().map(Option::name).distinct().count() < options.size()) {
            throw new ExtensionFinder.Refusal("it gives two options the same name");
        }
        return List.copyOf(options);
    }

    @Override
    public Kind kind() {
        return switch (option) {
            case Option.Decimal number -> Kind.NUMBER;
            case Option.Choice choice -> Kind.CHOICE;
            case Option.Text text -> Kind.TEXT;
        };
    }

    @Override
    public String placeholder() {
        return option instanceof Option.Choice choice ? String.join("|", choice.choices()) : kind().name();
    }

    @Override
    public List<Choice> choices() {
        return option instanceof Option.Choice choice
                ? choice.choices().stream().map(word -> new Choice(word, word)).toList()
                : List.of();
    }

    @Override
    public Object parse(String typed, Object current) {
        Object value = option.parse(typed);
        Map<String, String> values = ModelOptions.byId(current);
        values.compute(id, (key, old) -> value.equals(option.defaultValue()) ? null : typed);
        return ModelOptions.entries(values);
    }

    @Override
    public String format(Object entries) {
        return ModelOptions.byId(entries)
                .getOrDefault(
                        id,
                        option.defaultValue() instanceof Double number
                                ? BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : option.defaultValue().toString());
    }

    @Override
    public Object json(Object entries) {
        return format(entries);
    }
}
