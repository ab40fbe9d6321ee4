package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.report.Report;
import org.blr.report.Table;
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
    /** Of more new sessions, a terminal gets the stations and lengths of the unusual ones only. */
    private static final int MOST_IN_FULL = 5;

    private CheckReport() {}

    /**
     * @param events those that the check has added
     * @param full whether a terminal gets the details of every session, however many there are
     */
    public static Report of(
            Repeatabilities table, SessionChecks checks, List<Event> events, List<Problem> problems, boolean full) {
        Table news = EventsSection.table(events);
        Table steps = BreakTables.suggestedBreaks(checks.steps());
        return new Report(
                Studies.title(table.solution()) + ": " + MethodNotes.extent(table),
                sentences(checks, events),
                () -> brief(
                        checks,
                        full || checks.sessions().size() <= MOST_IN_FULL
                                ? checks.sessions()
                                : checks.with(Standing.STANDS_OUT)),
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
        List<String> sentences = new ArrayList<>(CheckSentences.of(checks));
        events.stream()
                .filter(event -> event.getKind() == EventKind.FILE)
                .map(Event::getSummary)
                .forEach(sentences::add);
        return sentences;
    }

    /** The lengths stand in for the stations where those have no offsets. */
    private static List<Table> brief(SessionChecks checks, List<SessionOffsets> detailed) {
        List<SessionOffsets> unplaced = detailed.stream()
                .filter(one -> one.stations().stream()
                        .allMatch(station -> station.offsetMm().isEmpty()))
                .toList();
        return List.of(CheckTables.sessions(checks), CheckTables.stations(detailed), CheckTables.lengths(unplaced));
    }
}
