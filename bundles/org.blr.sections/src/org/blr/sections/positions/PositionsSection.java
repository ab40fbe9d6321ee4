package org.blr.sections.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.findings.LocalAxis;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.LengthCheck;
import org.blr.results.StationFindings;
import org.blr.results.Undetermined;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.Repeatabilities;
import org.osgi.service.component.annotations.Component;

/** What the positions say, and whether the lengths say the same. */
@Component(property = "service.ranking:Integer=85")
public final class PositionsSection implements Section {
    /** On shorter baselines, the vertical makes less than a tenth of the weight of a length's variance. */
    private static final double SEES_VERTICAL_KM = 4000;

    private static final int MOST_NAMED = 4;

    @Override
    public String id() {
        return "positions";
    }

    @Override
    public String title() {
        return "Positions";
    }

    @Override
    public List<String> sentences(Findings findings) {
        StationFindings stations = findings.part(StationFindings.class);
        return Stream.of(
                        stations.positions().flatMap(PositionsSection::network),
                        stations.check().flatMap(PositionsSection::check))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public List<Table> tables(Findings findings) {
        StationFindings stations = findings.part(StationFindings.class);
        return stations.positions().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(PositionTables.errors(stations), PositionTables.check(stations)),
                                velocities(findings))
                        .toList();
    }

    @Override
    public List<Table> brief(Findings findings) {
        return Stream.concat(
                        Stream.of(PositionTables.errors(findings.part(StationFindings.class))), velocities(findings))
                .toList();
    }

    private static Stream<Table> velocities(Findings findings) {
        boolean wanted = findings.part(Repeatabilities.class).settings().isRates()
                && findings.part(Repeatabilities.class).linear();
        return findings
                .part(StationFindings.class)
                .positions()
                .filter(positions -> wanted)
                .map(VelocityTables::of)
                .stream();
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return Stream.of(PositionCharts.errorChart(findings), PositionCharts.scaleChart(findings))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        StationFindings stations = findings.part(StationFindings.class);
        return stations.positions()
                .map(positions -> Map.of(
                        PositionTables.ERRORS,
                        PositionJson.errorsJson(stations),
                        "network_errors",
                        positions.network().map(PositionJson::json)))
                .orElse(Map.of());
    }

    private static Optional<String> network(PositionAnalysis positions) {
        return positions
                .network()
                .map(network -> "Station errors from the positions"
                        + (positions.isAligned() ? ": " : ", with those of the files' datum: ")
                        + Stream.of(LocalAxis.values())
                                .map(axis -> axis.label() + " "
                                        + Text.fixed(network.sigma(axis).valueMm(), 2))
                                .collect(Collectors.joining(", "))
                        + " mm, over " + Text.count(positions.errors().size(), "station") + " and "
                        + Text.count(positions.sessions(), "session") + "."
                        + (positions.isThin()
                                ? " Most sessions have under " + PositionAnalysis.ENOUGH_STATIONS
                                        + " stations, which tell the horizontal errors poorly: those may come out too high."
                                : ""));
    }

    private static Optional<String> check(LengthCheck check) {
        List<String> disagreements = new ArrayList<>();
        if (check.horizontal().outcome() == LengthCheck.Outcome.DISAGREE) {
            disagreements.add(both("horizontal", check.horizontal()) + ": " + horizontalReason(check));
        }
        if (check.vertical().outcome() == LengthCheck.Outcome.DISAGREE) {
            disagreements.add(both("vertical", check.vertical()) + ": " + verticalReason(check));
        }
        if (!disagreements.isEmpty()) {
            return Optional.of("Lengths and positions disagree in the "
                    + String.join(". They also disagree in the ", disagreements) + ".");
        }
        boolean tested = Stream.of(check.horizontal(), check.vertical())
                .allMatch(pair -> pair.outcome() == LengthCheck.Outcome.AGREE);
        return tested
                ? Optional.of("Lengths and positions agree within their errors in the "
                        + both("horizontal", check.horizontal()) + " and the " + both("vertical", check.vertical())
                        + ".")
                : Optional.empty();
    }

    private static String both(String direction, LengthCheck.Pair pair) {
        String fromLengths = Undetermined.is(pair.fromLengths())
                ? "under " + Text.fixed(pair.fromLengths().interval().high(), 2)
                : Text.fixed(pair.fromLengths().value(), 2);
        return direction + " (" + fromLengths + " against "
                + Text.fixed(pair.fromPositions().valueMm(), 2) + " mm)";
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
