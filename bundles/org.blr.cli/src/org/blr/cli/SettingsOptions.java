package org.blr.cli;

import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyPackage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each setting. One that is not given keeps a saved study's value. */
final class SettingsOptions {
    private final Map<Setting, OptionSpec> flags = new LinkedHashMap<>();

    void addTo(CommandSpec command, List<Setting> settings) {
        for (Setting setting : settings) {
            flags.put(setting, flag(setting));
            command.addOption(flags.get(setting));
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

    /** Throws {@link WrongCallException} at a value that is not allowed. */
    void apply(Settings settings, Set<String> installedModels) {
        flags.forEach((setting, flag) -> typed(setting, flag).ifPresent(text -> {
            try {
                settings.eSet(setting.attribute(), setting.parse(settings, text));
            } catch (IllegalArgumentException e) {
                throw new WrongCallException(setting.flag() + " " + e.getMessage());
            }
            if (setting.attribute() == StudyPackage.Literals.SETTINGS__MODELS) {
                List<String> known = Stream.concat(installedModels.stream(), Stream.of(InstalledModels.ALL_MODELS))
                        .toList();
                settings.getModels().forEach(id -> WrongCallException.known("model", id, known));
            }
        }));
        WrongCallException.require(
                settings.getFromMjd() == null
                        || settings.getToMjd() == null
                        || settings.getFromMjd() <= settings.getToMjd(),
                "--from is after --to");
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
