package org.blr.sections.stations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Diagnosis;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitSentences;
import org.osgi.service.component.annotations.Component;

/** Which station is at fault. */
@Component(service = Section.class, property = "service.ranking:Integer=92")
public final class StationsSection extends BuiltInSection {

    /** Of two stations, neither can be told from the other. */
    private static final int LEAST_TO_RANK = 3;

    private static final int MOST_NAMED = 3;

    public StationsSection() {
        super("stations", "Stations");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return Statement.sentences(worst(findings));
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(StationTables.table(findings));
    }

    /** Where there are positions, their table says it better, unless the stations model was asked for. */
    @Override
    public List<Table> brief(SolutionFindings findings) {
        boolean asked = findings.analysis().headline(StationErrors.MODEL).isPresent();
        return asked
                        || findings.table().hasScatter()
                                && findings.stationFindings().positions().isEmpty()
                ? List.of(StationTables.brief(findings))
                : List.of();
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return StationCharts.chart(findings).stream().toList();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return Map.of("worst_station_cause", findings.diagnosis().cause().map(Diagnosis.Cause::id));
    }

    public static Optional<Statement> worst(SolutionFindings findings) {
        StationFindings stations = findings.stationFindings();
        if (!findings.table().hasScatter()
                || stations.ranks().size() < LEAST_TO_RANK
                || !stations.ranks().getFirst().interval().isKnown()) {
            return Optional.empty();
        }
        StationRank first = stations.ranks().getFirst();
        if (!first.standsOut()) {
            String nearest = first.isSuspect()
                    ? " beyond doubt. " + first.station() + " comes nearest. " + size(first, first.interval())
                    : ".";
            return Optional.of(new Statement(
                    "Worst station",
                    "None stands out",
                    "No station stands out from the network" + nearest,
                    Optional.empty()));
        }
        Diagnosis.Cause cause = findings.diagnosis().cause().orElseThrow();
        // An interval from lengths knows nothing of heavy tails.
        boolean isHonest = first.fromPositions() || cause != Diagnosis.Cause.BLUNDERS;
        String words = cause.id().replace('_', ' ');
        return Optional.of(new Statement(
                "Worst station",
                first.station() + " (" + words + ")",
                "Worst station: " + first.station() + direction(stations, first) + ". "
                        + size(first, isHonest ? first.interval() : Interval.NONE) + anySplit(stations, first)
                        + " The cause is "
                        + (cause == Diagnosis.Cause.STEP ? "a " : "") + words + ": "
                        + reason(cause, findings.diagnosis(), first) + "."
                        + cost(findings, first) + others(stations),
                Optional.of(Subject.station(first.station()))));
    }

    private static String cost(SolutionFindings findings, StationRank worst) {
        return " It has " + Math.round(100 * worst.varianceShare()) + " % of the network's variance"
                + findings.nextSteps()
                        .withoutWorst()
                        .map(fit -> "; without it, " + Words.brief(fit)
                                + FitSentences.unaskedModel(findings.analysis(), fit))
                        .orElse("")
                + ".";
    }

    private static String others(StationFindings stations) {
        List<String> names = stations.standingOut().stream()
                .skip(1)
                .map(StationRank::station)
                .toList();
        return names.isEmpty()
                ? ""
                : " After it " + (names.size() == 1 ? "comes " : "come ") + Text.some(names, MOST_NAMED) + ".";
    }

    private static String reason(Diagnosis.Cause cause, Diagnosis diagnosis, StationRank worst) {
        return switch (cause) {
            case STEP -> "the data suggests a break there";
            case BLUNDERS ->
                diagnosis.cleanedRanks().stream()
                        .filter(rank -> rank.station().equals(worst.station()) && rank.standsOut())
                        .findFirst()
                        .map(rank -> "without them its error is " + Text.fixed(rank.errorMm(), 1) + " mm")
                        .orElse("it would not stand out without them");
            case WEAK_SESSIONS -> "its formal errors are large too, so look at the schedules and not at the antenna";
            case NOISE -> "neither blunders nor its formal errors explain it";
        };
    }

    private static String anySplit(StationFindings stations, StationRank rank) {
        boolean open = !rank.fromPositions()
                && stations.shares().stream()
                        .anyMatch(share -> share.station().equals(rank.station()) && !share.determined());
        return open
                ? " Its baselines cannot tell its part from the other ends', but it stands out however they are split."
                : "";
    }

    private static String size(StationRank rank, Interval interval) {
        String error = Words.error(rank.errorMm(), interval);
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
