package org.blr.study.load;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.io.unpack.InputFinder;
import org.blr.model.EventLog;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The one way in which new sessions join a study. It removes no session. A file that is cut off or cannot be read is
 * left out whole, and is news once, until it changes.
 */
public final class SessionAdding {
    /** Below the folder that was named, these are no failed download. A hidden one may be rsync's, half written. */
    private static final Pattern NEVER_DATA = Pattern.compile("(?i)[/\\\\](\\.[^./\\\\]|readme[^/\\\\]*$)");

    private final Solution solution;
    private final List<Path> inputs;
    private final EventLog log;
    private final KnownFiles known;
    private final Losses losses;
    private final Map<RunFingerprint, SourceFile> runs;
    private final Arrivals arrivals;
    private final List<SourceFile> taken = new ArrayList<>();
    private final List<String> stillRefused = new ArrayList<>();

    private SessionAdding(Solution solution, int index, EventLog log, List<SourceFile> offered, List<Path> inputs) {
        this.inputs = inputs;
        this.solution = solution;
        this.log = log;
        known = new KnownFiles(solution, offered);
        losses = new Losses(solution.getFiles());
        runs = RunFingerprint.in(solution.getFiles());
        arrivals = new Arrivals(index, runs.keySet());
    }

    /**
     * @param index of the solution that grows. The study gets a new one in its place.
     * @param merge merges the study's solutions
     */
    public static Arrivals add(Study study, int index, List<Path> paths, StudyLoader loader, Runnable merge) {
        Solution before = study.getSolutions().get(index);
        Solution grown = EcoreUtil.copy(before);
        Map<Boolean, List<Path>> byReach = paths.stream()
                .collect(
                        Collectors.partitioningBy(path -> Files.isReadable(path) || InputFinder.isStandardInput(path)));
        Reading reading = loader.readFor(grown, byReach.get(true));
        SessionAdding adding = new SessionAdding(grown, index, new EventLog(study), reading.files(), byReach.get(true));
        byReach.get(false).forEach(adding::miss);
        boolean solvedAnew = grown.isSourcesFixed() != before.isSourcesFixed()
                || !Objects.equals(grown.getRoute(), before.getRoute());
        Set<String> met = new HashSet<>();
        reading.files().stream()
                .filter(file -> file.getLocation() == null || met.add(file.getLocation()))
                .forEach(file -> adding.offer(file, solvedAnew));
        adding.passOver(reading.strangers());
        adding.store();
        if (!adding.taken.isEmpty()) {
            StudyLoader.addPaths(grown, byReach.get(true));
        }
        study.getSolutions().set(index, grown);
        merge.run();
        adding.tellUnusedRuns(study.getSolutions().get(index));
        return adding.arrivals;
    }

    private void miss(Path path) {
        arrivals.refused.add(path.toString());
        arrivals.problems.add(Problem.warning(
                        path.toString(),
                        0,
                        Files.exists(path) ? "permission denied" : "there is no such file or folder")
                .withCode(ProblemCode.UNREADABLE));
    }

    private void offer(SourceFile file, boolean solvedAnew) {
        known.readingAt(file.getLocation())
                .filter(old -> !Objects.equals(old.getSha256(), file.getSha256()))
                .flatMap(old -> Losses.cutAtLineEnd(file, old))
                .ifPresent(cut -> file.getProblems().add(Studies.saved(cut)));
        Optional<Problem> refusal = losses.refusal(file);
        if (refusal.isPresent()) {
            if (!isNeverData(file)) {
                refuse(file, refusal.get());
            }
            return;
        }
        // One that was refused may be usable now, as when a plug-in for it has come.
        Optional<SourceFile> same = known.unchanged(file).filter(old -> !solvedAnew && !KnownFiles.wasRefused(old));
        if (same.isPresent()) {
            refresh(same.get(), file);
            return;
        }
        Optional<SourceFile> renamed = known.renamed(file)
                .filter(old -> !solvedAnew && solution.getFiles().contains(old));
        if (renamed.isPresent()) {
            follow(renamed.get(), file);
        } else if (!solvedAnew
                && known.readingAt(file.getLocation()).isEmpty()
                && known.copiesOf(file).anyMatch(KnownFiles::wasRepeat)) {
            // What it repeats may have been corrected since.
            log.endFile(file.getLocation());
            known.rememberUnused(file, List.of());
        } else {
            take(file);
        }
    }

    /** Two failed downloads may hold the same page, so without a format only the name tells that a file has moved. */
    private void refuse(SourceFile file, Problem cause) {
        if (known.unchanged(file).isEmpty()) {
            Optional<SourceFile> renamed = known.renamed(file)
                    .filter(old -> file.getFormat() != null || nameOf(old).equals(nameOf(file)));
            renamed.ifPresent(old -> {
                log.followFile(old.getLocation(), file.getLocation());
                known.forgetUnused(old.getLocation());
            });
            known.rememberUnused(file, List.of(cause));
            if (renamed.isEmpty()
                    && (file.getFormat() == null
                            || known.copiesOf(file).findAny().isEmpty())) {
                log.endFile(file.getLocation());
                arrivals.problems.addAll(Reading.problemsOf(file).stream()
                        .filter(Problem::isWarning)
                        .toList());
                arrivals.refused.add(file.getPath());
                tell(file, " is left out, because ", cause);
                return;
            }
        }
        stillRefused.add(file.getPath());
    }

    private static String nameOf(SourceFile file) {
        return new File(file.getLocation()).getName();
    }

