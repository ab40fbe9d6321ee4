package org.blr.ui.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.compare.Comparison;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.StationMotion;
import org.blr.sections.common.Reports;
import org.blr.sections.compare.ComparisonReport;
import org.blr.sections.compare.ComparisonTables;
import org.blr.sections.compare.StationOverlay;
import org.blr.sections.fits.FitCharts;

/**
 * Two solutions of a study set against each other. Only these two are matched, so a third spoils nothing.
 *
 * @param pair the reference and the other, each on all of its own data
 * @param all every solution of the study, likewise
 * @param matched empty if the pair has too little in common
 * @param obstacle why it is empty
 * @param positions of the reference and the other,  where they have any
 */
public record PairComparison(
        List<Analysis> pair,
        List<Analysis> all,
        Optional<Comparison> matched,
        String obstacle,
        List<PositionAnalysis> positions) {
    /** @param known the analysis of one of the solutions, which need not be made again */
    static PairComparison of(
            StudySnapshot snapshot, List<Solution> pair, Analysis known, AnalysisService service, Progress progress) {
        List<Analysis> all = snapshot.solutions().stream()
                .map(solution -> solution == known.table().solution()
                        ? known
                        : service.analyze(snapshot, solution, progress)
                                .firstLook()
                                .analysis())
                .toList();
        List<Analysis> two = pair.stream()
                .map(solution -> all.get(snapshot.solutions().indexOf(solution)))
                .toList();
        try {
            return new PairComparison(
                    two,
                    all,
                    Optional.of(
                            service.compare(two.stream().map(Analysis::table).toList(), progress)),
                    "",
                    two.stream()
                            .flatMap(one ->
                                    service.analyze(one.table(), progress).positionFindings().analysis().stream())
                            .toList());
        } catch (UnusableInputException e) {
            return new PairComparison(two, all, Optional.empty(), e.getMessage(), List.of());
        }
    }

    boolean isOf(List<Solution> solutions) {
        return solutions.stream()
                .map(Solution::getName)
                .toList()
                .equals(pair.stream()
                        .map(analysis -> analysis.table().solution().getName())
                        .toList());
    }

    public Optional<Comparison.Difference> difference() {
        return matched.map(comparison -> comparison.differences().getFirst());
    }

    /** The station in both solutions, if both have enough of its positions. */
    Optional<Chart> overlayOf(String station) {
        List<StationMotion> both = positions.stream()
                .flatMap(one -> one.motionOf(station).stream())
                .toList();
        return difference()
                .filter(any -> both.size() == 2)
                .map(difference -> StationOverlay.of(difference, both.getFirst(), both.getLast()));
    }

    boolean overlays(String station) {
        return positions.stream()
                        .filter(one -> one.errorsOf(station).isPresent())
                        .count()
                == 2;
    }

    /** The station that got noisier or quieter, or else the one that moved. */
    public Optional<String> cause() {
        return difference()
                .flatMap(difference -> difference
                        .mostly()
                        .or(() -> difference.moves().stations().stream()
                                .filter(StationOffset::standsOut)
                                .map(StationOffset::station)
                                .findFirst()));
    }

    /** That of {@code blr compare}, and a chart of every solution on all of its data. */
    public Report report() {
        Report own = matched.map(ComparisonReport::of)
                .orElseGet(() -> new Report(
                        "",
                        List.of("No verdict: " + obstacle + "."),
                        List::of,
                        List::of,
                        List::of,
                        List.of(),
                        List.of(),
                        Map::of));
        Supplier<List<Chart>> charts = () ->
                Stream.concat(own.charts().get().stream(), Stream.of(overlay())).toList();
        // The brief tables are in order of the size of the change, so they take the place of their namesakes.
        Supplier<List<Table>> tables = () -> List.copyOf(Stream.of(
                        own.brief().get(),
                        own.tables().get(),
                        matched.map(ComparisonTables::matched).stream().toList())
                .flatMap(List::stream)
                .collect(Collectors.toMap(Table::id, table -> table, (first, second) -> first, LinkedHashMap::new))
                .values());
        return Reports.with(own, tables, charts);
    }

    private Chart overlay() {
        Chart chart = FitCharts.overlay(all);
        return Chart.stacked("all-solutions", "Each solution on all of its data", chart.x(), chart.panels())
                .withHidden(chart.hidden());
    }
}
