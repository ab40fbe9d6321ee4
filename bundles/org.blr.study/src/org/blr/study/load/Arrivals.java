package org.blr.study.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.io.unpack.InputFinder;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.rows.ReadPosition;
import org.blr.model.rows.RunRows;
import org.blr.model.study.Baseline;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What some files add to a solution. A run is known by its numbers, so it may come again under any name or path. */
public final class Arrivals {
    /** The kinds of warning that mean the loss of an unknown part of a file, and not of a bad row. */
    private static final Pattern BROKEN =
            Pattern.compile("cut off|^the (file|table) cannot|archive|no .Baseline information. table");

    /** @param sum of the bits of all its values, whatever their order */
    private record Print(double epochMjd, Double solvedAtMjd, long sum) {
        static Print of(Run run) {
            RunRows rows = run.getRows();
            LongStream lengths = IntStream.range(0, rows.lengths())
                    .mapToLong(i ->
                            31 * Double.doubleToLongBits(rows.lengthMm(i)) + Double.doubleToLongBits(rows.sigmaMm(i)));
            LongStream positions =
                    rows.positions().stream().mapToLong(read -> read.position().hashCode());
            // Mixed first, or else two opposite changes would cancel.
            long sum = LongStream.concat(lengths, positions)
                    .map(bits -> new SplittableRandom(bits).nextLong())
                    .sum();
            return new Print(run.getEpochMjd(), run.getSolvedAtMjd(), sum);
        }
    }

    private final Set<Print> known;
    private final Set<Problem> knownProblems;
    private final List<Problem> failures = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();

    /** For each file that is added, the lines of the sessions in it that are not new. */
    private final Map<String, BitSet> oldLines = new HashMap<>();

    /** @param before the solution as it was, merged or not */
    public Arrivals(Solution before) {
        known = prints(before.getFiles().stream());
        knownProblems =
                Studies.problems(before).stream().map(Arrivals::wherever).collect(Collectors.toSet());
    }

    /**
     * Gives a solution of the study the files that have new runs, after which the study must be merged. A file that is
     * cut off or cannot be read is left out whole, so that it is named again until it is mended.
     */
    public static Arrivals add(Study study, int solution, List<Path> paths, StudyLoader loader) {
        Solution grown = EcoreUtil.copy(study.getSolutions().get(solution));
        Arrivals arrivals = new Arrivals(grown);
        Map<Boolean, List<Path>> byPresence = paths.stream()
                .collect(Collectors.partitioningBy(path -> Files.exists(path) || InputFinder.isStandardInput(path)));
        byPresence
                .get(false)
                .forEach(path ->
                        arrivals.failures.add(Problem.warning(path.toString(), 0, "there is no such file or folder")));
        Solution read = loader.readLike(grown, byPresence.get(true));
        arrivals.take(read, grown, loader.emptyFiles());
        study.getSolutions().set(solution, grown);
        return arrivals;
    }

    private void take(Solution read, Solution grown, List<String> emptyFiles) {
        emptyFiles.forEach(name -> failures.add(Problem.warning(name, 0, "the file is empty")));
        read.getProblems().stream()
                .map(Studies::problem)
                .filter(this::isNew)
                .forEach(problem -> (problem.isWarning() ? failures : notes).add(problem));
        List<SourceFile> added = new ArrayList<>();
        for (SourceFile file : read.getFiles()) {
            List<Problem> warnings = file.getProblems().stream()
                    .map(Studies::problem)
                    .filter(Problem::isWarning)
                    .filter(this::isNew)
                    .toList();
            if (file.getRuns().isEmpty() || warnings.stream().anyMatch(one -> isBroken(one.kind(), grown))) {
                failures.addAll(warnings);
            } else if (file.getRuns().stream().anyMatch(this::isNew)) {
                added.add(file);
                oldLines.put(file.getPath(), linesOf(file.getRuns().stream().filter(run -> !isNew(run))));
            }
        }
        notes.addAll(EarlierReadings.replace(grown, added));
        Set<Print> kept = prints(grown.getFiles().stream().filter(file -> !added.contains(file)));
        added.forEach(file -> file.getRuns().removeIf(run -> kept.contains(Print.of(run))));
        if (!added.isEmpty() && !grown.getInputs().isEmpty()) {
            StudyLoader.addInputs(grown, read.getInputs());
        }
    }

    /** What most files of the history have is their program's way, as where it prints no baseline table. */
    private static boolean isBroken(String kind, Solution history) {
        return BROKEN.matcher(kind).find()
                && 2
                                * history.getFiles().stream()
                                        .filter(file -> file.getProblems().stream()
                                                .anyMatch(problem ->
                                                        problem.getKind().equals(kind)))
                                        .count()
                        <= history.getFiles().size();
    }

    /** The indices of the sessions whose latest run is new. */
    public BitSet sessionsIn(Solution merged) {
        Map<Run, Boolean> fresh = new IdentityHashMap<>();
        BinaryOperator<Run> later = BinaryOperator.maxBy(
                Comparator.comparing(Run::getSolvedAtMjd, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(run -> fresh.computeIfAbsent(run, this::isNew)));
        Run[] latest = new Run[merged.getSessions().size()];
        for (Baseline baseline : merged.getBaselines()) {
            LengthSeries series = baseline.getSeries();
            for (int i = 0; i < series.size(); i++) {
                Run other = latest[series.session(i)];
                latest[series.session(i)] =
                        other == null || other == series.run(i) ? series.run(i) : later.apply(other, series.run(i));
            }
        }
        BitSet sessions = new BitSet();
        IntStream.range(0, latest.length)
                .filter(i -> latest[i] != null && isNew(latest[i]))
                .forEach(sessions::set);
        return sessions;
    }

    /** Whether a file was cut off or could not be read. */
    public boolean hasFailures() {
        return !failures.isEmpty();
    }

    /** The failures, and those of a solution's problems that concern the new rows. */
    public List<Problem> problems(List<Problem> ofSolution) {
        Stream<Problem> own = ofSolution.stream()
                .filter(problem -> oldLines.containsKey(problem.file())
                        && !oldLines.get(problem.file()).get(problem.line()))
                .filter(problem -> !problem.isWarning() || isNew(problem));
        return Stream.concat(Stream.concat(failures.stream(), notes.stream()), own)
                .toList();
    }

    private boolean isNew(Run run) {
        return !known.contains(Print.of(run));
    }

    private boolean isNew(Problem problem) {
        return !knownProblems.contains(wherever(problem));
    }

    /** Without its file's folder, which depends on where a command is run. */
    private static Problem wherever(Problem problem) {
        String name = problem.file().replaceFirst("^.*[/\\\\]", "");
        return new Problem(problem.severity(), problem.kind(), name, problem.line(), problem.message());
    }

    private static Set<Print> prints(Stream<SourceFile> files) {
        return files.flatMap(file -> file.getRuns().stream()).map(Print::of).collect(Collectors.toSet());
    }

    private static BitSet linesOf(Stream<Run> runs) {
        BitSet lines = new BitSet();
        runs.map(Run::getRows).forEach(rows -> {
            IntStream.range(0, rows.lengths()).map(rows::line).forEach(lines::set);
            rows.positions().stream().mapToInt(ReadPosition::line).forEach(lines::set);
        });
        return lines;
    }
}