    /** An earlier release kept less of a run, such as its centre and its stations' statistics. */
    private static void refresh(SourceFile old, SourceFile now) {
        Map<RunFingerprint, Run> fresh = new HashMap<>();
        now.getRuns().forEach(run -> fresh.put(RunFingerprint.of(run), run));
        old.getRuns()
                .forEach(run -> Optional.ofNullable(fresh.get(RunFingerprint.of(run)))
                        .ifPresent(same -> {
                            run.setRows(same.getRows());
                            run.setCentre(same.getCentre());
                        }));
    }

    /** The reading moves to the file's new place, where a later correction will replace it. */
    private void follow(SourceFile old, SourceFile now) {
        log.endFile(now.getLocation());
        log.followFile(old.getLocation(), now.getLocation());
        known.forgetUnused(now.getLocation());
        solution.getFiles().remove(old);
        old.setLocation(now.getLocation());
        EarlierReadings.rename(old, now.getPath());
        arrivals.toldBefore.addAll(Reading.problemsOf(old));
        taken.add(old);
    }

    private void take(SourceFile file) {
        Set<SourceFile> versions = file.getRuns().stream()
                .map(run -> runs.get(RunFingerprint.of(run)))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<Problem> told = Losses.toldBefore(file, versions);
        arrivals.toldBefore.addAll(told);
        List<Problem> lost =
                Reading.problemsOf(file).stream().filter(losses::isLoss).toList();
        if (lost.isEmpty() || known.before(file).filter(KnownFiles::wasRefused).isPresent()) {
            log.endFile(file.getLocation());
        }
        List<Problem> news =
                lost.stream().filter(problem -> !told.contains(problem)).toList();
        arrivals.problems.addAll(news);
        if (Losses.areNews(news, file.getRuns().stream().filter(arrivals::isNew))) {
            tell(file, " is used only in part, because ", news.getFirst());
        }
        if (known.readingAt(file.getLocation()).isPresent()
                || !file.getGivenRepeatabilities().isEmpty()
                || file.getRuns().stream().anyMatch(arrivals::isNew)) {
            known.forgetUnused(file.getLocation());
            taken.add(file);
        } else {
            known.rememberUnused(file, List.of());
        }
    }

    /** A file of no known format is news if it has come since the study was first saved. */
    private void passOver(List<SourceFile> strangers) {
        List<SourceFile> skipped = new ArrayList<>();
        for (SourceFile file : strangers) {
            Problem cause = Reading.problemsOf(file).getFirst();
            if (!cause.code().losesData() || isNeverData(file)) {
                skipped.add(file);
            } else if (known.before(file)
                    .or(() -> known.renamed(file))
                    .filter(KnownFiles::wasHarmless)
                    .isPresent()) {
                known.rememberUnused(file, List.of());
                skipped.add(file);
            } else {
                refuse(file, cause);
            }
        }
        Reading.noteOfSkipping(skipped).ifPresent(arrivals.problems::add);
    }

    private boolean isNeverData(SourceFile file) {
        return inputs.stream()
                .map(Path::toString)
                .filter(file.getPath()::startsWith)
                .anyMatch(input -> NEVER_DATA
                        .matcher(file.getPath().substring(input.length()))
                        .find());
    }

    private void store() {
        known.forgetDeleted().forEach(log::endFile);
        known.store();
        if (!stillRefused.isEmpty()) {
            arrivals.problems.add(
                    Problems.note("files that were refused before have not changed: " + Text.some(stillRefused, 3)));
        }
        arrivals.problems.addAll(EarlierReadings.replace(solution, taken, EarlierReadings.Missing.KEEP));
        Set<SourceFile> added = Set.copyOf(taken);
        Set<RunFingerprint> kept = RunFingerprint.in(solution.getFiles().stream()
                        .filter(file -> !added.contains(file))
                        .toList())
                .keySet();
        for (SourceFile file : taken) {
            arrivals.oldLines.put(
                    file.getPath(), Losses.linesOf(file.getRuns().stream().filter(run -> !arrivals.isNew(run))));
            file.getRuns().removeIf(run -> kept.contains(RunFingerprint.of(run)));
        }
    }

    /** Without run times the path that sorts later counts, so a correction under a new name may have no effect. */
    private void tellUnusedRuns(Solution merged) {
        Set<Run> unused = Collections.newSetFromMap(new IdentityHashMap<>());
        merged.getFiles().stream()
                .filter(file -> arrivals.oldLines.containsKey(file.getPath()))
                .flatMap(file -> file.getRuns().stream())
                .filter(run ->
                        run.getSolvedAtMjd() == null && run.getRows().stations().size() > 1 && arrivals.isNew(run))
                .forEach(unused::add);
        for (Baseline baseline : unused.isEmpty() ? List.<Baseline>of() : merged.getBaselines()) {
            for (int i = 0; i < baseline.getSeries().size(); i++) {
                unused.remove(baseline.getSeries().run(i));
            }
        }
        for (SourceFile file : merged.getFiles()) {
            List<String> sessions = file.getRuns().stream()
                    .filter(unused::contains)
                    .map(Run::getName)
                    .toList();
            if (!sessions.isEmpty()) {
                Problem cause = Problem.warning(
                                file.getPath(),
                                0,
                                "another file gives other values for the same session, and this one has no run time; give a correction the name of the file that it corrects: "
                                        + Text.some(sessions, 3))
                        .withCode(ProblemCode.RUN_NOT_USED);
                arrivals.problems.add(cause);
                tell(file, " is not used in full, because ", cause);
            }
        }
    }

    private void tell(SourceFile file, String outcome, Problem cause) {
        String line = cause.line() > 0 ? " (line " + cause.line() + ")" : "";
        arrivals.events.add(log.add(EventLog.ofFile(
                file.getLocation(), cause.code(), file.getPath() + outcome + cause.message() + line + ".")));
    }
}
