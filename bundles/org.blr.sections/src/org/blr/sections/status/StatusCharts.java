package org.blr.sections.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.rows.StationStatistics;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.StationFault;
import org.blr.results.StationRank;
import org.blr.results.series.PointStatus;
import org.blr.results.status.Attendance;
import org.blr.results.status.DelayLink;
import org.blr.results.status.LastingFault;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;
import org.blr.sections.breaks.BreakCharts;

/** The charts of one station's page. Each is empty where the input lacks what it shows. */
final class StatusCharts {
    private static final double HIGH_OVER_USUAL = 1.5;

    private final NetworkStatus network;
    private final StationStatus station;

    /** The sessions in which the outlier limit drops its position. */
    private final Set<String> dropped;

    StatusCharts(NetworkStatus network, StationStatus station) {
        this.network = network;
        this.station = station;
        dropped =
                network
                        .findings()
                        .positionFindings()
                        .analysis()
                        .flatMap(positions -> positions.motionOf(station.name()))
                        .stream()
                        .flatMap(motion -> IntStream.range(0, motion.size())
                                .filter(i -> motion.leftOut(i)
                                        .filter(PointStatus.OUTLIER.label()::equals)
                                        .isPresent())
                                .mapToObj(motion::session))
                        .collect(Collectors.toSet());
    }

    private boolean isLeftOut(StationSession one) {
        return one.attendance() == Attendance.EXCLUDED
                || dropped.contains(one.session().getName());
    }

    private String title(String what) {
        return station.name() + ", " + Studies.title(network.findings().table().solution()) + ": " + what;
    }

    static Subject subject(StationSession one) {
        return new Subject(one.station(), null, one.session().getName());
    }

    Optional<Chart> residuals() {
        List<Panel> panels = station.hasOffsets()
                ? Stream.of(LocalAxis.values())
                        .map(axis -> Panel.of(
                                Axis.free(axis.title() + " [mm]"),
                                byDelay(one -> Dot.of(
                                        one.epochMjd(),
                                        one.along(axis).value(),
                                        one.along(axis).bar(),
                                        subject(one)))))
                        .toList()
                : List.of(Panel.of(
                        Axis.free("Length [mm]"),
                        byDelay(one -> Dot.of(one.epochMjd(), one.lengthResidualMm(), subject(one)))));
        return drawn("station-residuals-", "residuals", Axis.time(), panels)
                .map(
                        chart -> chart.withLevel(0)
                                .withMarkers(markers())
                                .withCaption(
                                        station.hasOffsets()
                                                ? StatusWords.OFFSET_HELP + " Bars are one standard error."
                                                : "How much longer than usual the station's baselines were in each session, as their median."));
    }

    private List<Marker> markers() {
        return Stream.of(
                        BreakCharts.declared(network.findings().table(), List.of(station.name())),
                        network.findings().breakFindings().of(station.name()).stream()
                                .map(BreakCharts::suggested),
                        station.faults().stream()
                                .map(LastingFault::told)
                                .map(fault -> Marker.of(fault.onset().getEpochMjd(), Marker.Kind.NOTE, Subject.NONE)
                                        .withLabel(fault.kind() == StationFault.Kind.MOVED ? "Moved?" : "Noisy?")))
                .flatMap(Function.identity())
                .toList();
    }

    /** The sessions in up to three colours by their delay WRMS, and a fourth where that is low but half the usual observations are missing. Where the page names a limit of the delay WRMS, the first colour ends there. */
    private List<Series> byDelay(Function<StationSession, Dot> dot) {
        double few = Math.rint(station.median(StatusCharts::observations) / 2);
        double usualPs = station.median(StationSession::delayWrmsPs);
        double highPs = station.delayLink()
                .filter(DelayLink::shown)
                .map(DelayLink::limitPs)
                .orElse(Math.rint(HIGH_OVER_USUAL * usualPs));
        Function<Predicate<StationSession>, List<Dot>> counting = which -> dots(which.and(one -> !isLeftOut(one)), dot);
        return List.of(
                Series.of(
                                Mark.CIRCLE,
                                Double.isNaN(usualPs) ? Ink.MEASURED : Ink.PLAIN,
                                counting.apply(one -> Double.isNaN(one.delayWrmsPs())))
                        .withLabel(Double.isNaN(usualPs) ? "" : "No delay WRMS"),
                Series.of(
                                Mark.CIRCLE,
                                Ink.MEASURED,
                                counting.apply(one -> one.delayWrmsPs() <= highPs && observations(one) >= few))
                        .withLabel("Delay WRMS up to " + StatusWords.ps(highPs)),
                Series.of(
                                Mark.SQUARE,
                                Ink.number(4),
                                counting.apply(one -> one.delayWrmsPs() > highPs && one.delayWrmsPs() <= 2 * highPs))
                        .withLabel("Up to " + StatusWords.ps(2 * highPs)),
                Series.of(Mark.TRIANGLE, Ink.number(1), counting.apply(one -> one.delayWrmsPs() > 2 * highPs))
                        .withLabel("More"),
                Series.of(
                                Mark.DIAMOND,
                                Ink.FORMAL,
                                counting.apply(one -> one.delayWrmsPs() <= highPs && observations(one) < few))
                        .withLabel("Under " + Math.round(few) + " observations"),
                Series.of(Mark.CROSS, Ink.LEFT_OUT, dots(this::isLeftOut, dot))
                        .withLabel("Left out")
                        .asLeftOut());
    }

