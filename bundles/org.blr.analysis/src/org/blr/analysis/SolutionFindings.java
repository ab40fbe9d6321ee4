package org.blr.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.groups.GroupFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.findings.Findings;

/**
 * An analysis, and who is at fault in it.
 *
 * @param sessionScores the worst first
 */
public record SolutionFindings(
        Analysis analysis,
        StationFindings stationFindings,
        List<SessionScore> sessionScores,
        List<SuggestedBreak> suggestedBreaks,
        GroupFindings groups)
        implements PublishedFindings {

    /** The full form of findings, which only the product's own bundles can read. */
    public static SolutionFindings behind(Findings findings) {
        return (SolutionFindings) findings;
    }

    /** Fits alone, for a first look. */
    static SolutionFindings ofFits(Analysis analysis) {
        return new SolutionFindings(analysis, StationFindings.NONE, List.of(), List.of(), GroupFindings.NONE);
    }

    public Repeatabilities table() {
        return analysis.table();
    }

    @Override
    public List<Problem> problems() {
        return Stream.concat(analysis.problems().stream(), stationFindings.problems().stream())
                .toList();
    }

    @Override
    public Optional<String> worstStation() {
        return stationFindings.worst().map(StationRank::station);
    }

    @Override
    public Optional<String> worstSession() {
        return SessionScore.worst(sessionScores).map(worst -> worst.session().getName());
    }

    @Override
    public List<String> notableBaselines() {
        return NotableBaselines.in(analysis);
    }
}
