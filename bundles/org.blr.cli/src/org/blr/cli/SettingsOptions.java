package org.blr.cli;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each setting. One that is not given keeps a saved study's value. */
final class SettingsOptions {
    private record Flag(Setting setting, OptionSpec option) {}

    private final List<Flag> flags = new ArrayList<>();

    void addTo(CommandSpec command, List<Setting> settings) {
        for (Setting setting : settings) {
            flags.add(new Flag(setting, flag(setting)));
            command.addOption(flags.getLast().option());
        }
    }

    private static OptionSpec flag(Setting setting) {
        boolean isSwitch = setting.form().kind() == ValueForm.Kind.SWITCH;
        boolean hasDefault = !isSwitch && !List.of("", "0", "none").contains(setting.defaultText());
        OptionSpec.Builder flag = OptionSpec.builder(setting.flag())
                .userObject(setting)
                .description((setting.help() + (hasDefault ? " Default: " + setting.defaultText() + "." : ""))
                        .replace("%", "%%")
                        .replace("$", "$$"));
        return (isSwitch
                        ? flag.type(Boolean.class).negatable(true)
                        : flag.type(String[].class)
                                .arity("1")
                                .hideParamSyntax(true)
                                .paramLabel(setting.form().placeholder()))
                .build();
    }

    /** The text of each flag that was given. */
    Map<Setting, String> typed() {
        Map<Setting, String> values = new LinkedHashMap<>();
        flags.forEach(flag -> typed(flag.setting, flag.option).ifPresent(text -> values.put(flag.setting, text)));
        return values;
    }

    /** Takes these flags out of {@link #typed}, and returns those of them that were given. */
    Map<Setting, String> withhold(Set<String> ids) {
        Map<Setting, String> values = typed();
        values.keySet().removeIf(setting -> !ids.contains(setting.id()));
        flags.removeIf(flag -> ids.contains(flag.setting.id()));
        return values;
    }

    /** A list takes all that was given for it, and any other setting the last. */
    private static Optional<String> typed(Setting setting, OptionSpec flag) {
        Object given = flag.getValue();
        if (given instanceof String[] words) {
            return Optional.of(
                    setting.form().kind() == ValueForm.Kind.LIST ? String.join(",", words) : words[words.length - 1]);
        }
        return Optional.ofNullable(given).map(Object::toString);
    }

    static double epoch(String flag, String text, ToDoubleFunction<String> parser) {
        try {
            return parser.applyAsDouble(text);
        } catch (DateTimeException e) {
            throw new WrongCallException(flag + ": " + e.getMessage());
        }
    }
}
