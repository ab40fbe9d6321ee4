package org.blr.tests.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blr.tests.support.Cli;

/** The manual's page of commands and flags, made from the product's own help. */
final class FlagPage {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+) {2,}\\S");
    private static final Pattern HEADING = Pattern.compile("([A-Z][^.]*):");
    private static final Pattern FLAG = Pattern.compile(" {2,6}((?:-\\S+, )?\\S+) *(.*)");

    record Flag(String group, String name, String description) {}

    private final Map<String, List<String>> introductions = new LinkedHashMap<>();
    private final Map<Flag, List<String>> commandsByFlag = new LinkedHashMap<>();

    FlagPage() {
        String overview = Cli.run("--help").succeeded().out();
        COMMAND.matcher(overview.substring(overview.indexOf("Commands:")))
                .results()
                .map(match -> match.group(1))
                .filter(command -> !command.equals("help"))
                .forEach(this::read);
    }

    Set<Flag> flags() {
        return commandsByFlag.keySet();
    }

    private void read(String command) {
        List<String> introduction = new ArrayList<>();
        String group = "";
        // The help wraps a description onto lines that are indented further than any flag.
        for (String line : Cli.run(command, "--help")
                .succeeded()
                .out()
                .replaceAll("\n {8,}", " ")
                .lines()
                .toList()) {
            Matcher heading = HEADING.matcher(line);
            Matcher flag = FLAG.matcher(line);
            if (heading.matches()) {
                group = heading.group(1);
            } else if (flag.matches() && !group.equals("Examples")) {
                commandsByFlag
                        .computeIfAbsent(
                                new Flag(group.isEmpty() ? "Input" : group, flag.group(1), flag.group(2)),
                                any -> new ArrayList<>())
                        .add(command);
            } else if (group.isEmpty() && !line.isBlank()) {
                introduction.add(line.strip());
            }
        }
        introductions.put(command, introduction);
    }

    String text() {
        StringBuilder page = new StringBuilder("""
                # Reference: commands and flags

                This page is generated from `blr COMMAND --help`, which also gives examples. Each command is listed with the flags that
                only it takes. [The flags of several commands](#flags-of-several-commands) follow.
                """);
        introductions.forEach((command, lines) -> {
            page.append("\n## blr ")
                    .append(command)
                    .append("\n\n`")
                    .append(lines.getFirst().replace("Usage: ", ""))
                    .append("`\n\n")
                    .append(Markdown.text(String.join(" ", lines.subList(1, lines.size()))))
                    .append('\n');
            page.append(Markdown.table(
                    List.of("Flag", "Meaning"),
                    flags().stream()
                            .filter(flag -> commandsByFlag.get(flag).equals(List.of(command)))
                            .map(flag -> List.of(Markdown.code(flag.name()), Markdown.text(flag.description())))
                            .toList()));
        });
        page.append("\n## Flags of several commands\n");
        flags().stream()
                .filter(flag -> commandsByFlag.get(flag).size() > 1)
                .collect(Collectors.groupingBy(Flag::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, shared) -> page.append("\n### ")
                        .append(group)
                        .append('\n')
                        .append(Markdown.table(
                                List.of("Flag", "Meaning", "Commands"),
                                shared.stream()
                                        .map(flag -> List.of(
                                                Markdown.code(flag.name()),
                                                Markdown.text(flag.description()),
                                                commands(flag)))
                                        .toList())));
        return page.toString();
    }

    private String commands(Flag flag) {
        return commandsByFlag.get(flag).size() == introductions.size()
                ? "all"
                : String.join(", ", commandsByFlag.get(flag));
    }
}
