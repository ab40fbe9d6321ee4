package org.blr.sections.stations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.fit.result.Estimate;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.results.StationShare;

/** Each station's errors from its lengths, as a chart. */
public final class StationCharts {

    public static final int MOST_IN_CHART = 20;

    private static final double SIDE_BY_SIDE = 0.12;

    private StationCharts() {}

    public static String chartTitle(SolutionFindings findings, int stations) {
        return findings.title()
                + (stations > MOST_IN_CHART
                        ? ": the " + MOST_IN_CHART + " worst of " + stations + " stations"
                        : ": stations, worst first");
    }

    /** Each station's own errors from lengths if they could be fitted, and else what it adds. Empty if no station has a name. */
    public static Optional<Chart> chart(SolutionFindings findings) {
        List<StationRow> all = StationRow.of(findings.stationFindings()).stream()
                .filter(row -> row.share().isPresent())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<StationRow> worst = all.stream().limit(MOST_IN_CHART).toList();
        Function<Boolean, List<Dot>> vertical =
                determined -> errors(worst, -SIDE_BY_SIDE, StationErrors::vertical, determined);
        Function<Boolean, List<Dot>> horizontal =
                determined -> errors(worst, SIDE_BY_SIDE, StationErrors::horizontal, determined);
        List<Series> series = findings.stationFindings().errors().isEmpty()
                ? List.of(shares(worst))
                : List.of(
                        Series.of(Mark.CIRCLE, Ink.VERTICAL, vertical.apply(true))
                                .withLabel("Vertical σv"),
                        Series.of(Mark.SQUARE, Ink.HORIZONTAL, horizontal.apply(true))
                                .withLabel("Horizontal σh"),
                        Series.of(Mark.CROSS, Ink.VERTICAL, vertical.apply(false))
                                .withLabel("Upper limit of σv")
                                .asLeftOut(),
                        Series.of(Mark.CROSS, Ink.HORIZONTAL, horizontal.apply(false))
                                .withLabel("Upper limit of σh")
                                .asLeftOut());
        boolean bars = series.stream()
                .flatMap(one -> one.dots().stream())
                .anyMatch(dot -> dot.bar().isPresent());
        return Optional.of(Chart.of(
                        "stations",
                        chartTitle(findings, all.size())
                                + (findings.table().hasScatter() ? ", from lengths" : ", from formal errors"),
                        Axis.of(worst.stream().map(row -> row.rank().station()).toList()),
                        Axis.fromZero(bars ? "Error, with 95 % interval [mm]" : "Error [mm]"),
                        series)
                .withCaption((series.size() == 1
                                ? "What each station adds in quadrature to the scatter of its baselines."
                                : "Each station's own errors, fitted to its baselines alone. A cross is the upper limit of one that they do not determine.")
                        + (bars ? " Bars are 95 % confidence intervals." : "")
                        + " The order is that of the table of stations."));
    }

    private static Series shares(List<StationRow> rows) {
        return Series.of(
                        Mark.CIRCLE,
                        Ink.MEASURED,
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> {
                                    StationShare share = rows.get(i).share().orElseThrow();
                                    return Dot.of(
                                            i, share.valueMm(), share.interval(), Subject.station(share.station()));
                                })
                                .toList())
                .withLabel("What it adds to its baselines");
    }

    /** @param determined false for the others, each at its upper limit */
    private static List<Dot> errors(
            List<StationRow> rows, double offset, Function<StationErrors, Estimate> which, boolean determined) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isUndetermined(which) != determined)
                .boxed()
                .flatMap(i -> rows.get(i).errors().map(which).stream().map(estimate -> {
                    Subject station = Subject.station(rows.get(i).rank().station());
                    double limitMm =
                            estimate.interval().high() > 0 ? estimate.interval().high() : Double.NaN;
                    return determined
                            ? Dot.of(i + offset, estimate.value(), estimate.interval(), station)
                            : Dot.of(i + offset, limitMm, station).withNote("Not determined");
                }))
                .toList();
    }
}
