package org.blr.sections;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.StationErrors;
import org.blr.analysis.StationScore;
import org.blr.base.Interval;
import org.blr.fit.engine.Estimate;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;

/** Which station is at fault, as a table and a chart. */
public final class StationContent {
    static final int MOST_IN_CHART = 20;
    private static final double SIDE_BY_SIDE = 0.12;
    private static final String TITLE = "Stations, worst first";

    private StationContent() {}

    /** Each station's own errors if they were fitted, and always how its baselines stand to the curve. */
    public static Table table(SolutionFindings findings) {
        Map<String, StationScore> scores =
                findings.stationScores().stream().collect(Collectors.toMap(StationScore::station, Function.identity()));
        Map<String, StationErrors> errors = findings.stationErrors().stream()
                .collect(Collectors.toMap(StationErrors::station, Function.identity()));
        List<String> names = errors.isEmpty()
                ? findings.stationScores().stream().map(StationScore::station).toList()
                : findings.stationErrors().stream().map(StationErrors::station).toList();
        Function<String, Optional<StationErrors>> fitted = name -> Optional.ofNullable(errors.get(name));
        return Table.of("stations", TITLE, names)
                .text("station", "Station", name -> name)
                .count(
                        "baselines",
                        "Baselines",
                        name -> fitted.apply(name)
                                .map(StationErrors::baselines)
                                .orElseGet(() -> scores.get(name).baselines()))
                .number(
                        "sigma_h_mm",
                        "σh [mm]",
                        2,
                        name -> fitted.apply(name)
                                .map(own -> own.horizontal().value())
                                .orElse(Double.NaN))
                .interval(
                        "sigma_h_",
                        "_mm",
                        2,
                        name -> fitted.apply(name)
                                .map(own -> own.horizontal().interval())
                                .orElse(Interval.NONE))
                .number(
                        "sigma_v_mm",
                        "σv [mm]",
                        2,
                        name -> fitted.apply(name)
                                .map(own -> own.vertical().value())
                                .orElse(Double.NaN))
                .interval(
                        "sigma_v_",
                        "_mm",
                        2,
                        name -> fitted.apply(name)
                                .map(own -> own.vertical().interval())
                                .orElse(Interval.NONE))
                .number(
                        "share_mm",
                        "Adds [mm]",
                        2,
                        name -> fitted.apply(name).map(StationErrors::shareMm).orElse(Double.NaN))
                .number(
                        "ratio_to_curve",
                        "Over curve",
                        2,
                        name -> scores.containsKey(name) ? scores.get(name).ratio() : Double.NaN)
                .text(
                        "separable",
                        null,
                        name -> fitted.apply(name).map(StationErrors::separable).orElse(null))
                .text(
                        null,
                        "Remark",
                        name -> fitted.apply(name)
                                .filter(own -> !own.separable())
                                .map(own -> "cannot tell σh from σv")
                                .orElse(null))
                .build(Subject::station);
    }

    public static Optional<Chart> chart(SolutionFindings findings) {
        int count = Math.max(
                findings.stationErrors().size(), findings.stationScores().size());
        String title = findings.analysis().title()
                + (count > MOST_IN_CHART
                        ? ": the " + MOST_IN_CHART + " worst of " + count + " stations"
                        : ": stations, worst first");
        List<StationErrors> worst =
                findings.stationErrors().stream().limit(MOST_IN_CHART).toList();
        if (worst.isEmpty()) {
            List<StationScore> scores =
                    findings.stationScores().stream().limit(MOST_IN_CHART).toList();
            List<Dot> dots = IntStream.range(0, scores.size())
                    .mapToObj(i -> Dot.of(
                            i,
                            scores.get(i).ratio(),
                            Subject.station(scores.get(i).station())))
                    .toList();
            return Optional.of(Chart.of(
                                    "stations",
                                    title,
                                    Axis.of(scores.stream()
                                            .map(StationScore::station)
                                            .toList()),
                                    Axis.fromZero("Baselines over the curve"),
                                    List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, dots)))
                            .withLevel(1))
                    .filter(chart -> !dots.isEmpty());
        }
        String from = findings.table().hasScatter() ? ", with 95 % interval" : ", from formal errors";
        List<Series> series = List.of(
                errors(worst, "Vertical σv" + from, Mark.CIRCLE, Ink.VERTICAL, StationErrors::vertical),
                errors(worst, "Horizontal σh", Mark.SQUARE, Ink.HORIZONTAL, StationErrors::horizontal));
        return Optional.of(Chart.of(
                "stations",
                title,
                Axis.of(worst.stream().map(StationErrors::station).toList()),
                Axis.fromZero("Station error [mm]"),
                series));
    }

    private static Series errors(
            List<StationErrors> stations, String label, Mark mark, Ink ink, Function<StationErrors, Estimate> which) {
        return Series.of(
                        mark,
                        ink,
                        IntStream.range(0, stations.size())
                                .mapToObj(i -> Dot.of(
                                        i + (mark == Mark.CIRCLE ? -SIDE_BY_SIDE : SIDE_BY_SIDE),
                                        which.apply(stations.get(i)).value(),
                                        which.apply(stations.get(i)).interval(),
                                        Subject.station(stations.get(i).station())))
                                .toList())
                .withLabel(label);
    }
}
