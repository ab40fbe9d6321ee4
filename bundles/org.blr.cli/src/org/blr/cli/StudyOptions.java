package org.blr.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.io.Route;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.settings.Setting;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.finding.Extensions;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Example;
import org.blr.study.edit.Installation;
import org.blr.study.edit.StudyOperations;
import org.blr.study.load.StudyLoader;
import org.blr.study.store.StudyFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs, settings and edits that make a study. Every command that reads data takes them. */
final class StudyOptions {
    @Parameters(paramLabel = "INPUT", description = "Files, folders, archives, a saved study, or - for standard input.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--example", description = "Use the built-in simulation of CONT05.")
    boolean example;

    final SettingsOptions settings = new SettingsOptions();

    @Mixin
    EditOptions edits = new EditOptions();

    @Option(names = "--fix-sources", description = "Hold the radio sources fixed when solving normal equations.")
    boolean fixSources;

    @Option(
            names = "--route",
            paramLabel = "auto|estimates|normals",
            description = "Where a SINEX has both, take its own estimates or solve its normal equations anew.")
    Route route = Route.AUTO;

    @Option(
            names = "--solution",
            paramLabel = "NAME",
            description = "Which solution of a saved study to use, by name or number. Default: the first.")
    String solutionName;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What a solution is called in tables and legends; once for each, in order.")
    List<String> newNames = new ArrayList<>();

    @Option(names = "--strict", description = "Make any warning about the input an error.")
    boolean strict;

    @Option(names = "--all-warnings", description = "List every warning, even where there are hundreds.")
    boolean allWarnings;

    @Option(names = "--save", paramLabel = "STUDY.blr", description = "Save the data, settings and edits as a study.")
    Path saveAs;

    boolean hasData() {
        return example || !inputs.isEmpty();
    }

    /** Finds a wrong call before any long reading starts. */
    void check(Console console) {
        WrongCallException.require(hasData(), "name some input, or try --example");
        WrongCallException.require(
                !example || inputs.isEmpty(), "--example takes the place of input; give one or the other");
        WrongCallException.require(
                inputs.stream().noneMatch(input -> input.toString().isEmpty()), "an input's name is empty");
        WrongCallException.require(
                saveAs == null || !StudyFile.isInTheWay(saveAs),
                "--save would replace a file that is not a study: " + saveAs);
        applySettings(Studies.empty(), console);
        Optional.ofNullable(saveAs).ifPresent(StudyFile::requireReplaceable);
    }

    void applySettings(Study study, Console console) {
        applySettings(settings.typed(), study, console);
    }

    void applySettings(Map<Setting, String> typed, Study study, Console console) {
        try {
            operations(study, console).set(typed);
        } catch (IllegalArgumentException e) {
            throw new WrongCallException(e.getMessage());
        }
    }

    private StudyOperations operations(Study study, Console console) {
        Extensions found = console.extensions();
        return new StudyOperations(
                study,
                new Installation(found.settings(), found.modelsById().keySet(), found.importOptions(fixSources, true)),
                console);
    }

    /** @param apart whether each input is a solution of its own */
    Study load(Console console, boolean apart, boolean checksums, Progress progress) {
        StudyLoader loader = loader(console, checksums, progress);
        Study study = read(loader, apart);
        refuseIfStrict(loader.notes());
        console.tell(loader.notes());
        return prepare(study, console);
    }

    StudyLoader loader(Console console, boolean checksums, Progress progress) {
        check(console);
        return new StudyLoader(
                console.extensions()
                        .importOptions(fixSources, checksums || saveAs != null)
                        .solving(fixSources, route),
                progress);
    }

    Study read(StudyLoader loader, boolean apart) {
        Study study;
        if (example) {
            study = apart ? Example.comparison() : Example.study();
        } else {
            study = apart ? loader.readApart(inputs) : loader.read(inputs);
        }
        if (study.getSolutions().isEmpty()) {
            throw new UnusableInputException(inputs.getFirst() + ": the study holds no data");
        }
        return study;
    }

    /** Merges what was read, under this call's settings, catalogues and edits. */
    Study prepare(Study study, Console console) {
        rename(study, console);
        applySettings(study, console);
        List<Problem> problems = edits.catalogues.addTo(study, console);
        refuseIfStrict(problems);
        console.tell(problems);
        StudyLoader.merge(study);
        console.tell(WrongCallException.unlessRefused(() -> edits.applyEdits(study, operations(study, console))));
        boolean solvedOtherwise = study.getSolutions().stream()
                .anyMatch(solution -> fixSources && !solution.isSourcesFixed()
                        || route != Route.AUTO && !route.name().equalsIgnoreCase(solution.getRoute()));
        if (solvedOtherwise) {
            console.tell(List.of(Problems.note(
                    "--fix-sources and --route act when files are read, and so not on a saved study or the example")));
        }
        return study;
    }

    private void rename(Study study, Console console) {
        List<Solution> solutions = study.getSolutions();
        WrongCallException.require(
                newNames.isEmpty() || newNames.size() == solutions.size(),
                "give --name once for each solution: there "
                        + (solutions.size() == 1 ? "is one" : "are " + solutions.size()));
        WrongCallException.require(
                newNames.stream()
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == newNames.size(),
                "each --name must be a name of its own");
        StudyOperations operations = operations(study, console);
        // A new name may be another solution's old one, so the second round settles it.
        for (int round = 0; round < 2; round++) {
            for (int k = 0; k < newNames.size(); k++) {
                operations.rename(solutions.get(k), newNames.get(k));
            }
        }
    }

    /** The baseline table of the one solution that a command works on. The study is saved if it has any length. */
    Repeatabilities reduceOne(Console console, boolean checksums) {
        Study study = load(console, false, checksums, console);
        Repeatabilities table = reduce(study, study.getSolutions().get(solutionIndex(study, console)), console);
        save(study);
        return table;
    }

    int solutionIndex(Study study, Console console) {
        List<String> names =
                study.getSolutions().stream().map(Solution::getName).toList();
        int index = 0;
        if (solutionName != null) {
            index = IntStream.range(0, names.size())
                    .filter(i -> solutionName.equals(Integer.toString(i + 1)))
                    .findFirst()
                    .orElseGet(() -> names.indexOf(WrongCallException.known("solution", solutionName, names)));
        } else if (names.size() > 1) {
            console.tell(List.of(Problems.note(
                    "the study has " + names.size() + " solutions, and this is the first; --solution picks another")));
        }
        return index;
    }

    Repeatabilities reduce(Study study, Solution solution, Console console) {
        Repeatabilities table = console.analysis().reduce(StudySnapshot.of(study), solution, console);
        if (strict) {
            refuseIfStrict(console.analysis().problems(table));
        }
        return console.reports().requireRows(table);
    }

    void save(Study study) {
        if (saveAs != null) {
            StudyFile.save(study, saveAs);
        }
    }

    private void refuseIfStrict(List<Problem> problems) {
        refuseIfStrict(problems, problems.stream().filter(Problem::isWarning).toList());
    }

    /** @param untold what the refusal is to list */
    void refuseIfStrict(List<Problem> problems, List<Problem> untold) {
        List<Problem> warnings = problems.stream().filter(Problem::isWarning).toList();
        if (strict && !warnings.isEmpty()) {
            throw new UnusableInputException(
                    "--strict makes an error of " + Text.count(warnings.size(), "warning"), untold);
        }
    }
}
