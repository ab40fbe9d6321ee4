package org.blr.sections.groups;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.groups.Contrast;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.groups.SharedStation;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.sections.common.TestedRatio;
import org.blr.sections.positions.PositionTables;

/** Each station's errors in two groups, with a verdict: the table of a centre's report on its years. */
final class SharedStationTable {
    private record Row(GroupDifference pair, SharedStation shared) {
        Contrast errorMm() {
            return shared.errorMm();
        }

        TestedRatio tested() {
            Contrast own = errorMm();
            return new TestedRatio(
                    own.ratio(),
                    own.interval(),
                    own.pValue(),
                    shared.correctedPValue(),
                    own.verdict(),
                    shared.correctedVerdict());
        }
    }

    private SharedStationTable() {}

    /** Within each pair of groups, the clearest change comes first. */
    static Table of(GroupFindings found) {
        List<Row> rows = GroupTables.inOrder(found).stream()
                .flatMap(pair -> pair.shared().stream()
                        .sorted(Comparator.comparingDouble(
                                station -> station.errorMm().pValue()))
                        .map(station -> new Row(pair, station)))
                .toList();
        boolean positions = rows.stream().anyMatch(row -> row.shared.fromPositions());
        String heading = positions ? "E/N/U [mm]" : "WRMS [mm]";
        Table.Builder<Row> table = Table.of("group_stations", "Stations' errors, " + GroupTables.pairing(found), rows)
                .text("station", "Station", row -> row.shared.station())
                .help("A station that observed in both groups. The clearest change comes first.");
        table.text("group", GroupTables.heading(found), row -> row.pair.second().name())
                .help("The group that is judged.");
        errors(table, "group_", heading, List::getLast, Contrast::second);
        table.text("against", "Against", row -> row.pair.first().name()).help("The group that it is set against.");
        errors(table, "against_", heading, List::getFirst, Contrast::first);
        table.text("measured_by", null, row -> row.shared.fromPositions() ? "positions" : "lengths");
        new TestedRatio.Columns<>(table, Row::tested)
                .ratio(
                        "ratio",
                        positions ? "3-D ratio" : "Ratio",
                        "Of the two 3-D errors, or of the two WRMS. Under 1, the station repeats better in the group.")
                .pValue(null)
                .correctedPValue("Corrected p")
                .verdict()
                .correctedVerdict();
        return table.build(row -> Subject.station(row.shared.station()));
    }

    /** The columns of one of the two groups. */
    private static void errors(
            Table.Builder<Row> table,
            String prefix,
            String heading,
            Function<List<PositionErrors>, PositionErrors> side,
            ToDoubleFunction<Contrast> error) {
        Function<Row, Optional<PositionErrors>> own = row -> Optional.of(row.shared.positions())
                .filter(both -> !both.isEmpty())
                .map(side);
        table.count(
                        prefix + "sessions",
                        "Sess.",
                        row -> own.apply(row).map(PositionErrors::sessions).orElse(null))
                .help("The group's sessions in which the station's position counts.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                    prefix + PositionTables.sigmaKey(axis),
                    null,
                    2,
                    row -> own.apply(row)
                            .map(errors -> knownMm(errors.sigma(axis)))
                            .orElse(Double.NaN));
        }
        table.number(prefix + "error_mm", null, 2, row -> error.applyAsDouble(row.errorMm()))
                .text(
                        null,
                        heading,
                        row -> own.apply(row)
                                .map(errors -> errors.components().stream()
                                        .map(part -> Text.fixed(knownMm(part.sigma()), 1))
                                        .collect(Collectors.joining("/")))
                                .orElseGet(() -> wrms(error.applyAsDouble(row.errorMm()), heading)))
                .help(
                        "Its errors in east, north and up. Without positions, the WRMS of its shared baselines, which holds its partners' errors too.");
    }

    private static double knownMm(Sigma sigma) {
        return sigma.isDetermined() ? sigma.valueMm() : Double.NaN;
    }

    private static String wrms(double mm, String heading) {
        return Double.isNaN(mm) ? null : (heading.startsWith("WRMS") ? "" : "WRMS ") + Text.fixed(mm, 1);
    }
}
