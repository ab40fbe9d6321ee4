package org.blr.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.Severity;
import org.blr.base.support.Names;
import org.blr.model.study.Baseline;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.ImportProblem;
import org.blr.model.study.ProblemLevel;
import org.blr.model.study.Run;
import org.blr.model.study.Site;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Creates the parts of a study in one call each. */
public final class Studies {
    /** The name of the built-in example's solution. */
    public static final String EXAMPLE_NAME = "Simulated CONT05";

    private static final Map<String, ProblemCode> CODES =
            Stream.of(ProblemCode.values()).collect(Collectors.toMap(ProblemCode::id, Function.identity()));

    private Studies() {}

    public static Study empty() {
        Study study = StudyFactory.eINSTANCE.createStudy();
        study.setSettings(StudyFactory.eINSTANCE.createSettings());
        return study;
    }

    /** A name that is null matches everything. */
    public static Exclusion exclusion(String station, String session, String baseline) {
        Exclusion exclusion = StudyFactory.eINSTANCE.createExclusion();
        exclusion.setStation(station);
        exclusion.setSession(session);
        exclusion.setBaseline(baseline);
        return exclusion;
    }

    /** Whether none of the parts has the same values. */
    public static boolean lacks(List<? extends EObject> parts, EObject part) {
        return parts.stream().noneMatch(other -> EcoreUtil.equals(other, part));
    }

    /** The name, numbered if a solution of the study has it already. */
    public static String unusedName(Study study, String name) {
        List<String> taken =
                study.getSolutions().stream().map(Solution::getName).toList();
        String unused = name;
        for (int number = 2; taken.contains(unused); number++) {
            unused = name + " (" + number + ")";
        }
        return unused;
    }

    /** A solution's name as every result shows it. */
    public static String title(Solution solution) {
        boolean unlabelled = solution.isSimulated()
                && !solution.getName().toLowerCase(Locale.ROOT).contains("simulated");
        return Names.printable(solution.getName()) + (unlabelled ? " (simulated)" : "");
    }

    public static Break stationBreak(String station, double epochMjd) {
        Break stationBreak = StudyFactory.eINSTANCE.createBreak();
        stationBreak.setStation(station);
        stationBreak.setEpochMjd(epochMjd);
        return stationBreak;
    }

    public static String nameOf(Baseline baseline) {
        return Names.baseline(
                baseline.getStation1().getName(), baseline.getStation2().getName());
    }

    public static Optional<Position> placeOf(Site site) {
        return Optional.of(new Position(site.getXM(), site.getYM(), site.getZM()))
                .filter(Position::isNearSurface);
    }

    public static String pathOf(Run run) {
        return ((SourceFile) run.eContainer()).getPath();
    }

    /** All that reading and merging met. */
    public static List<Problem> problems(Solution solution) {
        return Stream.of(
                        solution.getProblems().stream(),
                        solution.getFiles().stream().flatMap(file -> file.getProblems().stream()),
                        solution.getMergeProblems().stream())
                .flatMap(Function.identity())
                .map(Studies::problem)
                .toList();
    }

    public static Problem problem(ImportProblem saved) {
        Severity severity = saved.getSeverity() == ProblemLevel.WARNING ? Severity.WARNING : Severity.NOTE;
        return new Problem(
                severity,
                saved.getKind(),
                saved.getFile(),
                saved.getLine(),
                saved.getMessage(),
                CODES.getOrDefault(saved.getCode(), ProblemCode.OTHER));
    }

    public static ImportProblem saved(Problem problem) {
        ImportProblem saved = StudyFactory.eINSTANCE.createImportProblem();
        saved.setSeverity(problem.isWarning() ? ProblemLevel.WARNING : ProblemLevel.NOTE);
        saved.setKind(problem.kind());
        saved.setFile(problem.file());
        saved.setLine(problem.line());
        saved.setMessage(problem.message());
        saved.setCode(problem.code().id());
        return saved;
    }

    /** Those of all its solutions, in order. */
    public static List<SourceFile> files(Study study) {
        return study.getSolutions().stream()
                .flatMap(solution -> solution.getFiles().stream())
                .toList();
    }
}
