package org.blr.sections.status;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.model.Studies;
import org.blr.model.study.Alignment;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.text.Sheet;
import org.blr.results.SolutionFindings;
import org.blr.results.positions.PositionFindings;
import org.blr.results.status.Attendance;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.StationStatus;
import org.blr.sections.check.EventsSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.series.StationSeriesReport;

/** The one page of a station, which {@code series --station}, the site of {@code status} and the workbench share. */
public final class StationPage {
    /** With these, the page prints on two sheets. */
    private static final int MOST_SESSIONS = 8;

    private static final int MOST_EVENTS = 6;

    private final NetworkStatus network;
    private final SolutionFindings findings;
    private final StationStatus station;
    private final StationSentences sentences;
    private final List<String> concerns;

    StationPage(NetworkStatus network, StationStatus station) {
        this.network = network;
        this.station = station;
        findings = network.findings();
        sentences = new StationSentences(network, station);
        concerns = Concerns.sentences(network, station);
    }

    /** Empty for a station that has no session, absence or open event in the period. */
    public static Optional<StationPage> of(NetworkStatus network, String station) {
        return network.of(station).map(known -> new StationPage(network, known));
    }

    /** Throws {@link UnusableInputException} if the input has no positions, or if the settings leave nothing of the station. */
    public static StationPage required(NetworkStatus network, String station) {
        PositionFindings positions = network.findings().positionFindings().required();
        return of(network, station)
                .filter(page -> !page.station.sessions().isEmpty() && !page.station.isExcluded())
                .orElseThrow(() -> new UnusableInputException(
                        "too few positions of " + station + " are left: east, north and up " + positions.need()));
    }

    public SolutionFindings findings() {
        return findings;
    }

    public String station() {
        return station.name();
    }

    private String title() {
        return station.name() + ", " + Studies.title(findings.table().solution());
    }

    /** How it did against its past and against the others, and what to look at. */
    private List<String> lead() {
        return List.of(sentences.againstItsPast(), sentences.againstTheOthers(), concerns.getFirst());
    }

    private List<String> furtherConcerns() {
        return concerns.subList(1, concerns.size());
    }

    /** What is for the analyst: velocity, steps and noise. Their errors are slow to compute. Empty with too few positions. */
    private Optional<Report> motion() {
        return findings.positionFindings()
                .analysis()
                .flatMap(positions -> positions.motionOf(station.name()))
                .map(known -> StationSeriesReport.of(findings, known, network.problems()));
    }

    /** The judge's offsets are the residuals, unless the user asks for another alignment or there are none. */
    private List<Chart> plainCharts(Supplier<Optional<Report>> motion) {
        StatusCharts charts = new StatusCharts(network, station);
        boolean judged = station.hasOffsets() && findings.table().settings().getAlign() == Alignment.RIGID;
        Optional<Chart> residuals = judged
                ? charts.residuals()
                : motion.get().map(known -> known.charts().get().get(1)).or(charts::residuals);
        return Stream.of(residuals, charts.observing(), charts.place(), charts.heightByDelay())
                .flatMap(Optional::stream)
                .toList();
    }

    private Table notableSessions() {
        return StatusTables.sessions(
                "Unusual, with poor data or left out, the latest first",
                station.sessions().reversed().stream()
                        .filter(one -> one.attendance().isUnusual()
                                || one.poorData()
                                || one.attendance() == Attendance.EXCLUDED)
                        .toList());
    }

    /** As one file, to mail or print. */
    public Sheet sheet() {
        List<Event> events = station.events().reversed().stream()
                .sorted(Comparator.comparing(event -> event.getState() != EventState.OPEN))
                .toList();
        return new Sheet(
                title(),
                lead(),
                List.of(
                        Sheet.Part.of("", furtherConcerns()),
                        Sheet.Part.ofCharts("", plainCharts(this::motion)),
                        new Sheet.Part(
                                "Sessions",
                                Stream.of(sentences.schedule(), sentences.observing(), Optional.of(sentences.terms()))
                                        .flatMap(Optional::stream)
                                        .toList(),
                                List.of(),
                                WeekGrids.ofStation(station),
                                Stream.of(StatusTables.atMost(MOST_SESSIONS, notableSessions()))
                                        .filter(table -> table.size() > 0)
                                        .toList()),
                        Sheet.Part.of("Events", StatusWords.events(events, MOST_EVENTS)),
                        Sheet.Part.of(
                                "For the analyst",
                                Stream.concat(
                                                sentences.errors().stream(),
                                                Stream.of(MethodNotes.settings(findings.table())))
                                        .toList())));
    }

    /** The same, with its motion and every table. */
    public Report report() {
        Optional<Report> motion = motion();
        Table sessions = StatusTables.sessions("Sessions", station.sessions());
        Table absences = StatusTables.absences(station.absences());
        Table events = EventsSection.table(station.events());
        List<Problem> problems = motion.map(Report::problems).orElseGet(network::problems);
        return new Report(
                title(),
                Stream.of(
                                lead(),
                                furtherConcerns(),
                                sentences.schedule().stream().toList(),
                                sentences.observing().stream().toList(),
                                sentences.errors(),
                                motion.map(Report::answer).orElse(List.of()))
                        .flatMap(List::stream)
                        .toList(),
                () -> Stream.concat(
                                Stream.of(events),
                                motion.map(known -> known.brief().get()).orElse(List.of(sessions)).stream())
                        .toList(),
                () -> Stream.concat(
                                motion.stream().flatMap(known -> known.tables().get().stream()),
                                Stream.of(sessions, absences, events))
                        .toList(),
                () -> Stream.concat(
                                motion.stream()
                                        .map(known -> known.charts().get().getFirst()),
                                plainCharts(() -> motion).stream())
                        .toList(),
                motion.map(Report::method).orElse(List.of(MethodNotes.settings(findings.table()))),
                problems,
                () -> {
                    Fields body = Fields.of("solution", JsonParts.solution(findings.table()))
                            .and("station", station.name());
                    motion.ifPresent(known -> body.putAll(known.json().get()));
                    body.and("lead", lead())
                            .and("delay_link", station.delayLink())
                            .andTables(sessions, absences, events);
                    return JsonParts.document(findings.table(), body, problems);
                });
    }
}
