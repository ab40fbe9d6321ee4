package org.blr.sections.status;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.report.text.Sheet;
import org.blr.results.StationRank;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.DelayLink;
import org.blr.results.status.LastingFault;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.RecentChange;
import org.blr.results.status.Schedule;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;
import org.blr.sections.check.EventsSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;

/** What {@code blr status} answers, and the pages of its site. */
public final class StatusReport {
    private static final int MOST_NAMED = 5;
    private static final int MOST_OPEN_EVENTS = 20;
    private static final int MOST_CLOSED_EVENTS = 10;

    private final NetworkStatus network;
    private final Repeatabilities table;
    private final List<Event> events;

    public StatusReport(NetworkStatus network) {
        this.network = network;
        table = network.findings().table();
        events = List.copyOf(table.decisions().getEvents());
    }

    public Repeatabilities table() {
        return table;
    }

    private String title() {
        return "Status of the stations, " + Studies.title(table.solution());
    }

    private List<Event> latest(boolean open) {
        return events.reversed().stream()
                .filter(event -> open == (event.getState() == EventState.OPEN))
                .toList();
    }

    private List<String> answer() {
        List<String> sentences = new ArrayList<>();
        int open = latest(true).size();
        sentences.add(
                events.isEmpty()
                        ? "No event is on record. Events come from blr check, and are kept in its study."
                        : (open == 0 ? "No event is" : open == 1 ? "1 event is" : open + " events are") + " open.");
        sentences.add(Text.count(network.stations().size(), "station") + " and "
                + Text.count(
                        network.course().stream()
                                .mapToInt(NetworkStatus.Stretch::sessions)
                                .sum(),
                        "session") + " in the period " + StatusWords.period(network.periodMjd()) + ".");
        name(
                        "These seem to have moved or become noisy, and are not yet back: ",
                        station -> station.faults().stream().anyMatch(LastingFault::lasts))
                .ifPresent(sentences::add);
        name(
                        "Clearly larger errors than a usual station: ",
                        station -> station.rank().filter(StationRank::standsOut).isPresent())
                .ifPresent(sentences::add);
        name("Clearly worse than in their own past: ", this::isNowWorse).ifPresent(sentences::add);
        name(
                        "Bad days follow the delay WRMS at ",
                        station -> station.delayLink().filter(DelayLink::shown).isPresent())
                .ifPresent(sentences::add);
        network.masterGap().ifPresent(gap -> sentences.add(Text.capitalised(gap) + "."));
        return sentences;
    }

    /** A station that has long since stopped observing is no news. */
    private boolean isNowWorse(StationStatus station) {
        return station.offsetChange().filter(RecentChange::hasRisen).isPresent()
                && station.sessions().getLast().epochMjd() > network.periodMjd().high() - Epochs.DAYS_PER_YEAR;
    }

    /** Those with the largest errors come first. */
    private Optional<String> name(String start, Predicate<StationStatus> which) {
        List<String> names = network.stations().stream()
                .filter(which)
                .sorted(Comparator.comparingDouble(station ->
                        -station.rank().map(StationRank::leastOverUsual).orElse(0.0)))
                .map(StationStatus::name)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(start + Text.some(names, MOST_NAMED) + ".");
    }

    private List<Chart> charts() {
        List<Series> series = Stream.of(
                        course("Height", Ink.VERTICAL, Mark.CIRCLE, NetworkStatus.Stretch::heightMm),
                        course("Horizontal", Ink.HORIZONTAL, Mark.SQUARE, NetworkStatus.Stretch::horizontalMm),
                        course(
                                "Length, of stations without positions",
                                Ink.MEASURED,
                                Mark.TRIANGLE,
                                NetworkStatus.Stretch::lengthMm))
                .flatMap(List::stream)
                .filter(one -> !one.dots().isEmpty())
                .toList();
        return series.isEmpty()
                ? List.of()
                : List.of(
                        Chart.of(
                                        "network-course",
                                        title() + ": errors over time",
                                        Axis.time(),
                                        Axis.fromZero("Typical offset [mm]"),
                                        series)
                                .withCaption(
                                        "The median size of all stations' offsets in each month, or in each year of a long period. It also changes with the stations that took part."));
    }

    private List<Series> course(String label, Ink ink, Mark symbol, ToDoubleFunction<NetworkStatus.Stretch> sizeMm) {
        List<Dot> dots = network.course().stream()
                .map(one -> Dot.at(one.epochMjd(), sizeMm.applyAsDouble(one)))
                .toList();
        return List.of(
                Series.of(symbol, ink, dots).withLabel(label),
                Series.of(Mark.LINE, ink, dots).withLabel(label));
    }

    private List<Table> tables() {
        return List.of(
                StatusTables.stations(network),
                StatusTables.sessions(
                        "Stations in sessions",
                        network.stations().stream()
                                .flatMap(station -> station.sessions().stream())
                                .sorted(Comparator.comparingDouble(StationSession::epochMjd)
                                        .thenComparing(one -> one.session().getName()))
                                .toList()),
                StatusTables.absences(network.stations().stream()
                        .flatMap(station -> station.absences().stream())
                        .sorted(Comparator.comparingDouble(Schedule.Absence::epochMjd))
                        .toList()),
                EventsSection.table(events),
                StatusTables.course(network));
    }

    public Report report() {
        List<Problem> problems = network.problems();
        return new Report(
                title(),
                Stream.concat(answer().stream(), StatusWords.events(latest(true), Integer.MAX_VALUE).stream())
                        .toList(),
                () -> List.of(StatusTables.stations(network)),
                this::tables,
                this::charts,
                List.of(MethodNotes.settings(table)),
                problems,
                () -> JsonParts.document(
                        table,
                        Fields.of("solution", JsonParts.solution(table))
                                .and("from", Epochs.iso(network.periodMjd().low()))
                                .and("to", Epochs.iso(network.periodMjd().high()))
                                .andTables(tables().toArray(Table[]::new)),
                        problems));
    }

    public Sheet index() {
        return new Sheet(
                title(),
                answer(),
                List.of(
                        Sheet.Part.of("Open events", StatusWords.events(latest(true), MOST_OPEN_EVENTS)),
                        Sheet.Part.ofCharts("The network", charts()),
                        WeekGrids.ofNetwork(network),
                        Sheet.Part.of(
                                "Stations",
                                List.of(),
                                StatusTables.stations(network).named("stations", "Over the whole period")),
                        Sheet.Part.of("Closed events", StatusWords.events(latest(false), MOST_CLOSED_EVENTS)),
                        Sheet.Part.of("What was used", method())));
    }

    private List<String> method() {
        long warnings = network.problems().stream().filter(Problem::isWarning).count();
        return Stream.concat(
                        Stream.of(MethodNotes.tally(table), MethodNotes.settings(table)),
                        Stream.of("The input gives " + Text.count(warnings, "warning")
                                        + ", which blr status prints unless it is quiet.")
                                .filter(any -> warnings > 0))
                .toList();
    }

    /** By the station's name. Each is made when it is asked for, so that they need not be in memory together. */
    public SequencedMap<String, Supplier<Sheet>> stationPages() {
        SequencedMap<String, Supplier<Sheet>> pages = new LinkedHashMap<>();
        Stream.concat(network.stations().stream(), network.idle().stream())
                .sorted(Comparator.comparing(StationStatus::name))
                .forEach(station -> pages.put(station.name(), () -> new StationPage(network, station).sheet()));
        return pages;
    }
}
