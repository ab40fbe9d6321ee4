package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.EventState;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.Blame;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.breaks.BreakTables;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;

/** What {@code blr check} answers. */
public final class CheckReport {
    private CheckReport() {}

    /**
     * @param events those that the check has added
     * @param full whether a terminal gets the tables of all sessions and stations, and not only the news
     */
    public static Report of(
            Repeatabilities table, SessionChecks checks, List<Event> events, List<Problem> problems, boolean full) {
        Table news = EventsSection.table(events);
        Table steps = BreakTables.suggestedBreaks(checks.steps());
        return new Report(
                Studies.title(table.solution()) + ": " + MethodNotes.extent(table),
                sentences(checks, events),
                () -> full ? brief(checks) : List.of(),
                () -> Stream.concat(CheckTables.all(checks).stream(), Stream.of(steps, news))
                        .toList(),
                () -> CheckCharts.of(checks),
                List.of(MethodNotes.settings(table)),
                problems,
                () -> JsonParts.document(
                        table,
                        Fields.of("solution", JsonParts.solution(table))
                                .and("checked", CheckTables.json(checks))
                                .andTables(steps, news),
                        problems));
    }

    private static List<String> sentences(SessionChecks checks, List<Event> events) {
        List<String> sentences =
                new ArrayList<>(CheckSentences.of(checks, lasting(checks, events), explained(checks, events)));
        events.stream()
                .filter(event -> event.getKind() == EventKind.FILE)
                .map(Event::getSummary)
                .forEach(sentences::add);
        return sentences;
    }

    /** The unusual sessions that have got no event of their own. */
    private static List<SessionOffsets> explained(SessionChecks checks, List<Event> events) {
        Set<String> told = events.stream()
                .filter(event -> event.getKind() == EventKind.UNUSUAL || event.getKind() == EventKind.FAILED)
                .map(Event::getSession)
                .collect(Collectors.toSet());
        return checks.with(Standing.STANDS_OUT).stream()
                .filter(one -> !told.contains(one.session().getName()))
                .toList();
    }

    private static List<String> lasting(SessionChecks checks, List<Event> events) {
        return events.stream()
                .filter(event -> event.getOnsetMjd() != null)
                .map(event -> event.getSummary() + remedy(checks, event))
                .toList();
    }

    private static String remedy(SessionChecks checks, Event event) {
        if (event.getKind() != EventKind.MOVED || event.getState() != EventState.OPEN) {
            return "";
        }
        if (event.getStation() == null) {
            return " Look for a change in the models or the software.";
        }
        boolean isStep = checks.steps().stream().anyMatch(step -> step.epochMjd() == event.getOnsetMjd());
        return (isStep ? " Declare" : " If it stays there, declare") + " it with --break " + event.getStation() + "@"
                + Epochs.startText(event.getOnsetMjd())
                + (Blame.Cause.ONE_OF.key().equals(event.getCause()) ? ", or with the other station's name." : ".");
    }

    /** The lengths stand in for the stations where those have no offsets. */
    private static List<Table> brief(SessionChecks checks) {
        List<SessionOffsets> unplaced = checks.sessions().stream()
                .filter(one -> one.stations().stream()
                        .allMatch(station -> station.offsetMm().isEmpty()))
                .toList();
        return List.of(
                CheckTables.sessions(checks), CheckTables.stations(checks.sessions()), CheckTables.lengths(unplaced));
    }
}
