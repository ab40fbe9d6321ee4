package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.offsets.Offsets;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.TestedRatio;

/** Where solutions differ, as tables. */
public final class ComparisonTables {

    record Pair(Repeatability before, Repeatability after, Measured movedMm) {
        double changeMm() {
            return after.wrmsMm() - before.wrmsMm();
        }

        double ratio() {
            return after.wrmsMm() / before.wrmsMm();
        }
    }

    record StationChange(String station, Change change) {}

    private ComparisonTables() {}

    /** Starts a table of the rows of each difference in turn, with the column that tells whose a row is. */
    static <T> Table.Builder<T> bySolution(
            String id, String title, List<Difference> differences, Function<Difference, List<T>> rowsOf) {
        return bySolution(id, title, differences, rowsOf, (first, second) -> 0);
    }

    static <T> Table.Builder<T> bySolution(
            String id,
            String title,
            List<Difference> differences,
            Function<Difference, List<T>> rowsOf,
            Comparator<T> order) {
        List<T> rows = new ArrayList<>();
        Map<T, String> solutions = new IdentityHashMap<>();
        for (Difference difference : differences) {
            for (T row : rowsOf.apply(difference)) {
                rows.add(row);
                solutions.put(row, difference.other().title());
            }
        }
        rows.sort(order);
        return Table.of(id, title, rows)
                .text("solution", differences.size() > 1 ? "Solution" : null, solutions::get)
                .help("The one that is set against the first.");
    }

    static List<Pair> pairs(Difference difference) {
        List<Repeatability> before = difference.reference().table().rows();
        List<Repeatability> after = difference.other().table().rows();
        Offsets moves = difference.moves();
        return IntStream.range(0, before.size())
                .mapToObj(i -> new Pair(
                        before.get(i),
                        after.get(i),
                        moves.baselineMm(before.get(i).name())))
                .toList();
    }

    public static Table baselines(List<Difference> differences) {
        return bySolution("baselines", "Change of each baseline", differences, ComparisonTables::pairs)
                .text("name", "Baseline", pair -> pair.before.name())
                .help("Those that all solutions have.")
                .count("sessions", "Sessions", pair -> pair.before.knownSessions())
                .help("Those in which all solutions have it.")
                .number("length_m", "Length [m]", 0, pair -> pair.before.lengthMm() / 1000)
                .help("In the first solution.")
                .number("reference_wrms_mm", "Before [mm]", 3, pair -> pair.before.wrmsMm())
                .help("Its WRMS in the first solution.")
                .number("wrms_mm", "After [mm]", 3, pair -> pair.after.wrmsMm())
                .help("Its WRMS in this solution.")
                .number("change_mm", "Change [mm]", 3, Pair::changeMm)
                .help("After minus before: under 0 is better.")
                .number("wrms_ratio", "Ratio", 3, Pair::ratio)
                .help("After over before: under 1 is better.")
                .text("station1", null, pair -> pair.before.station1())
                .text("station2", null, pair -> pair.before.station2())
                .number("offset_mm", "Moved [mm]", 2, pair -> pair.movedMm.value())
                .help("The weighted mean of its lengths minus the first solution's.")
                .number("offset_sigma_mm", null, 2, pair -> pair.movedMm.sigma())
                .build(pair -> Subject.baseline(pair.before.name()));
    }

    static List<StationChange> stationChanges(Difference difference) {
        return difference.stations().entrySet().stream()
                .map(entry -> new StationChange(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(station -> station.change().ratio()))
                .toList();
    }

    public static Table stations(List<Difference> differences) {
        Table.Builder<StationChange> table = bySolution(
                        "stations",
                        "Change of each station, most improved first",
                        differences,
                        ComparisonTables::stationChanges)
                .text("station", "Station", StationChange::station)
                .help("Judged by its baselines.")
                .count("baselines", "Baselines", station -> station.change().count())
                .help("Its baselines that all solutions have.")
                .count("improved", "Improved", station -> station.change().improved())
                .help("How many of them have a smaller WRMS.");
        return new TestedRatio.Columns<>(table, station -> TestedRatio.of(station.change()))
                .ratio("wrms_ratio", "WRMS ratio", "The geometric mean of its baselines' WRMS, after over before.")
                .pValue(null)
                .correctedPValue("Corrected p")
                .table()
                .build(station -> Subject.station(station.station()));
    }

    /** Without rows where there are no positions. */
    static Table positions(List<Difference> differences) {
        Function<Difference, List<OfAxis>> rows = difference -> difference.positions().stream()
                .flatMap(changes -> changes.stations().stream())
                .sorted(Comparator.comparingDouble(own -> own.change().ratio()))
                .toList();
        Table.Builder<OfAxis> table = bySolution(
                        "station_errors", "Change in east, north and up, most improved first", differences, rows)
                .text("station", "Station", row -> row.station())
                .help("Each has a row for each direction.")
                .text("component", "Direction", row -> row.axis().label())
                .help("At the station, on the ellipsoid.")
                .count("sessions", "Sessions", row -> row.sessions())
                .help("Those in which both solutions have its position.")
                .number("reference_sigma_mm", "Before [mm]", 2, row -> row.beforeMm())
                .help("Its error in the first solution.")
                .number("sigma_mm", "After [mm]", 2, row -> row.afterMm())
                .help("Its error in this solution.");
        return new TestedRatio.Columns<>(table, row -> TestedRatio.of(row.change()))
                .ratio("sigma_ratio", "Ratio", "After over before: under 1 is better.")
                .pValue(null)
                .verdict()
                .correctedPValue("Corrected p")
                .correctedVerdict()
                .table()
                .build(row -> Subject.station(row.station()));
    }

    /** The rows of a table of changes, for people: those whose ratio is farthest from one come first. */
    static Table largestFirst(Table table, String ratioKey, String subject) {
        Column ratios = table.column(ratioKey);
        ToDoubleFunction<Integer> size =
                row -> ratios.value(row) instanceof Double ratio ? Math.abs(Math.log(ratio)) : 0;
        return table.select(IntStream.range(0, table.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .mapToInt(Integer::intValue)
                        .toArray())
                .named(table.id(), "Change " + subject + ", the largest first");
    }

    static Table sessions(List<Difference> differences) {
        return bySolution("sessions", "Change of each session, with common weights", differences, Difference::sessions)
                .text("session", "Session", row -> row.session().getName())
                .help("As the first solution names it.")
                .text("epoch", "Epoch", row -> Epochs.iso(row.session().getEpochMjd()))
                .help("In UTC.")
                .count("lengths", "Lengths", row -> row.lengths())
                .help("Those that all solutions have.")
                .number("difference_mm", "Difference [mm]", 2, row -> row.differenceMm())
                .help("The weighted RMS of this solution's lengths minus the first's.")
                .number("reference_wrms_mm", "Before [mm]", 2, row -> row.beforeMm())
                .help("The weighted RMS of the session's residuals in the first solution.")
                .number("wrms_mm", "After [mm]", 2, row -> row.afterMm())
                .help("The same in this solution.")
                .build(row -> Subject.session(row.session().getName()));
    }
}
