package org.blr.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blr.model.settings.Setting;
import org.blr.model.settings.Setting.Topic;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's flags in groups, without those that do nothing for it, and with examples. It runs only for help. */
final class HelpLayout {
    private static final String OWN = "Options";
    private static final String READING = "Reading the input";
    private static final String EDITS = "Leaving out, and breaks";
    private static final String CATALOGUES = "Catalogues";
    private static final String OUTPUT = "Output";
    private static final String ERRORS = "The true errors and motion";
    private static final String GENERAL = "General";

    /** In the order in which they are shown. A flag that is in none, and is no setting, is the command's own. */
    private static final List<Map.Entry<String, String>> GROUPS = List.of(
            Map.entry(OWN, ""),
            Map.entry(
                    OUTPUT,
                    "--out --figure-size --name --format --as --table --full --iterations --save --gzip --parameters"),
            Map.entry(READING, "--example --solution --route --fix-sources --strict --all-warnings"),
            Map.entry(Topic.DATA.title(), ""),
            Map.entry(
                    EDITS,
                    "--exclude-station --exclude-session --exclude-baseline --reason --restore --break --no-break"),
            Map.entry(CATALOGUES, "--breaks --psd --stations --master --frame --subtract"),
            Map.entry(Topic.MOTION.title(), ""),
            Map.entry(Topic.FIT.title(), ""),
            Map.entry(Topic.RESULTS.title(), ""),
            Map.entry(
                    ERRORS,
                    "--station-error --velocity --annual --step --formal-ratio --formal-spread --variant --own-noise"),
            Map.entry(GENERAL, "--debug --help --version"));

    /** Flags, or whole groups of them, that stay accepted but change nothing that the command gives. */
    private static final Map<String, List<String>> IDLE = Map.of(
            "compare",
            List.of(Topic.RESULTS.title(), "--solution", "--frame"),
            "check",
            List.of(Topic.FIT.title(), Topic.RESULTS.title(), "--wrms", "--frame"),
            "status",
            List.of(Topic.FIT.title(), Topic.RESULTS.title(), "--figure-size", "--full"),
            "series",
            List.of(Topic.FIT.title(), Topic.RESULTS.title()),
            "lengths",
            List.of(Topic.FIT.title(), Topic.RESULTS.title(), "--wrms", "--frame"),
            "positions",
            List.of(Topic.FIT.title(), Topic.RESULTS.title(), "--wrms", "--frame"),
            "predict",
            List.of(Topic.RESULTS.title(), "--frame"),
            "workbench",
            List.of("--save", "--solution", "--strict", "--all-warnings"));

    private static final Map<String, List<String>> EXAMPLES = Map.ofEntries(
            Map.entry(
                    "blr",
                    List.of(
                            "analyze --example",
                            "analyze spools/ --out report/",
                            "compare before/ after/",
                            "analyze --help")),
            Map.entry(
                    "analyze",
                    List.of(
                            "analyze --example",
                            "analyze spools/ --out report/",
                            "analyze spools/ --outliers 4 --exclude-station SEJONG --save study.blr",
                            "analyze spools/ --master masters/ --by type",
                            "analyze study.blr --table baselines --format csv")),
            Map.entry(
                    "compare",
                    List.of(
                            "compare --example",
                            "compare before/ after/ --out report/",
                            "compare a/ b/ --name VMF1 --name VMF3 --table comparisons",
                            "compare legacy/ vgos/ --unpaired")),
            Map.entry(
                    "check",
                    List.of(
                            "check study.blr spools/ --master masters/ --save study.blr",
                            "check 2017/ new.txt --out report/")),
            Map.entry(
                    "series",
                    List.of(
                            "series --example --station TIGOCONC",
                            "series spools/ --baseline KOKEE/WETTZELL --break KOKEE@2016-07-01 --annual")),
            Map.entry(
                    "status",
                    List.of(
                            "status --example",
                            "status study.blr --master masters/ --from 2018-10-01 --out site/",
                            "status study.blr --table station_sessions --format csv",
                            "status study.blr --acknowledge E17 --reason \"warm receiver\" --save study.blr")),
            Map.entry("lengths", List.of("lengths sinex/ --from 2018 > lengths.csv")),
            Map.entry("positions", List.of("positions spools/ > positions.csv")),
            Map.entry(
                    "predict",
                    List.of(
                            "predict --sigma-h 2 --sigma-v 6 --length 6000",
                            "predict spools/ --network KOKEE,WETTZELL,HART15M")),
            Map.entry(
                    "simulate",
                    List.of(
                            "simulate --network cont17 --station-error KOKEE=3,15 > simulated.csv",
                            "simulate --as sinex --sessions 30 --out simulated/")),
            Map.entry("workbench", List.of("workbench spools/", "workbench --compare before/ after/")),
            Map.entry("plugins", List.of("plugins install model.jar", "plugins list")));

    private HelpLayout() {}

    static CommandLine applyTo(CommandLine parser) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(parser.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpLayout::examples);
        return parser.setHelpSectionMap(sections);
    }

    private static String options(Help help) {
        CommandSpec command = help.commandSpec();
        List<String> idle = IDLE.getOrDefault(command.name(), List.of());
        StringBuilder text = new StringBuilder();
        Map<String, List<OptionSpec>> groups = command.options().stream()
                .filter(option -> !idle.contains(option.longestName()))
                .collect(Collectors.groupingBy(HelpLayout::groupOf));
        for (Map.Entry<String, String> group : GROUPS) {
            List<OptionSpec> options = new ArrayList<>(groups.getOrDefault(group.getKey(), List.of()));
            if (!options.isEmpty() && !idle.contains(group.getKey())) {
                options.sort(Comparator.comparingInt(option -> flagsOf(group).indexOf(option.longestName())));
                text.append(help.createHeading("%n%s:%n", group.getKey()))
                        .append(help.optionListExcludingGroups(options));
            }
        }
        return text.toString();
    }

    private static String groupOf(OptionSpec option) {
        if (option.userObject() instanceof Setting setting) {
            return setting.topic().title();
        }
        return GROUPS.stream()
                .filter(group -> flagsOf(group).contains(option.longestName()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OWN);
    }

    private static List<String> flagsOf(Map.Entry<String, String> group) {
        return List.of(group.getValue().split(" "));
    }

    private static String examples(Help help) {
        List<String> calls = EXAMPLES.getOrDefault(help.commandSpec().name(), List.of());
        return calls.isEmpty()
                ? ""
                : help.createHeading("%nExamples:%n")
                        + calls.stream()
                                .map(call -> "  blr " + call + System.lineSeparator())
                                .collect(Collectors.joining());
    }
}
