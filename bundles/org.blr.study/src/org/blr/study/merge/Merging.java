package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.io.read.FileContent;
import org.blr.model.Studies;
import org.blr.model.study.ImportProblem;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.SessionIdentities;
import org.blr.study.identity.StationDirectory;
import org.blr.study.identity.StationIdentities;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The one step from what files gave to what is analysed. It depends only on the runs and the catalogues, and so not
 * on the order of imports or on saving between them.
 */
public final class Merging {
    private Merging() {}

    /**
     * New solutions from the files of these, which stay as they are. They are merged together, because one may name the
     * stations and sessions of another.
     *
     * @param catalogues a study whose sites, listed breaks and scheduled sessions are to be used
     */
    public static List<Solution> merged(List<Solution> solutions, Study catalogues) {
        List<Solution> copies = solutions.stream().map(EcoreUtil::copy).toList();
        copies.forEach(Merging::orderFiles);
        List<Run> runs = copies.stream().flatMap(Merging::runsOf).toList();
        List<String> givenNames = copies.stream()
                .flatMap(solution -> solution.getFiles().stream())
                .flatMap(file -> file.getGivenRepeatabilities().stream())
                .flatMap(row -> Stream.of(row.getStation1(), row.getStation2()))
                .filter(Objects::nonNull)
                .toList();
        StationDirectory directory = new StationDirectory(catalogues.getSites());
        StationIdentities antennas = new StationIdentities(runs, givenNames, directory);

        SessionIdentities databases = new SessionIdentities(runs, antennas::in, catalogues.getScheduledSessions());
        for (Solution solution : copies) {
            new SolutionMerge(solution, antennas, databases).run();
            solution.getStations().forEach(station -> directory.codeOf(station).ifPresent(station::setCode));
            Stream.concat(
                            KnownLengths.check(solution).stream(),
                            UnmatchedBreaks.in(solution, catalogues, directory).stream())
                    .forEach(problem -> solution.getMergeProblems().add(Studies.saved(problem)));
        }
        return copies;
    }

    /** Merges the solutions of a study that nothing else is using yet. */
    public static Study merge(Study study) {
        List<Solution> merged = merged(study.getSolutions(), study);
        study.getSolutions().clear();
        study.getSolutions().addAll(merged);
        return study;
    }

    /** A solution of one source, with no catalogue. */
    public static Solution solutionOf(String name, FileContent content) {
        Solution solution = StudyFactory.eINSTANCE.createSolution();
        solution.setName(name);
        solution.getFiles().add(content.toSourceFile());
        return merged(List.of(solution), Studies.empty()).getFirst();
    }

    static Stream<Run> runsOf(Solution solution) {
        return solution.getFiles().stream().flatMap(file -> file.getRuns().stream());
    }

    /** By path. Of files with the same rows, only the last stays. */
    private static void orderFiles(Solution solution) {
        List<SourceFile> sorted = solution.getFiles().stream()
                .sorted(Comparator.comparing(SourceFile::getPath))
                .toList();
        Map<List<Object>, SourceFile> byContent = new HashMap<>();
        List<SourceFile> kept = new ArrayList<>();
        for (SourceFile file : sorted.reversed()) {
            SourceFile same = byContent.putIfAbsent(content(file), file);
            if (same == null) {
                kept.add(file);
            } else if (!same.getPath().equals(file.getPath())) {
                solution.getProblems()
                        .add(Studies.saved(Problem.note(
                                file.getPath(),
                                0,
                                "a file is given twice, and counts once: it has the same rows as " + same.getPath())));
                solution.getProblems().addAll(ownWarnings(file, same));
            }
        }
        solution.getFiles().clear();
        kept.reversed().forEach(solution.getFiles()::add);
    }

    /** A file may have lost the very rows by which it differs from its seeming copy. */
    private static List<ImportProblem> ownWarnings(SourceFile dropped, SourceFile kept) {
        Set<String> known =
                kept.getProblems().stream().map(ImportProblem::getMessage).collect(Collectors.toSet());
        return dropped.getProblems().stream()
                .filter(problem -> Studies.problem(problem).isWarning() && !known.contains(problem.getMessage()))
                .toList();
    }

    /** A name that a session has only from its file is no part of it, for a copy has another. */
    private static List<Object> content(SourceFile file) {
        List<Object> content = new ArrayList<>();
        file.getRuns()
                .forEach(run -> Collections.addAll(
                        content, ownName(file, run), run.getEpochMjd(), run.getSolvedAtMjd(), run.getRows()));
        file.getGivenRepeatabilities()
                .forEach(row -> Collections.addAll(
                        content,
                        row.getStation1(),
                        row.getStation2(),
                        row.getLengthMm(),
                        row.getWrmsMm(),
                        row.getFormalMm(),
                        row.getSessions()));
        return content.isEmpty() ? List.of(file.getPath()) : content;
    }

    private static String ownName(SourceFile file, Run run) {
        String fileName = file.getPath()
                .substring(
                        Math.max(file.getPath().lastIndexOf('/'), file.getPath().lastIndexOf('\\')) + 1);
        return fileName.startsWith(run.getName()) && !Names.isDatabase(run.getName()) ? "" : run.getName();
    }
}
