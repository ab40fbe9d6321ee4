package org.blr.study.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.unpack.InputFinder;
import org.blr.model.NameResolver;
import org.blr.model.study.ProblemLevel;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;

/** What becomes of a file's earlier reading when the same file is read again. */
final class EarlierReadings {
    private final Solution solution;
    private final Map<String, SourceFile> readNow = new HashMap<>();
    private final List<Problem> notes = new ArrayList<>();

    private EarlierReadings(Solution solution) {
        this.solution = solution;
    }

    /** Adds the files to the solution, in the place of what it had from them. Returns a note on each session at stake. */
    static List<Problem> replace(Solution solution, List<SourceFile> files) {
        EarlierReadings earlier = new EarlierReadings(solution);
        for (SourceFile file : files) {
            file.setLocation(locationOf(file.getPath()));
            earlier.readNow.put(file.getPath(), file);
            earlier.readNow.put(file.getLocation(), file);
        }
        solution.getFiles()
                .removeAll(solution.getFiles().stream().filter(earlier::giveWay).collect(Collectors.toSet()));
        solution.getProblems().removeIf(problem -> earlier.readNow.containsKey(problem.getFile()));
        solution.getFiles().addAll(files);
        return earlier.notes;
    }

    private static String locationOf(String path) {
        try {
            return Names.printable(Path.of(path).toAbsolutePath().normalize().toString());
        } catch (InvalidPathException e) {
            // A member of an archive can have a name that no file could.
            return path;
        }
    }

    /** Studies of earlier formats have only the path as it was typed, which an input of theirs may complete. */
    private Optional<SourceFile> newReading(SourceFile old) {
        String location = old.getLocation() != null
                ? old.getLocation()
                : solution.getInputs().stream()
                        .flatMap(input -> completed(old.getPath(), input).stream())
                        .filter(readNow::containsKey)
                        .findFirst()
                        .orElse(old.getPath());
        return Optional.ofNullable(readNow.getOrDefault(location, readNow.get(old.getPath())));
    }

    /** The typed path starts with the end of the input's, as data/a.txt does with that of /home/data. */
    private static Optional<String> completed(String typed, String input) {
        String tail = typed.replaceFirst("^(\\.\\.?[/\\\\])+", "");
        for (int start = 1; start < input.length(); start++) {
            if ("/\\".indexOf(input.charAt(start - 1)) >= 0 && tail.startsWith(input.substring(start))) {
                return Optional.of(input.substring(0, start) + tail);
            }
        }
        return Optional.empty();
    }

    /** Takes from an earlier reading the runs that the new one replaces, and returns whether none is left. */
    private boolean giveWay(SourceFile old) {
        Optional<SourceFile> again = newReading(old);
        // What is piped in is another file each time.
        if (again.isEmpty() || old.getPath().equals(InputFinder.STANDARD_INPUT)) {
            return false;
        }
        SourceFile now = again.get();
        Map<String, List<Run>> byName = now.getRuns().stream().collect(Collectors.groupingBy(Run::getName));
        Set<Run> replaced = old.getRuns().stream()
                .filter(run -> byName.getOrDefault(run.getName(), List.of()).stream()
                        .anyMatch(other -> Math.abs(other.getEpochMjd() - run.getEpochMjd())
                                <= NameResolver.sameSessionDays(run.getName())))
                .collect(Collectors.toSet());
        old.getRuns().removeAll(replaced);
        // One name may be used for each week's file, or for the latest months, and a file may be cut off.
        boolean whole = now.getProblems().stream().noneMatch(problem -> problem.getSeverity() == ProblemLevel.WARNING);
        double firstMjd =
                now.getRuns().stream().mapToDouble(Run::getEpochMjd).min().orElse(0);
        Set<Run> deleted = old.getRuns().stream()
                .filter(run -> whole && !replaced.isEmpty() && run.getEpochMjd() > firstMjd)
                .collect(Collectors.toSet());
        old.getRuns().removeAll(deleted);
        note(now, "sessions that the file no longer has are dropped from the study: ", List.copyOf(deleted));
        note(
                now,
                "the study keeps sessions that the file no longer has, which --exclude-session would leave out: ",
                old.getRuns());
        old.getGivenRepeatabilities().clear();
        return old.getRuns().isEmpty();
    }

    private void note(SourceFile file, String words, List<Run> runs) {
        if (!runs.isEmpty()) {
            notes.add(Problem.note(
                    file.getPath(),
                    0,
                    words + Text.some(runs.stream().map(Run::getName).sorted().toList(), 3)));
        }
    }
}