    private static double observations(StationSession one) {
        return one.statistics().map(known -> (double) known.observations()).orElse(Double.NaN);
    }

    private List<Dot> dots(Predicate<StationSession> which, Function<StationSession, Dot> dot) {
        return station.sessions().stream().filter(which).map(dot).toList();
    }

    Optional<Chart> observing() {
        Function<ToDoubleFunction<StationSession>, List<Dot>> overTime =
                quantity -> dots(one -> true, one -> Dot.of(one.epochMjd(), quantity.applyAsDouble(one), subject(one)));
        Panel delay = Panel.of(
                Axis.fromZero("Delay WRMS [ps]"),
                byDelay(one -> Dot.of(one.epochMjd(), one.delayWrmsPs(), subject(one))));
        Panel observations = Panel.of(
                Axis.fromZero("Observations"),
                List.of(Series.of(
                                Mark.CROSS,
                                Ink.PLAIN,
                                dots(one -> one.statistics().isPresent(), StatusCharts::usedWithBar))
                        .withLabel("Used")));
        Panel share = Panel.of(
                        Axis.free("Used [%]"),
                        List.of(Series.of(Mark.CROSS, Ink.PLAIN, overTime.apply(one -> 100 * one.usedShare()))
                                .withLabel("Used")))
                .withLevel(100);
        return drawn("observing-", "delays and observations", Axis.time(), List.of(delay, observations, share))
                .map(
                        chart -> chart.withCaption(
                                "The delay WRMS is the scatter of the measured delays about the solution; lower is better. A bar reaches from the used observations up to the recoverable ones, which were good enough to be used."));
    }

    private static Dot usedWithBar(StationSession one) {
        StationStatistics own = one.statistics().orElseThrow();
        Interval unused = own.recoverable() > own.observations()
                ? new Interval(own.observations(), own.recoverable())
                : Interval.NONE;
        return Dot.of(one.epochMjd(), own.observations(), unused, subject(one));
    }

    Optional<Chart> heightByDelay() {
        Panel panel = Panel.of(
                Axis.fromZero("Off in height [mm]"),
                byDelay(one -> Dot.of(
                        one.delayWrmsPs(), Math.abs(one.along(LocalAxis.UP).value()), subject(one))));
        return station.delayLink()
                .flatMap(
                        link -> drawn(
                                        "delay-link-",
                                        "height and delay WRMS",
                                        Axis.free("Delay WRMS [ps]"),
                                        List.of(panel.withLevel(link.limitMm())))
                                .map(
                                        chart -> chart.withCaption(
                                                "A bad day lies above the line, at three times the station's typical offset. "
                                                        + (link.shown()
                                                                ? "Bad days go with a high delay WRMS, more than chance would give."
                                                                : "These sessions show no clear link between bad days and a high delay WRMS."))));
    }

    Optional<Chart> place() {
        List<Panel> panels = new ArrayList<>();
        station.rank()
                .ifPresent(rank -> panels.add(inOrder(
                        "Error [mm]",
                        other -> other.rank()
                                .filter(known -> known.fromPositions() == rank.fromPositions())
                                .map(StationRank::errorMm)
                                .orElse(Double.NaN))));
        if (!Double.isNaN(station.median(StationSession::delayWrmsPs))) {
            panels.add(inOrder("Delay WRMS [ps]", other -> other.median(StationSession::delayWrmsPs)));
        }
        return drawn("place-", "among the stations", Axis.whole("Place, counted from the best"), panels)
                .map(chart -> chart.withCaption("Each dot is one station, over the whole period."));
    }

    private Panel inOrder(String label, ToDoubleFunction<StationStatus> quantity) {
        List<Map.Entry<String, Double>> sorted = network.stations().stream()
                .map(other -> Map.entry(other.name(), quantity.applyAsDouble(other)))
                .filter(other -> !other.getValue().isNaN())
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Map<Boolean, List<Dot>> dots = IntStream.range(0, sorted.size())
                .mapToObj(k -> Dot.of(
                        k + 1,
                        sorted.get(k).getValue(),
                        Subject.station(sorted.get(k).getKey())))
                .collect(
                        Collectors.partitioningBy(dot -> dot.subject().station().equals(station.name())));
        return Panel.of(
                Axis.fromZero(label),
                List.of(
                        Series.of(Mark.CIRCLE, Ink.LEFT_OUT, dots.get(false)).withLabel("Other stations"),
                        Series.of(
                                        Mark.DIAMOND,
                                        Ink.number(1),
                                        dots.get(true).stream()
                                                .map(dot -> dot.withName(station.name()))
                                                .toList())
                                .withLabel(station.name())));
    }

    private Optional<Chart> drawn(String kind, String what, Axis x, List<Panel> panels) {
        List<Panel> filled =
                panels.stream().filter(panel -> !panel.series().isEmpty()).toList();
        return filled.isEmpty()
                ? Optional.empty()
                : Optional.of(Chart.stacked(kind + station.name(), title(what), x, filled));
    }
}
