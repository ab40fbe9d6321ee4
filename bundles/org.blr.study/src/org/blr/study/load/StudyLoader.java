package org.blr.study.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.io.unpack.InputFinder;
import org.blr.io.unpack.ParallelReader;
import org.blr.model.LengthSeries;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.merge.SolutionBuilder;
import org.blr.study.store.StudyFile;

/** Turns the paths that a user names into a study. */
public final class StudyLoader {
    private final ImportOptions options;
    private final Progress progress;

    public StudyLoader(ImportOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    /** A saved study alone opens as it is. Anything else makes one solution, under the first study's settings. */
    public Study load(List<Path> inputs) {
        List<Study> saved =
                inputs.stream().filter(StudyFile::isStudy).map(StudyFile::load).toList();
        if (inputs.size() == 1 && saved.size() == 1) {
            return saved.getFirst();
        }
        List<Problem> problems = new ArrayList<>();
        List<InputFinder.Found> files = new InputFinder(problems, progress)
                .find(inputs.stream()
                        .filter(input -> saved.isEmpty() || !StudyFile.isStudy(input))
                        .toList());
        List<FileContent> contents = new ArrayList<>();
        for (Study study : saved) {
            if (study.getSolutions().size() > 1) {
                throw new UnusableInputException("a study with several solutions cannot be merged with other input");
            }
            study.getSolutions().forEach(solution -> contents.addAll(reopen(solution, problems)));
        }
        if (saved.size() > 1) {
            problems.add(Problem.note("", 0, "only the first study's settings and edits apply"));
        }
        contents.addAll(new ParallelReader(options, progress).read(files));
        Solution solution = SolutionBuilder.build(nameOf(inputs), contents, problems);
        if (solution.getBaselines().isEmpty()
                && solution.getGivenRepeatabilities().isEmpty()) {
            throw new UnusableInputException(
                    "nothing usable was found in "
                            + Text.some(inputs.stream().map(Path::toString).toList(), 3),
                    solution.getProblems().stream().map(Studies::problem).toList());
        }
        solution.setSourcesFixed(options.fixSources());
        inputs.forEach(input -> solution.getInputs()
                .add(Names.printable(input.toAbsolutePath().normalize().toString())));
        Study study = saved.isEmpty() ? Studies.empty() : saved.getFirst();
        study.getSolutions().clear();
        study.getSolutions().add(solution);
        return study;
    }

    /** Each input gives its own solutions. The first saved study among them gives the settings and edits. */
    public Study loadApart(List<Path> inputs) {
        List<Study> parts = inputs.stream().map(input -> load(List.of(input))).toList();
        List<Solution> solutions =
                parts.stream().flatMap(part -> part.getSolutions().stream()).toList();
        Study study = parts.get(IntStream.range(0, inputs.size())
                .filter(i -> StudyFile.isStudy(inputs.get(i)))
                .findFirst()
                .orElse(0));
        study.getSolutions().clear();
        for (Solution solution : solutions) {
            solution.setName(Studies.unusedName(study, solution.getName()));
            study.getSolutions().add(solution);
        }
        return study;
    }

    /** A saved solution as the files that it came from, so that it merges by the same rules. */
    private static List<FileContent> reopen(Solution solution, List<Problem> problems) {
        List<FileContent> contents = new ArrayList<>();
        for (SourceFile file : solution.getFiles()) {
            FileContent content = new FileContent(file.getPath(), false);
            content.setFormat(Objects.toString(file.getFormat(), ""));
            content.setSha256(file.getSha256());
            contents.add(content);
        }
        for (Baseline baseline : solution.getBaselines()) {
            LengthSeries series = baseline.getSeries();
            for (int i = 0; i < series.size(); i++) {
                Session session = solution.getSessions().get(series.session(i));
                contents.get(series.file(i))
                        .session(session.getName(), Epochs.instant(session.getEpochMjd()))
                        .length(
                                series.line(i),
                                baseline.getStation1().getName(),
                                baseline.getStation2().getName(),
                                series.lengthMm(i),
                                series.sigmaMm(i));
            }
        }
        FileContent given = new FileContent(solution.getName(), false);
        solution.getGivenRepeatabilities()
                .forEach(row -> given.repeatability(
                        0,
                        row.getStation1(),
                        row.getStation2(),
                        row.getLengthMm(),
                        row.getWrmsMm(),
                        row.getFormalMm(),
                        row.getSessions()));
        contents.add(given);
        solution.getProblems().forEach(problem -> problems.add(Studies.problem(problem)));
        return contents;
    }

    private static String nameOf(List<Path> inputs) {
        List<Path> paths = inputs.stream()
                .map(input -> input.toAbsolutePath().normalize())
                .sorted()
                .toList();
        Path shared = paths.getFirst();
        while (shared != null && !paths.getLast().startsWith(shared)) {
            shared = shared.getParent();
        }
        return shared == null || shared.getFileName() == null
                ? Text.count(inputs.size(), "input")
                : shared.getFileName().toString();
    }
}
