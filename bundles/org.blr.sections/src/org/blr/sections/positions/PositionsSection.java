package org.blr.sections.positions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.LengthCheck;
import org.blr.results.SolutionFindings;
import org.blr.results.StationFindings;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.osgi.service.component.annotations.Component;

/** What the positions say, and whether the lengths say the same. */
@Component(service = Section.class, property = "service.ranking:Integer=85")
public final class PositionsSection extends BuiltInSection {
    /** On shorter baselines, the vertical makes less than a tenth of the weight of a length's variance. */
    private static final double SEES_VERTICAL_KM = 4000;

    public PositionsSection() {
        super("positions", "Positions");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return Statement.sentences(disagreement(findings));
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        StationFindings stations = findings.stationFindings();
        return stations.positions().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(PositionTables.errors(stations), PositionTables.check(stations)),
                                velocities(findings, findings.againstFrame().isPresent()))
                        .toList();
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        return Stream.concat(Stream.of(PositionTables.brief(findings.stationFindings())), velocities(findings, false))
                .toList();
    }

    private static Stream<Table> velocities(SolutionFindings findings, boolean evenWithoutFlag) {
        boolean wanted = (evenWithoutFlag || findings.table().settings().isRates())
                && findings.table().linear();
        return findings
                .stationFindings()
                .positions()
                .filter(positions -> wanted)
                .map(positions -> VelocityTables.of(positions, findings.againstFrame()))
                .stream();
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return Stream.of(PositionCharts.errorChart(findings), PositionCharts.scaleChart(findings))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        StationFindings stations = findings.stationFindings();
        return stations.positions()
                .map(positions -> Map.of(
                        PositionTables.ERRORS,
                        stations.positionErrors().stream()
                                .map(PositionJson::json)
                                .toList(),
                        "network_errors",
                        positions.network().map(PositionJson::json)))
                .orElse(Map.of());
    }

    /** Empty unless the two differ by more than chance, and by more than which stations have which baselines. */
    public static Optional<Statement> disagreement(SolutionFindings findings) {
        return findings.stationFindings().check().flatMap(check -> {
            SortedMap<String, String> reasons = new TreeMap<>();
            if (check.horizontal().isUnexplained()) {
                reasons.put("horizontal", figures("σh", check.horizontal()));
            }
            if (check.vertical().isUnexplained()) {
                reasons.put(
                        "vertical",
                        figures("σv", check.vertical())
                                + (check.longestKm() < SEES_VERTICAL_KM
                                        ? ", but baselines as short as these hardly see the vertical"
                                        : ""));
            }
            String directions = String.join(" and ", reasons.keySet());
            return Optional.of(new Statement(
                            "Lengths and positions",
                            "Disagree: " + directions,
                            "Lengths and positions disagree in the " + directions + ": "
                                    + String.join("; ", reasons.values())
                                    + ". Either the stations' errors are not independent, or the lengths are not those of these positions.",
                            Optional.empty()))
                    .filter(statement -> !reasons.isEmpty());
        });
    }

    private static String figures(String name, LengthCheck.Pair pair) {
        return name + " from the scatter is " + Words.value(pair.fromLengths()) + ", where the positions would give "
                + Text.fixed(
                        Double.isNaN(pair.expectedMm()) ? pair.fromPositions().valueMm() : pair.expectedMm(), 2)
                + " mm on these baselines";
    }
}
