package org.blr.sections.stations;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.results.StationScore;
import org.blr.results.StationShare;

/** Which station is at fault, and what its lengths say about it, as a table. */
public final class StationTables {
    public static final String SHARE = "Variance [%]";
    public static final String SHARE_HELP =
            "Its share of the network's variance: its sessions times its squared error. The stations that stand out come first, in this order.";

    public static final String LEAST = "At least / usual";
    public static final String LEAST_HELP =
            "The lower end of its error's 95 % interval, over an ordinary station's error. Over 1.25, it stands out; the others are in this order.";

    private static final Set<String> NOT_BRIEF = Set.of("Baselines", "WRMS / curve", "Error [mm]", LEAST, "Stands out");

    private StationTables() {}

    public static Table table(SolutionFindings findings) {
        Table.Builder<StationRow> table = Table.of(
                        "stations", "Stations, worst first", StationRow.of(findings.stationFindings()))
                .text("station", "Station", row -> row.rank().station())
                .help("The worst first.")
                .count(
                        "baselines",
                        "Baselines",
                        row -> row.share().map(StationShare::baselines).orElse(0))
                .help("Its baselines that have enough sessions.");
        fitted(table, "h", "horizontal", StationErrors::horizontal);
        fitted(table, "v", "vertical", StationErrors::vertical);
        return table.number(
                        "share_mm",
                        "Adds [mm]",
                        2,
                        row -> row.share().map(StationShare::valueMm).orElse(Double.NaN))
                .help("What it adds to the scatter of its own baselines, in the root of a sum of squares.")
                .number(
                        "ratio_to_curve",
                        "WRMS / curve",
                        2,
                        row -> row.score().map(StationScore::ratio).orElse(Double.NaN))
                .help("The root mean square, over its baselines, of their WRMS over the network's curve.")
                .text(
                        "separable",
                        null,
                        row -> row.errors().map(StationErrors::separable).orElse(null))
                .text("ranked_by", null, row -> row.rank().fromPositions() ? "positions" : "lengths")
                .number("error_mm", "Error [mm]", 2, row -> row.rank().errorMm())
                .help("Its 3-D error if it has positions, and else what it adds.")
                .number("error_low_mm", null, 2, row -> row.rank().interval().low())
                .number(null, SHARE, 0, row -> 100 * row.rank().varianceShare())
                .help(SHARE_HELP)
                .number(null, LEAST, 2, row -> row.rank().leastOverUsual())
                .help(LEAST_HELP)
                .number("error_high_mm", null, 2, row -> row.rank().interval().high())
                .text("stands_out", "Stands out", row -> row.rank().standsOut())
                .help("Whether the whole 95 % interval of its error lies a quarter above the network's median.")
                .text("sigma_h_undetermined", null, row -> row.isUndetermined(StationErrors::horizontal))
                .text("sigma_v_undetermined", null, row -> row.isUndetermined(StationErrors::vertical))
                .number("variance_share", null, 3, row -> row.rank().varianceShare())
                .text(null, "Remark", StationRow::remark)
                .help("What its lengths alone cannot tell.")
                .build(row -> Subject.station(row.rank().station()));
    }

    /** Narrow enough for a terminal. */
    static Table brief(SolutionFindings findings) {
        Table whole = table(findings);
        List<Column> kept = whole.shown().stream()
                .filter(column -> !NOT_BRIEF.contains(column.title()))
                // As printed, so that an error stays beside its interval where the first rows do not determine it.
                .map(column ->
                        column.title().startsWith("σ") ? new Column(null, column.title(), 0, column::display) : column)
                .toList();
        return new Table(whole.id(), whole.title(), whole.size(), kept, whole.subjects());
    }

    /** Programs get the number even where it is not determined, and people do not. */
    private static void fitted(
            Table.Builder<StationRow> table, String letter, String direction, Function<StationErrors, Estimate> which) {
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
                        row -> row.errors().map(which).map(Estimate::interval).orElse(Interval.NONE));
    }
}
