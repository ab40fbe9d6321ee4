package org.blr.ui.dialogs;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;

/** Messages name their remedy by a flag of the command line. The window names the menu item or the setting instead. */
public final class Flags {
    private static final String CATALOGUES = "File > Catalogues > ";
    private static final String EXCLUDE = "Edit > Exclude or Restore the Selection";

    /** The flags that are no setting. */
    public static final Map<String, String> MENU_ITEMS = Map.ofEntries(
            Map.entry("master", CATALOGUES + "Load Master Files"),
            Map.entry("breaks", CATALOGUES + "Load Breaks"),
            Map.entry("psd", CATALOGUES + "Load Post-seismic Models"),
            Map.entry("stations", CATALOGUES + "Load Station Positions"),
            Map.entry("frame", CATALOGUES + "Load a Frame"),
            Map.entry("subtract", CATALOGUES + "Subtract a Model"),
            Map.entry("fix-sources", "File > Fix Sources When Importing"),
            Map.entry("break", "Edit > Add Break"),
            Map.entry("no-break", EXCLUDE),
            Map.entry("exclude-station", EXCLUDE),
            Map.entry("exclude-baseline", EXCLUDE),
            Map.entry("exclude-session", EXCLUDE));

    private static final Map<String, String> ON_THE_COMMAND_LINE = Map.of(
            "route",
            "the command line's route",
            "table",
            "the table",
            "unpaired",
            "the command line's unpaired comparison");

    /** A flag, and the word after it, which may be its value. */
    private static final Pattern FLAG =
            Pattern.compile("(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)(?: ([^\\s,;()]*[^\\s,;.()]))?(?![\\w/-]|\\.\\w)");

    private Flags() {}

    public static String inWords(String sentences) {
        return FLAG.matcher(sentences)
                .replaceAll(flag -> Matcher.quoteReplacement(
                        words(flag.group(1), flag.group(2)).orElse(flag.group())));
    }

    /** @param next null at the end of a clause */
    private static Optional<String> words(String flag, String next) {
        String rest = next == null ? "" : " " + inWords(next);
        return BuiltInSettings.ALL.stream()
                .filter(setting -> setting.id().equals(flag))
                .findFirst()
                .map(setting -> valueOf(setting, next)
                        .map(value -> "“" + setting.label() + ": " + value + "” under Settings")
                        .orElse("“" + setting.label() + "” under Settings" + rest))
                .or(() -> Optional.ofNullable(MENU_ITEMS.get(flag))
                        .map(item -> "“" + item + "”" + rest.replaceFirst("^ (.+)@(\\d)", " at $1 on $2")))
                .or(() -> Optional.ofNullable(ON_THE_COMMAND_LINE.get(flag)).map(words -> words + rest));
    }

    private static Optional<String> valueOf(Setting setting, String word) {
        return setting.form().choices().stream()
                .filter(choice -> choice.id().equals(word))
                .map(ValueForm.Choice::label)
                .findFirst()
                .or(() -> Optional.ofNullable(word).filter(value -> Character.isDigit(value.charAt(0))));
    }
}
