package org.blr.library.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.EventLog;
import org.blr.model.StudySnapshot;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.EventState;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage;
import org.blr.report.Report;
import org.blr.results.SessionChecks;
import org.blr.results.groups.Group;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.check.CheckReport;
import org.blr.sections.check.SessionEvents;
import org.blr.study.edit.StudyOperations;
import org.blr.study.load.Arrivals;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Judges the sessions that have arrived and logs the news, alike for the command line, the library and the workbench.
 *
 * @param events those that this check has added to the study
 */
public record WeeklyCheck(
        Arrivals arrivals, Repeatabilities table, SessionChecks checks, List<Event> events, List<Problem> problems) {
    /** Saved with a study, these choose what an analysis shows. They would hide every later session from the check. */
    private static final List<EAttribute> HIDING =
            List.of(StudyPackage.Literals.SETTINGS__SESSION, StudyPackage.Literals.SETTINGS__TO_MJD);

    /** Adds the sessions first. */
    public static WeeklyCheck run(
            StudyOperations editor, Solution solution, List<Path> paths, AnalysisService analysis) {
        Arrivals arrivals = editor.addSessions(solution, paths);
        return of(editor.study(), arrivals, Set.of(), analysis, editor.progress());
    }

    /** @param typed the settings that were given for this very check, which hold whatever they hide */
    public static WeeklyCheck of(
            Study study, Arrivals arrivals, Set<Setting> typed, AnalysisService analysis, Progress progress) {
        Solution solution = study.getSolutions().get(arrivals.solutionIndex());
        StudySnapshot snapshot = StudySnapshot.of(study);
        List<Problem> problems = new ArrayList<>(unhide(snapshot.settings(), typed));
        Repeatabilities table = analysis.reduce(snapshot, solution, progress);
        BitSet sessions = arrivals.sessionsIn(solution);
        SessionChecks checks = analysis.check(table, sessions, progress);
        List<Problem> ofStudy = analysis.problems(table);
        problems.addAll(arrivals.problems(ofStudy));

        EventLog log = new EventLog(study);
        List<Event> events = new ArrayList<>(arrivals.events());
        Stream.of(
                        untyped(solution, sessions, study.getSettings()),
                        beforeStart(solution, sessions, study.getSettings()),
                        modelThatRanOut(ofStudy, log))
                .flatMap(Optional::stream)
                .forEach(problem -> {
                    problems.add(problem);
                    events.add(
                            log.add(EventLog.ofFile(null, problem.code(), Text.capitalised(problem.message()) + ".")));
                });
        events.addAll(SessionEvents.record(checks, log));
        return new WeeklyCheck(
                arrivals, table, checks, events, problems.stream().distinct().toList());
    }

    /** Unsets the saved settings that would hide new sessions, and returns a note for each. */
    public static List<Problem> unhide(Settings settings, Set<Setting> typed) {
        List<Problem> notes = new ArrayList<>();
        for (Setting setting : BuiltInSettings.ALL) {
            if (HIDING.contains(setting.attribute())
                    && settings.eIsSet(setting.attribute())
                    && !typed.contains(setting)) {
                notes.add(Problems.note("a saved setting would hide new sessions, so this command does without it: "
                        + setting.flag() + " " + setting.text(settings)));
                settings.eUnset(setting.attribute());
            }
        }
        return notes;
    }

    /** A choice of types hides every new session once the master files have run out. */
    private static Optional<Problem> untyped(Solution solution, BitSet sessions, Settings settings) {
        List<String> names = sessions.stream()
                .mapToObj(solution.getSessions()::get)
                .filter(session -> session.getType() == null)
                .map(Session::getName)
                .toList();
        return names.isEmpty()
                        || settings.getTypes().isEmpty()
                        || settings.getTypes().stream().anyMatch(Group.UNLISTED::equalsIgnoreCase)
                ? Optional.empty()
                : Optional.of(Problems.warning(
                                "new sessions are not checked, because --type chooses by type and no master file gives theirs: "
                                        + Text.some(names, 3))
                        .withCode(ProblemCode.SESSION_HIDDEN));
    }

    /** An old session that comes late may lie before --from on purpose. If the newest does, nothing is checked at all. */
    private static Optional<Problem> beforeStart(Solution solution, BitSet sessions, Settings settings) {
        return sessions.isEmpty()
                        || settings.getFromMjd() == null
                        || settings.getFromMjd()
                                <= solution.getSessions().getLast().getEpochMjd()
                ? Optional.empty()
                : Optional.of(
                        Problems.warning("new sessions are not checked, because every session lies before --from: "
                                        + Epochs.date(settings.getFromMjd()))
                                .withCode(ProblemCode.SESSION_HIDDEN));
    }

    /** It is news once, and again only after the model has covered all sessions in between. */
    private static Optional<Problem> modelThatRanOut(List<Problem> ofStudy, EventLog log) {
        Predicate<Event> told = event -> ProblemCode.MODEL_RAN_OUT.id().equals(event.getCause());
        Optional<Problem> ranOut = ofStudy.stream()
                .filter(problem -> problem.code() == ProblemCode.MODEL_RAN_OUT)
                .findFirst();
        if (ranOut.isEmpty()) {
            log.end(told);
        }
        return ranOut.filter(problem ->
                log.study().getEvents().stream().noneMatch(told.and(event -> event.getState() != EventState.ENDED)));
    }

    /** Whether it is news that some input could not be used, in whole or in part. */
    public boolean hasLoss() {
        return events.stream().anyMatch(event -> event.getKind() == EventKind.FILE);
    }

    /** Whether a session or a station needs attention. Poor data is only recorded. */
    public boolean hasAlarm() {
        return events.stream()
                .anyMatch(event -> event.getKind() != EventKind.FILE && event.getKind() != EventKind.POOR_DATA);
    }

    /** @param full whether a terminal gets the details of every session */
    public Report report(boolean full) {
        return CheckReport.of(table, checks, events, problems, full);
    }
}
