package org.blr.sections.positions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.LengthCheck;
import org.blr.results.SolutionFindings;
import org.blr.results.StationFindings;
import org.blr.results.Undetermined;
import org.blr.results.positions.PositionAnalysis;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.osgi.service.component.annotations.Component;

/** What the positions say, and whether the lengths say the same. */
@Component(service = Section.class, property = "service.ranking:Integer=85")
public final class PositionsSection extends BuiltInSection {
    /** On shorter baselines, the vertical makes less than a tenth of the weight of a length's variance. */
    private static final double SEES_VERTICAL_KM = 4000;

    private static final int MOST_NAMED = 4;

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
                                velocities(findings))
                        .toList();
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        StationFindings stations = findings.stationFindings();
        Table errors = PositionTables.errors(stations);
        String network = stations.positions().flatMap(PositionsSection::network).orElse("");
        return Stream.concat(Stream.of(errors.named(errors.id(), errors.title() + network)), velocities(findings))
                .toList();
    }

    private static Optional<String> network(PositionAnalysis positions) {
        String opening =
                positions.isAligned() ? "; the network has " : "; with those of the files' datum, the network has ";
        return positions
                .network()
                .map(network -> opening
                        + Words.eachAxis(axis -> Text.fixed(network.sigma(axis).valueMm(), 2)) + " mm");
    }

    private static Stream<Table> velocities(SolutionFindings findings) {
        boolean wanted =
                findings.table().settings().isRates() && findings.table().linear();
        return findings.stationFindings().positions().filter(positions -> wanted).map(VelocityTables::of).stream();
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

    public static Optional<Statement> disagreement(SolutionFindings findings) {
        return findings.stationFindings().check().flatMap(check -> {
            SortedMap<String, String> reasons = new TreeMap<>();
            if (check.horizontal().outcome() == LengthCheck.Outcome.DISAGREE) {
                reasons.put("horizontal", both(check.horizontal()) + ": " + horizontalReason(check));
            }
            if (check.vertical().outcome() == LengthCheck.Outcome.DISAGREE) {
                reasons.put("vertical", both(check.vertical()) + ": " + verticalReason(check));
            }
            String sentence = reasons.entrySet().stream()
                    .map(reason -> reason.getKey() + " " + reason.getValue())
                    .collect(Collectors.joining(
                            ". They also disagree in the ", "Lengths and positions disagree in the ", "."));
            return reasons.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Statement(
                            "Lengths and positions",
                            "Disagree: " + String.join(", ", reasons.keySet()),
                            sentence,
                            Optional.empty()));
        });
    }

    private static String both(LengthCheck.Pair pair) {
        String fromLengths = Undetermined.is(pair.fromLengths())
                ? "under " + Text.fixed(pair.fromLengths().interval().high(), 2)
                : Text.fixed(pair.fromLengths().value(), 2);
        return "(" + fromLengths + " against " + Text.fixed(pair.fromPositions().valueMm(), 2) + " mm)";
    }

    /** The stations of the intercept are named only where their own errors bear the reason out. */
    private static String horizontalReason(LengthCheck check) {
        LengthCheck.Intercept intercept = check.intercept();
        double lengthsMm = check.horizontal().fromLengths().value();
        boolean explains = Math.abs(intercept.horizontalMm() - lengthsMm)
                < Math.abs(check.horizontal().fromPositions().valueMm() - lengthsMm);
        return explains
                ? "the curve's σh rests on the shortest baselines, whose stations ("
                        + Text.some(intercept.stations(), MOST_NAMED) + ") have "
                        + Text.fixed(intercept.horizontalMm(), 2) + " mm from positions"
                : "usually the curve's σh rests on a few short baselines, which cancel what neighbours share, or take up a poor station's vertical";
    }

    private static String verticalReason(LengthCheck check) {
        return check.longestKm() < SEES_VERTICAL_KM
                ? "baselines as short as these hardly see the vertical"
                : "usually the curve's σv rests on the stations at the ends of the longest baselines, which differ from the rest";
    }
}
