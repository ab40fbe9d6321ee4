package org.blr.study.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.io.Route;
import org.blr.io.read.ImportOptions;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.ImportProblem;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.study.merge.Merging;
import org.blr.study.store.FileLocations;
import org.blr.study.store.SeenFiles;
import org.blr.study.store.StudyFile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns the paths that a user names into a study. */
public final class StudyLoader {
    private final ImportOptions options;
    private final Progress progress;
    private final List<Problem> notes = new ArrayList<>();

    public StudyLoader(ImportOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    /** What became of the earlier readings of files that were read again. */
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** Merges what was read, once the study has its catalogues. Throws if a solution turns out to have nothing usable. */
    public static Study merge(Study study) {
        Merging.merge(study).getSolutions().forEach(StudyLoader::requireData);
        return study;
    }

    /** A saved study alone opens as it is. Anything else makes one solution, under the first study's settings. It is not merged yet. */
    public Study read(List<Path> inputs) {
        Map<Boolean, List<Path>> saved = inputs.stream().collect(Collectors.partitioningBy(StudyFile::isStudy));
        List<Study> studies = saved.get(true).stream().map(StudyFile::read).toList();
        if (inputs.size() == 1 && studies.size() == 1) {
            return studies.getFirst();
        }
        if (studies.stream().anyMatch(study -> study.getSolutions().size() > 1)) {
            throw new UnusableInputException("a study with several solutions cannot be merged with other input");
        }
        Study study = studies.isEmpty() ? Studies.empty() : studies.getFirst();
        Solution solution = study.getSolutions().isEmpty()
                ? StudyFactory.eINSTANCE.createSolution()
                : study.getSolutions().getFirst();
        for (int i = 1; i < studies.size(); i++) {
            droppedDecisions(
                            study,
                            saved.get(true).getFirst(),
                            studies.get(i),
                            saved.get(true).get(i))
                    .ifPresent(solution.getProblems()::add);
            studies.get(i).getSolutions().forEach(other -> absorb(solution, other));
            SeenFiles.of(study).addAll(SeenFiles.of(studies.get(i)));
        }
        addFiles(solution, saved.get(false));
        if (solution.getName() == null) {
            solution.setName(nameOf(solution.getInputs()));
        }
        study.getSolutions().add(solution);
        return study;
    }

    /** Each input gives its own solutions, not merged yet. The first saved study among them gives the settings and edits. */
    public Study readApart(List<Path> inputs) {
        List<Study> parts = inputs.stream().map(input -> read(List.of(input))).toList();
        int first = IntStream.range(0, inputs.size())
                .filter(i -> StudyFile.isStudy(inputs.get(i)))
                .findFirst()
                .orElse(0);
        Study study = parts.get(first);
        List<Solution> solutions = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<Solution> own = parts.get(i).getSolutions();
            if (i > first && !own.isEmpty() && StudyFile.isStudy(inputs.get(i))) {
                droppedDecisions(study, inputs.get(first), parts.get(i), inputs.get(i))
                        .ifPresent(own.getFirst().getProblems()::add);
            }
            solutions.addAll(own);
            SeenFiles.of(study).addAll(SeenFiles.of(parts.get(i)));
        }
        study.getSolutions().clear();
        for (Solution solution : solutions) {
            solution.setName(Studies.unusedName(study, solution.getName()));
            study.getSolutions().add(solution);
        }
        return study;
    }

    /** Reads files for a solution, which records how they were solved. A saved study gives the files of its first solution. */
    Reading readFor(Solution solution, List<Path> paths) {
        Route before = routeOf(solution);
        // New files are solved as the earlier ones were, unless the user asks otherwise.
        ImportOptions solving = options.solving(
                options.fixSources() || solution.isSourcesFixed(),
                options.route() == Route.AUTO ? before : options.route());
        if (!solution.getFiles().isEmpty()
                && !paths.isEmpty()
                && (solving.fixSources() != solution.isSourcesFixed() || solving.route() != before)) {
            addProblems(solution, Stream.of(mixedSolving()));
        }
        solution.setSourcesFixed(solving.fixSources());
        solution.setRoute(
                solving.route() == Route.AUTO ? null : solving.route().name().toLowerCase(Locale.ROOT));
        Map<Boolean, List<Path>> saved = paths.stream().collect(Collectors.partitioningBy(StudyFile::isStudy));
        Reading reading = Reading.of(saved.get(false), solving, progress);
        for (Path study : saved.get(true)) {
            for (Solution other :
                    StudyFile.read(study).getSolutions().stream().limit(1).toList()) {
                for (SourceFile file : other.getFiles().stream()
                        .filter(one -> !one.getRuns().isEmpty())
                        .toList()) {
                    // Its readings are no word on what lies at their locations now.
                    file.setLocation(null);
                    reading.files().add(file);
                }
            }
        }
        return reading;
    }

