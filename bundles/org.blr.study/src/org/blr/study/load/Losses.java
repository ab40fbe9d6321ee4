package org.blr.study.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.model.rows.ReadPosition;
import org.blr.model.study.ImportProblem;
import org.blr.model.study.Run;
import org.blr.model.study.SourceFile;

/** Which of a file's warnings make it unfit to be added, and which are news, given the files of the history. */
final class Losses {
    /** After one of these, nobody knows how much of the file is missing. */
    private static final Set<ProblemCode> OF_UNKNOWN_SIZE = EnumSet.of(
            ProblemCode.CUT_OFF, ProblemCode.MAYBE_CUT_OFF, ProblemCode.UNREADABLE, ProblemCode.IMPORTER_FAILED);

    private static final int MOST_STRAY_ROWS = 4;
    private static final double STRAY_SHARE = 0.1;

    private final Map<String, Long> filesByKind;
    private final int files;

    Losses(List<SourceFile> history) {
        files = history.size();
        filesByKind = history.stream()
                .flatMap(file ->
                        file.getProblems().stream().map(ImportProblem::getKind).distinct())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    /** Why the file must be left out whole, if it must. */
    Optional<Problem> refusal(SourceFile file) {
        List<Problem> warnings =
                Reading.problemsOf(file).stream().filter(Problem::isWarning).toList();
        boolean empty =
                file.getRuns().isEmpty() && file.getGivenRepeatabilities().isEmpty();
        return warnings.stream()
                .filter(one -> OF_UNKNOWN_SIZE.contains(one.code()) && !isHabit(one))
                .findFirst()
                .or(() -> warnings.stream().filter(one -> empty).findFirst());
    }

    boolean isLoss(Problem problem) {
        return problem.code().losesData() && !isHabit(problem);
    }

    /**
     * A stray bad row, such as one length with a placeholder for its sigma, gets a warning and troubles nobody by mail.
     *
     * @param newRuns those that came with the losses
     */
    static boolean areNews(List<Problem> losses, Stream<Run> newRuns) {
        int rows = newRuns.map(Run::getRows)
                .mapToInt(one ->
                        one.lengths() > 0 ? one.lengths() : one.positions().size())
                .sum();
        return losses.stream().anyMatch(problem -> problem.code() != ProblemCode.ROW_REJECTED)
                || losses.size() > Math.min(MOST_STRAY_ROWS, STRAY_SHARE * rows);
    }

    /** What most files of the history lack is their program's way, as where it prints no baseline table. */
    private boolean isHabit(Problem problem) {
        return (problem.code() == ProblemCode.MAYBE_CUT_OFF || problem.code() == ProblemCode.PART_LOST)
                && 2 * filesByKind.getOrDefault(problem.kind(), 0L) > files;
    }

    /** The warnings that a growing table had in its earlier versions too, on whatever line. */
    static Set<Problem> toldBefore(SourceFile file, Collection<SourceFile> versions) {
        List<String> told = versions.stream()
                .flatMap(version -> version.getProblems().stream())
                .map(ImportProblem::getMessage)
                .collect(Collectors.toCollection(ArrayList::new));
        return Reading.problemsOf(file).stream()
                .filter(problem -> problem.isWarning() && told.remove(problem.message()))
                .collect(Collectors.toSet());
    }

    /** A table shows no cut at the end of a line, unless its earlier reading went on with the same session. */
    static Optional<Problem> cutAtLineEnd(SourceFile file, SourceFile earlier) {
        int lastLine = linesOf(file.getRuns().stream()).length() - 1;
        Set<RunFingerprint> now = RunFingerprint.in(List.of(file)).keySet();
        return earlier.getRuns().stream()
                .filter(old ->
                        now.contains(RunFingerprint.upTo(lastLine, old)) && !now.contains(RunFingerprint.of(old)))
                .findFirst()
                .map(old -> Problem.warning(
                                file.getPath(),
                                lastLine,
                                "the file is cut off: it ends inside the session " + old.getName()
                                        + ", which had more rows before")
                        .withCode(ProblemCode.CUT_OFF));
    }

    static BitSet linesOf(Stream<Run> runs) {
        BitSet lines = new BitSet();
        runs.map(Run::getRows).forEach(rows -> {
            IntStream.range(0, rows.lengths()).map(rows::line).forEach(lines::set);
            rows.positions().stream().mapToInt(ReadPosition::line).forEach(lines::set);
        });
        return lines;
    }
}
