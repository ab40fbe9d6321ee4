package org.blr.sections.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.compare.SessionChange;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.stations.StationCharts;

/** Where solutions differ, as charts. */
public final class ComparisonCharts {

    private ComparisonCharts() {}

    public static Chart changeChart(List<Difference> differences) {
        return chart(
                        "change",
                        FitCharts.LENGTH,
                        "Change of WRMS [mm]",
                        0,
                        differences,
                        difference -> ComparisonTables.pairs(difference).stream()
                                .map(pair -> Dot.of(
                                        pair.before().lengthKm(),
                                        pair.changeMm(),
                                        Subject.baseline(pair.before().name()))))
                .withCaption(
                        "Each symbol is one baseline: its WRMS minus that in the reference solution, from the sessions that all solutions have.");
    }
    /** When the solutions differ. Empty without sessions. */
    static Optional<Chart> overTime(List<Difference> differences) {
        Function<ToDoubleFunction<SessionChange>, List<Series>> series = valueMm -> series(
                differences,
                difference -> difference.sessions().stream()
                        .map(own -> Dot.of(
                                        own.session().getEpochMjd(),
                                        valueMm.applyAsDouble(own),
                                        Subject.session(own.session().getName()))
                                .withNote(Text.count(own.lengths(), "length"))));
        if (differences.stream().allMatch(difference -> difference.sessions().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                Chart.stacked(
                                "change-over-time",
                                "Each session against " + reference(differences),
                                Axis.time(),
                                List.of(
                                        Panel.of(
                                                Axis.fromZero("Difference [mm]"),
                                                series.apply(SessionChange::differenceMm)),
                                        Panel.of(
                                                        Axis.free("Change [mm]"),
                                                        series.apply(own -> own.afterMm() - own.beforeMm()))
                                                .withLevel(0)))
                        .withCaption(
                                "Above, the weighted RMS of the differences of a session's lengths. Below, the change of the weighted RMS of its residuals, where under zero is better. Both solutions have the same weights."));
    }

    /** Of a large network, the stations that changed most. */
    public static Chart stationChart(List<Difference> differences) {
        List<String> stations = ComparisonTables.stationChanges(differences.getFirst()).stream()
                .sorted(Comparator.comparingDouble(station -> -station.change().size()))
                .limit(StationCharts.MOST_IN_CHART)
                .sorted(Comparator.comparingDouble(station -> station.change().ratio()))
                .map(ComparisonTables.StationChange::station)
                .toList();
        return chart(
                        "station-change",
                        Axis.of(stations),
                        "WRMS ratio, with 95 % interval",
                        1,
                        differences,
                        difference -> IntStream.range(0, stations.size())
                                .mapToObj(i -> dot(
                                        i,
                                        stations.get(i),
                                        difference.stations().get(stations.get(i)))))
                .withCaption(
                        "The geometric mean, over a station's baselines, of their WRMS over that in the reference solution. Bars are 95 % intervals from a paired jackknife over sessions.");
    }

    private static Chart chart(
            String id,
            Axis x,
            String label,
            double level,
            List<Difference> differences,
            Function<Difference, Stream<Dot>> dots) {
        List<Series> series = series(differences, dots);
        return Chart.of(
                        id,
                        "Against " + reference(differences) + ": below the line is better",
                        x,
                        Axis.free(label),
                        series)
                .withLevel(level);
    }

    /** One for each solution after the first, in that solution's colour. */
    static List<Series> series(List<Difference> differences, Function<Difference, Stream<Dot>> dots) {
        return IntStream.range(0, differences.size())
                .mapToObj(k -> Series.of(
                                Mark.symbol(k + 1),
                                Ink.number(k + 1),
                                dots.apply(differences.get(k)).toList())
                        .withLabel(differences.get(k).other().title()))
                .toList();
    }

    /** A panel for each direction; of a large network, with the stations that changed most. Empty without positions. */
    public static Optional<Chart> positionChart(List<Difference> differences) {
        List<String> stations = differences.stream()
                .flatMap(difference -> difference.positions().stream())
                .flatMap(changes -> changes.stations().stream())
                .sorted(Comparator.comparingDouble(own -> -own.change().size()))
                .map(OfAxis::station)
                .distinct()
                .limit(StationCharts.MOST_IN_CHART)
                .sorted()
                .toList();
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        List<Panel> panels = Stream.of(LocalAxis.values())
                .map(axis -> Panel.of(
                                Axis.free(axis.title() + ", ratio"),
                                series(
                                        differences,
                                        difference -> difference.positions().stream()
                                                .flatMap(changes -> changes.stations().stream())
                                                .filter(own -> own.axis() == axis && stations.contains(own.station()))
                                                .map(own -> dot(
                                                        stations.indexOf(own.station()), own.station(), own.change()))))
                        .withLevel(1))
                .toList();
        return Optional.of(
                Chart.stacked(
                                "position-change",
                                "Station errors over those of " + reference(differences) + ", with 95 % interval",
                                Axis.of(stations),
                                panels)
                        .withCaption(
                                "Each station's error in east, north and up, over that in the reference solution. Bars are 95 % intervals, each for one test alone."));
    }

    private static String reference(List<Difference> differences) {
        return differences.getFirst().reference().title();
    }

    private static Dot dot(int place, String station, Change change) {
        return Dot.of(place, change.ratio(), change.interval(), Subject.station(station));
    }
}
