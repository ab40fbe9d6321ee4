package org.blr.ui.state;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.AnalysisService;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.library.commands.CommandReports;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.compare.Comparison;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.compare.ComparisonPages;
import org.blr.sections.compare.StationOverlay;

/**
 * Two solutions of a study set against each other. Only these two are matched, so a third spoils nothing.
 *
 * @param pair the reference and the other, each on all of its own data
 *
 * @param matched empty if the pair has too little in common
 * @param obstacle why it is empty
 * @param positions of the reference and the other,  where they have any
 */
public record PairComparison(
        List<Analysis> pair,
        Optional<Comparison> matched,
        String obstacle,
        List<PositionAnalysis> positions,
        Report report) {
    /** @param known the analysis of one of the solutions, which need not be made again */
    static PairComparison of(
            StudySnapshot snapshot, List<Solution> pair, Analysis known, CommandReports reports, Progress progress) {
        AnalysisService service = reports.service();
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
            Comparison matched =
                    service.compare(two.stream().map(Analysis::table).toList(), progress);
            return new PairComparison(
                    two,
                    Optional.of(matched),
                    "",
                    two.stream()
                            .flatMap(one ->
                                    service.analyze(one.table(), progress).positionFindings().analysis().stream())
                            .toList(),
                    ComparisonPages.of(reports.comparison(matched, progress), matched, all));
        } catch (UnusableInputException e) {
            return new PairComparison(
                    two,
                    Optional.empty(),
                    e.getMessage(),
                    List.of(),
                    ComparisonPages.withoutVerdict(e.getMessage(), all));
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

    /** Those of the pair that are another solution than this one. */
    List<Repeatabilities> beside(Repeatabilities shown) {
        return pair.stream()
                .map(Analysis::table)
                .filter(table ->
                        !table.solution().getName().equals(shown.solution().getName()))
                .toList();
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
}
