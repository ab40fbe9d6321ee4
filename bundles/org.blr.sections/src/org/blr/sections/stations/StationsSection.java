package org.blr.sections.stations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.findings.LocalAxis;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.Diagnosis;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.osgi.service.component.annotations.Component;

/** Which station is at fault. */
@Component(property = "service.ranking:Integer=92")
public final class StationsSection implements Section {

    /** Of two stations, neither can be told from the other. */
    private static final int LEAST_TO_RANK = 3;

    @Override
    public String id() {
        return "stations";
    }

    @Override
    public String title() {
        return "Stations";
    }

    @Override
    public List<String> sentences(Findings findings) {
        return Statement.sentences(worst(findings));
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(StationTables.table(findings));
    }

    /** Where there are positions, their table says it better, unless the stations model was asked for. */
    @Override
    public List<Table> brief(Findings findings) {
        boolean asked =
                findings.part(Analysis.class).headline(StationErrors.MODEL).isPresent();
        return asked
                        || findings.part(Repeatabilities.class).hasScatter()
                                && findings.part(StationFindings.class)
                                        .positions()
                                        .isEmpty()
                ? tables(findings)
                : List.of();
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return StationCharts.chart(findings).stream().toList();
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        return Map.of(
                "worst_station_cause", findings.part(Diagnosis.class).cause().map(Diagnosis.Cause::id));
    }

    public static Optional<Statement> worst(Findings findings) {
        StationFindings stations = findings.part(StationFindings.class);
        if (!findings.part(Repeatabilities.class).hasScatter()
                || stations.ranks().size() < LEAST_TO_RANK
                || !stations.ranks().getFirst().interval().isKnown()) {
            return Optional.empty();
        }
        StationRank first = stations.ranks().getFirst();
        if (!first.standsOut()) {
            String nearest =
                    first.isSuspect() ? " beyond doubt. " + first.station() + " comes nearest. " + size(first) : ".";
            return Optional.of(new Statement(
                    "Worst station",
                    "None stands out",
                    "No station stands out from the network" + nearest,
                    Optional.empty()));
        }
        Diagnosis.Cause cause = findings.part(Diagnosis.class).cause().orElseThrow();
        String words = cause.id().replace('_', ' ');
        return Optional.of(new Statement(
                "Worst station",
                first.station() + " (" + words + ")",
                "Worst station: " + first.station() + direction(stations, first) + ". " + size(first) + " The cause is "
                        + words + ": " + reason(cause) + ".",
                Optional.of(Subject.station(first.station()))));
    }

    private static String reason(Diagnosis.Cause cause) {
        return switch (cause) {
            case BLUNDERS -> "it would not stand out without them";
            case WEAK_SESSIONS -> "its formal errors are large too, so look at the schedules and not at the antenna";
            case NOISE -> "neither blunders nor its formal errors explain it";
        };
    }

    private static String size(StationRank rank) {
        String error = Words.error(rank.errorMm(), rank.interval());
        return (rank.fromPositions() ? "Its 3-D error is " + error : "It adds " + error + " to its baselines")
                + ", where " + Text.fixed(rank.usualMm(), 1) + " mm is usual.";
    }

    private static String direction(StationFindings stations, StationRank rank) {
        return stations.positions()
                .filter(positions -> rank.fromPositions())
                .flatMap(positions -> positions.errorsOf(rank.station()))
                .map(errors -> {
                    LocalAxis axis = stations.positions().orElseThrow().mostExcessive(errors);
                    return ", mostly by its " + (axis == LocalAxis.UP ? "vertical" : axis.label()) + " of "
                            + Text.fixed(errors.sigma(axis).valueMm(), 1) + " mm";
                })
                .orElse("");
    }
}
