package org.blr.study.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.base.support.Epochs;
import org.blr.base.support.Shell;
import org.blr.model.KnownNames;
import org.blr.model.Studies;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.study.store.StudyFile;

/** Command lines, quoted for this platform's shell. */
public final class Reproduction {
    private Reproduction() {}

    public static String of(List<String> arguments) {
        return Shell.LOCAL.line(arguments);
    }

    /**
     * The call that gives a command these solutions from their source files, with the study's settings and edits.
     * Empty if only a saved study can, as when a solution to compare is made of several files.
     */
    public static Optional<String> fromSources(List<String> command, List<Solution> solutions, Study decisions) {
        boolean example = areTheExample(solutions);
        if (!example && !canBeReadAgain(solutions)) {
            return Optional.empty();
        }
        Solution first = solutions.getFirst();
        List<String> words = new ArrayList<>(command);
        words.addAll(
                example
                        ? List.of("--example")
                        : solutions.stream()
                                .flatMap(solution -> solution.getInputs().stream())
                                .toList());
        if (first.isSourcesFixed()) {
            words.add("--fix-sources");
        }
        if (first.getRoute() != null) {
            words.add("--route=" + first.getRoute());
        }
        addSettings(decisions.getSettings(), words);
        addEdits(decisions, solutions, words);
        return Optional.of(of(words));
    }

    private static boolean areTheExample(List<Solution> solutions) {
        boolean untouched = solutions.stream()
                .allMatch(solution ->
                        solution.getInputs().isEmpty() && solution.getFiles().size() == 1);
        return untouched
                && solutions.size() <= 2
                && solutions.getFirst().getName().equals(Studies.EXAMPLE_NAME);
    }

    /** A comparison takes one path for each solution, and solves them all alike. */
    private static boolean canBeReadAgain(List<Solution> solutions) {
        Solution first = solutions.getFirst();
        boolean pathsFit = solutions.size() == 1
                ? !first.getInputs().isEmpty()
                : solutions.stream().allMatch(solution -> solution.getInputs().size() == 1);
        boolean solvedAlike = solutions.stream()
                .allMatch(solution -> solution.isSourcesFixed() == first.isSourcesFixed()
                        && Objects.equals(solution.getRoute(), first.getRoute()));
        boolean stillThere = solutions.stream()
                .flatMap(solution -> solution.getInputs().stream())
                .allMatch(input -> new File(input).exists() && !StudyFile.isStudy(Path.of(input)));
        return pathsFit && solvedAlike && stillThere;
    }

    private static void addSettings(Settings settings, List<String> words) {
        BuiltInSettings.ALL.stream()
                .filter(setting -> !setting.isDefault(settings))
                .forEach(setting -> words.add(setting.argument(settings)));
        settings.getModelOptions().forEach(option -> words.add("--" + option));
    }

    /** An edit that concerns only other solutions of the study would be refused as a name that matches nothing. */
    private static void addEdits(Study decisions, List<Solution> solutions, List<String> words) {
        KnownNames known = new KnownNames(solutions);
        decisions.getCatalogues().forEach(file -> words.add("--" + file.getFormat() + "=" + file.getPath()));
        for (Break one : decisions.getBreaks()) {
            List<String> flags =
                    switch (one.getState()) {
                        case DECLARED -> List.of("--break=");
                        case TURNED_OFF -> List.of("--no-break=");
                        case DISMISSED -> List.of("--break=", "--no-break=");
                        case CATALOGUED -> List.of();
                    };
            if (known.stations().contains(one.getStation())) {
                flags.forEach(flag -> words.add(flag + one.getStation() + "@" + Epochs.startText(one.getEpochMjd())));
            }
        }
        for (Exclusion exclusion :
                decisions.getExclusions().stream().filter(known::matches).toList()) {
            String during = exclusion.getSession() == null ? "" : "@" + exclusion.getSession();
            if (exclusion.getBaseline() != null) {
                words.add("--exclude-baseline=" + exclusion.getBaseline() + during);
            } else {
                words.add(
                        exclusion.getStation() == null
                                ? "--exclude-session=" + exclusion.getSession()
                                : "--exclude-station=" + exclusion.getStation() + during);
            }
        }
    }
}
