package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.findings.Findings;
import org.blr.fit.result.Estimate;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.StationScore;
import org.blr.results.StationShare;
import org.blr.results.Undetermined;
import org.blr.results.series.Repeatabilities;

/** Which station is at fault, and what its lengths say about it, as a table and a chart. */
public final class StationContent {
    static final int MOST_IN_CHART = 20;

    private static final double SIDE_BY_SIDE = 0.12;

    private record Row(
            StationRank rank,
            Optional<StationShare> share,
            Optional<StationErrors> errors,
            Optional<StationScore> score) {
        double fitted(Function<StationErrors, Estimate> which) {
            return errors.map(which).map(Estimate::value).orElse(Double.NaN);
        }

        boolean isUndetermined(Function<StationErrors, Estimate> which) {
            return errors.map(which).filter(Undetermined::is).isPresent();
        }

        String remark() {
            if (share.filter(own -> !own.determined()).isPresent()) {
                return "cannot tell it from the other ends";
            }

            if (errors.filter(own -> !own.separable()).isPresent()) {
                return "cannot tell σh from σv";
            }
            List<String> unknown = new ArrayList<>();
            if (isUndetermined(StationErrors::horizontal)) {
                unknown.add("σh");
            }
            if (isUndetermined(StationErrors::vertical)) {
                unknown.add("σv");
            }
            return unknown.isEmpty() ? null : String.join(" and ", unknown) + " not determined";
        }
    }

    private StationContent() {}

    private static List<Row> rows(StationFindings findings) {
        Map<String, StationShare> shares = byName(findings.shares(), StationShare::station);
        Map<String, StationErrors> errors = byName(findings.errors(), StationErrors::station);
        Map<String, StationScore> scores = byName(findings.scores(), StationScore::station);
        return findings.ranks().stream()
                .map(rank -> new Row(
                        rank,
                        Optional.ofNullable(shares.get(rank.station())),
                        Optional.ofNullable(errors.get(rank.station())),
                        Optional.ofNullable(scores.get(rank.station()))))
                .toList();
    }

    private static <T> Map<String, T> byName(List<T> all, Function<T, String> name) {
        return all.stream().collect(Collectors.toMap(name, Function.identity()));
    }

    public static Table table(Findings findings) {
        Table.Builder<Row> table = Table.of(
                        "stations", "Stations, worst first", rows(findings.part(StationFindings.class)))
                .text("station", "Station", row -> row.rank.station())
                .help(
                        "In order of the least that its error can be: its 3-D error if it has positions, and else what it adds.")
                .count(
                        "baselines",
                        "Baselines",
                        row -> row.share.map(StationShare::baselines).orElse(0))
                .help("Its baselines that have enough sessions.");
        fitted(table, "h", "horizontal", StationErrors::horizontal);
        fitted(table, "v", "vertical", StationErrors::vertical);
        return table.number(
                        "share_mm",
                        "Adds [mm]",
                        2,
                        row -> row.share.map(StationShare::valueMm).orElse(Double.NaN))
                .help("What it adds to the scatter of its own baselines, in the root of a sum of squares.")
                .number(
                        "ratio_to_curve",
                        "WRMS / curve",
                        2,
                        row -> row.score.map(StationScore::ratio).orElse(Double.NaN))
                .help("The root mean square, over its baselines, of their WRMS over the network's curve.")
                .text(
                        "separable",
                        null,
                        row -> row.errors.map(StationErrors::separable).orElse(null))
                .text("ranked_by", null, row -> row.rank.fromPositions() ? "positions" : "lengths")
                .number("error_mm", null, 2, row -> row.rank.errorMm())
                .number("error_low_mm", null, 2, row -> row.rank.interval().low())
                .number("error_high_mm", null, 2, row -> row.rank.interval().high())
                .text("stands_out", "Stands out", row -> row.rank.standsOut())
                .help("Whether the whole 95 % interval of its error lies a quarter above the network's median.")
                .text("sigma_h_undetermined", null, row -> row.isUndetermined(StationErrors::horizontal))
                .text("sigma_v_undetermined", null, row -> row.isUndetermined(StationErrors::vertical))
                .text(null, "Remark", Row::remark)
                .help("What its lengths alone cannot tell.")
                .build(row -> Subject.station(row.rank.station()));
    }

    /** Programs get the number even where it is not determined, and people do not. */
    private static void fitted(
            Table.Builder<Row> table, String letter, String direction, Function<StationErrors, Estimate> which) {
        table.number("sigma_" + letter + "_mm", null, 2, row -> row.fitted(which))
                .number(
                        null,
                        "σ" + letter + " [mm]",
                        2,
                        row -> row.isUndetermined(which) ? Double.NaN : row.fitted(which))
                .help("Its " + direction + " error, from its lengths alone.")
                .interval(
                        "sigma_" + letter + "_",
                        "_mm",
                        2,
                        row -> row.errors.map(which).map(Estimate::interval).orElse(Interval.NONE));
    }

    static String chartTitle(Findings findings, int stations) {
        return findings.title()
                + (stations > MOST_IN_CHART
                        ? ": the " + MOST_IN_CHART + " worst of " + stations + " stations"
                        : ": stations, worst first");
    }

    /** Each station's own errors from lengths if they could be fitted, and else what it adds. Empty if no station has a name. */
    public static Optional<Chart> chart(Findings findings) {
        List<Row> all = rows(findings.part(StationFindings.class)).stream()
                .filter(row -> row.share.isPresent())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Row> worst = all.stream().limit(MOST_IN_CHART).toList();
        List<Series> series = findings.part(StationFindings.class).errors().isEmpty()
                ? List.of(shares(worst))
                : List.of(
                        Series.of(Mark.CIRCLE, Ink.VERTICAL, errors(worst, -SIDE_BY_SIDE, StationErrors::vertical))
                                .withLabel("Vertical σv"),
                        Series.of(Mark.SQUARE, Ink.HORIZONTAL, errors(worst, SIDE_BY_SIDE, StationErrors::horizontal))
                                .withLabel("Horizontal σh"));
        boolean bars = series.stream()
                .flatMap(one -> one.dots().stream())
                .anyMatch(dot -> dot.bar().isPresent());
        return Optional.of(Chart.of(
                "stations",
                chartTitle(findings, all.size())
                        + (findings.part(Repeatabilities.class).hasScatter()
                                ? ", from lengths"
                                : ", from formal errors"),
                Axis.of(worst.stream().map(row -> row.rank.station()).toList()),
                Axis.fromZero(bars ? "Error, with 95 % interval [mm]" : "Error [mm]"),
                series));
    }

    private static Series shares(List<Row> rows) {
        return Series.of(
                        Mark.CIRCLE,
                        Ink.MEASURED,
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> {
                                    StationShare share = rows.get(i).share.orElseThrow();
                                    return Dot.of(
                                            i, share.valueMm(), share.interval(), Subject.station(share.station()));
                                })
                                .toList())
                .withLabel("What it adds to its baselines");
    }

    private static List<Dot> errors(List<Row> rows, double offset, Function<StationErrors, Estimate> which) {
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> rows.get(i).errors.map(which).stream()
                        .map(estimate -> Dot.of(
                                i + offset,
                                estimate.value(),
                                estimate.interval(),
                                Subject.station(rows.get(i).rank.station()))))
                .toList();
    }
}
