package org.blr.sections.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.support.Text;
import org.blr.fit.Site;
import org.blr.fit.result.Fit;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.SolutionFindings;
import org.blr.results.StationRank;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.Words;

/** The network on a map: stations by their error, and baselines by their scatter over the curve. */
public final class MapCharts {
    /** With more baselines than this, only the clearest are drawn, since the arcs would hide each other. */
    private static final int MOST_BASELINES = 60;

    private static final int CLEAREST = 30;
    private static final double REDDEST_RATIO = 2;

    private record Arc(Repeatability row, double ratio) {
        /** Roughly how many standard errors the ratio is from one. */
        double clearness() {
            return Math.abs(Math.log(ratio))
                    * Math.sqrt(Math.max(1, row.scatter().degreesOfFreedom()));
        }
    }

    private final SolutionFindings findings;
    private final Map<String, Site> places = new HashMap<>();

    private MapCharts(SolutionFindings findings) {
        this.findings = findings;
        findings.table().solution().getStations().stream()
                .filter(station -> station.getPlace() != null)
                .forEach(station ->
                        places.put(station.getName(), new Site(station.getName(), Optional.of(station.getPlace()))));
    }

    /** Empty if no station in use has a known place. */
    public static Optional<Chart> chart(SolutionFindings findings) {
        return new MapCharts(findings).chart();
    }

    private Optional<Chart> chart() {
        List<String> stations = findings.table().stations();
        long unplaced = stations.stream()
                .filter(station -> !places.containsKey(station))
                .count();
        if (unplaced == stations.size()) {
            return Optional.empty();
        }
        List<Arc> arcs = arcs();
        String title = findings.title() + ": the network"
                + (arcs.size() > MOST_BASELINES
                        ? ", with the " + CLEAREST + " of " + arcs.size() + " baselines farthest from the curve"
                        : "")
                + (unplaced > 0 ? ", without " + Text.count(unplaced, "station") + " of unknown place" : "");
        List<Series> series = new ArrayList<>(List.of(baselines(arcs)));
        series.addAll(stations(stations));
        Chart map = Chart.map("map", title, series)
                .withCaption(
                        "A station's area is in proportion to its error. Arcs are baselines: red ones scatter more than the fitted curve predicts for their length, and blue ones less.");
        String quantity = findings.table().hasScatter() ? "WRMS" : "Formal error";
        boolean coloured = arcs.stream().anyMatch(arc -> arc.ratio > 0);
        return Optional.of(
                coloured ? map.withColours(ColourScale.ratio(quantity + " over the curve", REDDEST_RATIO)) : map);
    }

    private List<Arc> arcs() {
        List<Repeatability> rows = findings.table().rows();
        Optional<Fit> curve = findings.stationFindings().curve();
        return IntStream.range(0, rows.size())
                .filter(i -> places.containsKey(rows.get(i).station1())
                        && places.containsKey(rows.get(i).station2()))
                .mapToObj(i -> new Arc(
                        rows.get(i),
                        curve.filter(fit -> fit.data().isUsable(fit.quantity(), i))
                                .map(fit -> fit.data().observedMm(fit.quantity(), i) / fit.expectedMm(i))
                                .orElse(Double.NaN)))
                .toList();
    }

    /** The worst are drawn last, and so lie on top. */
    private Series baselines(List<Arc> arcs) {
        List<Dot> dots = arcs.stream()
                .sorted(Comparator.comparingDouble(arc -> arc.ratio > 0 ? -arc.clearness() : 1))
                .limit(arcs.size() > MOST_BASELINES ? CLEAREST : MOST_BASELINES)
                .sorted(Comparator.comparingDouble(Arc::ratio))
                .map(arc -> {
                    Site end = places.get(arc.row.station2());
                    return at(arc.row.station1(), Subject.baseline(arc.row.name()))
                            .withEnd(end.longitudeDeg(), end.latitudeDeg())
                            .withValue(arc.ratio)
                            .withNote(Text.fixed(arc.row.lengthKm(), 0) + " km"
                                    + (arc.row.wrmsMm() >= 0
                                            ? ", WRMS " + Text.fixed(arc.row.wrmsMm(), 2) + " mm"
                                            : ""));
                })
                .toList();
        return Series.of(Mark.ARC, Ink.LEFT_OUT, dots).inLayer("Baselines");
    }

    /** The worst come first, so that theirs are the names which stay where names collide. */
    private List<Series> stations(List<String> stations) {
        List<StationRank> ranks = findings.stationFindings().ranks().stream()
                .filter(rank -> places.containsKey(rank.station()))
                .toList();
        Set<String> ranked = ranks.stream().map(StationRank::station).collect(Collectors.toSet());
        List<Dot> others = stations.stream()
                .filter(station -> places.containsKey(station) && !ranked.contains(station))
                .map(this::named)
                .toList();
        return List.of(
                sized(ranks.stream().filter(StationRank::fromPositions).toList(), Mark.CIRCLE, "3-D error"),
                sized(
                        ranks.stream().filter(rank -> !rank.fromPositions()).toList(),
                        Mark.SQUARE,
                        "Adds to its baselines"),
                Series.of(Mark.TRIANGLE, Ink.PLAIN, others));
    }

    private Series sized(List<StationRank> ranks, Mark mark, String quantity) {

        List<Dot> dots = ranks.stream()
                .map(rank -> named(rank.station())
                        .withValue(rank.errorMm())
                        .withNote(quantity + " " + Words.error(rank.errorMm(), rank.interval())))
                .toList();
        return Series.of(mark, Ink.PLAIN, dots).withLabel(quantity + " [mm]");
    }

    private Dot named(String station) {
        return at(station, Subject.station(station)).withName(station);
    }

    private Dot at(String station, Subject subject) {
        return Dot.of(places.get(station).longitudeDeg(), places.get(station).latitudeDeg(), subject);
    }
}
