package org.blr.study.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Text;
import org.blr.model.NameResolver;
import org.blr.model.study.ProblemLevel;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;

/** What becomes of a file's earlier readings when the file at the same location is read again. */
final class EarlierReadings {
    /** What becomes of the sessions that a file no longer has. */
    enum Missing {
        KEEP,
        /** Where the file seems to have been corrected, with a warning. */
        REMOVE
    }

    private EarlierReadings() {}

    /** Adds the files to the solution, in the place of what it had from them. Returns a word on each session at stake. */
    static List<Problem> replace(Solution solution, List<SourceFile> files, Missing missing) {
        Map<String, List<SourceFile>> byLocation = solution.getFiles().stream()
                .filter(old -> old.getLocation() != null)
                .collect(Collectors.groupingBy(SourceFile::getLocation));
        List<Problem> problems = new ArrayList<>();
        Set<SourceFile> emptied = new HashSet<>();
        for (SourceFile file : files) {
            List<SourceFile> earlier = byLocation.getOrDefault(file.getLocation(), List.of());
            problems.addAll(giveWay(earlier, file, missing));
            earlier.stream().filter(old -> old.getRuns().isEmpty()).forEach(emptied::add);
            // Merging sorts by path, and then leaves the latest reading last.
            earlier.forEach(old -> rename(old, file.getPath()));
        }
        Set<String> paths = files.stream().map(SourceFile::getPath).collect(Collectors.toSet());
        solution.getProblems().removeIf(problem -> paths.contains(problem.getFile()));
        solution.getFiles().removeAll(emptied);
        solution.getFiles().addAll(files);
        tellApart(solution.getFiles());
        return problems;
    }

    /** Takes from the earlier readings the runs that the new one replaces. */
    private static List<Problem> giveWay(List<SourceFile> earlier, SourceFile now, Missing missing) {
        if (earlier.isEmpty()) {
            return List.of();
        }
        Map<String, List<Run>> byName = now.getRuns().stream().collect(Collectors.groupingBy(Run::getName));
        // One name may be used for each week's file, or for the latest months, and a file may be cut off.
        boolean whole = now.getProblems().stream().noneMatch(problem -> problem.getSeverity() == ProblemLevel.WARNING);
        double firstMjd =
                now.getRuns().stream().mapToDouble(Run::getEpochMjd).min().orElse(0);
        List<Run> removed = new ArrayList<>();
        Set<Run> later = new HashSet<>();
        for (SourceFile old : earlier) {
            Set<Run> again = runs(old, run -> successors(run, byName).findAny().isPresent());
            // A stale mirror or a restored backup may bring back an earlier run. Merging then prefers the later one.
            again.stream()
                    .filter(run -> successors(run, byName).allMatch(other -> isEarlier(other, run)))
                    .forEach(later::add);
            old.getRuns().removeAll(runs(old, run -> again.contains(run) && !later.contains(run)));
            if (missing == Missing.REMOVE && whole && !again.isEmpty()) {
                Set<Run> gone = runs(old, run -> run.getEpochMjd() > firstMjd && !later.contains(run));
                old.getRuns().removeAll(gone);
                removed.addAll(gone);
            }
            old.getGivenRepeatabilities().clear();
        }
        List<Run> kept = earlier.stream()
                .flatMap(old -> old.getRuns().stream())
                .filter(run -> !later.contains(run))
                .toList();
        List<Problem> problems = new ArrayList<>();
        if (!removed.isEmpty()) {
            problems.add(Problem.warning(
                            now.getPath(),
                            0,
                            "sessions that the file no longer has are dropped from the study: " + names(removed))
                    .withCode(ProblemCode.SESSIONS_REMOVED));
        }
        if (!kept.isEmpty()) {
            problems.add(Problem.note(
                            now.getPath(),
                            0,
                            "the study keeps sessions that the file no longer has, which --exclude-session would leave out: "
                                    + names(kept))
                    .withCode(ProblemCode.SESSIONS_KEPT));
        }
        return problems;
    }

    private static Stream<Run> successors(Run old, Map<String, List<Run>> byName) {
        return byName.getOrDefault(old.getName(), List.of()).stream()
                .filter(other -> Math.abs(other.getEpochMjd() - old.getEpochMjd())
                        <= NameResolver.sameSessionDays(old.getName()));
    }

    private static boolean isEarlier(Run run, Run other) {
        return run.getSolvedAtMjd() != null
                && other.getSolvedAtMjd() != null
                && run.getSolvedAtMjd() < other.getSolvedAtMjd();
    }

    private static Set<Run> runs(SourceFile file, Predicate<Run> wanted) {
        return file.getRuns().stream().filter(wanted).collect(Collectors.toSet());
    }

    private static String names(List<Run> runs) {
        return Text.count(runs.size(), "session") + ", "
                + Text.some(runs.stream().map(Run::getName).sorted().toList(), 3);
    }

    /** Files that were typed alike in different folders go by their locations, so that no message mixes them up. */
    private static void tellApart(List<SourceFile> files) {
        files.stream()
                .filter(file -> file.getLocation() != null)
                .collect(Collectors.groupingBy(SourceFile::getPath))
                .values()
                .stream()
                .filter(alike -> alike.stream()
                        .anyMatch(file ->
                                !file.getLocation().equals(alike.getFirst().getLocation())))
                .flatMap(List::stream)
                .forEach(file -> rename(file, file.getLocation()));
    }

    static void rename(SourceFile file, String path) {
        file.setPath(path);
        file.getProblems().forEach(problem -> problem.setFile(path));
    }
}