    private void addFiles(Solution solution, List<Path> paths) {
        Reading reading = readFor(solution, paths);
        addPaths(solution, paths);
        Map<Boolean, List<SourceFile>> recognised =
                reading.files().stream().collect(Collectors.partitioningBy(file -> file.getFormat() != null));
        KnownFiles known = new KnownFiles(solution, List.of());
        recognised.get(true).forEach(file -> known.forgetUnused(file.getLocation()));
        recognised.get(false).forEach(file -> known.rememberUnused(file, Reading.problemsOf(file)));
        reading.strangers().stream()
                .filter(file -> known.unchanged(file).isEmpty())
                .forEach(file -> known.rememberUnused(file, List.of()));
        known.store();
        notes.addAll(EarlierReadings.replace(solution, recognised.get(true), EarlierReadings.Missing.REMOVE));
        addProblems(solution, recognised.get(false).stream().flatMap(file -> Reading.problemsOf(file).stream()));
        addProblems(solution, Reading.noteOfSkipping(reading.strangers()).stream());
    }

    private static void addProblems(Solution solution, Stream<Problem> problems) {
        Set<String> known = solution.getProblems().stream()
                .map(saved -> Studies.problem(saved).toString())
                .collect(Collectors.toCollection(HashSet::new));
        problems.filter(problem -> known.add(problem.toString()))
                .forEach(problem -> solution.getProblems().add(Studies.saved(problem)));
    }

    /** Paths alone would claim to give the example's data too. */
    static void addPaths(Solution solution, List<Path> paths) {
        if (solution.getFiles().isEmpty() || !solution.getInputs().isEmpty()) {
            addInputs(
                    solution,
                    paths.stream()
                            .map(path -> FileLocations.of(path.toString()))
                            .toList());
        }
    }

    private static Route routeOf(Solution solution) {
        return Arrays.stream(Route.values())
                .filter(route -> route.name().equalsIgnoreCase(solution.getRoute()))
                .findFirst()
                .orElse(Route.AUTO);
    }

    private static Problem mixedSolving() {
        return Problems.warning(
                "the files were not all solved alike: --fix-sources and --route act only on files as they are read");
    }

    private static void absorb(Solution solution, Solution other) {
        if (solution.isSourcesFixed() != other.isSourcesFixed() || routeOf(solution) != routeOf(other)) {
            solution.getProblems().add(Studies.saved(mixedSolving()));
        }
        solution.getFiles().addAll(List.copyOf(other.getFiles()));
        solution.getUnusedFiles().addAll(List.copyOf(other.getUnusedFiles()));
        solution.getProblems().addAll(List.copyOf(other.getProblems()));
        addInputs(solution, other.getInputs());
    }

    private static void addInputs(Solution solution, List<String> inputs) {
        Set<String> known = new HashSet<>(solution.getInputs());
        inputs.stream().filter(known::add).forEach(solution.getInputs()::add);
    }

    /** The warning that a second study's settings and edits do not apply, if they are not the first one's. */
    private static Optional<ImportProblem> droppedDecisions(Study first, Path firstPath, Study other, Path otherPath) {
        return EcoreUtil.equals(
                        StudySnapshot.of(first).decisions(),
                        StudySnapshot.of(other).decisions())
                ? Optional.empty()
                : Optional.of(Studies.saved(Problem.warning(
                        otherPath.toString(),
                        0,
                        "this study's own settings and edits are not used: those of " + firstPath + " apply to all")));
    }

    /** Throws {@link UnusableInputException} if a merged solution has nothing to analyse. */
    public static void requireData(Solution solution) {
        if (solution.getBaselines().isEmpty()
                && solution.getGivenRepeatabilities().isEmpty()) {
            throw new UnusableInputException(
                    "nothing usable was found in "
                            + (solution.getInputs().isEmpty()
                                    ? solution.getName()
                                    : Text.some(solution.getInputs(), 3)),
                    Studies.problems(solution));
        }
    }

    /** The folder or file that holds all the inputs. A study may come from a system that writes paths the other way. */
    private static String nameOf(List<String> inputs) {
        List<List<String>> paths = inputs.stream()
                .map(input -> List.of(input.split(input.startsWith("/") ? "/" : "[/\\\\]")))
                .toList();
        List<String> shared = paths.isEmpty() ? List.of() : paths.getFirst();
        for (List<String> path : paths) {
            int same = 0;
            while (same < Math.min(shared.size(), path.size())
                    && shared.get(same).equals(path.get(same))) {
                same++;
            }
            shared = shared.subList(0, same);
        }
        return shared.isEmpty() || shared.getLast().isEmpty() ? Text.count(inputs.size(), "input") : shared.getLast();
    }
}
