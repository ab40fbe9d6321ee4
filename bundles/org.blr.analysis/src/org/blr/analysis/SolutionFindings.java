package org.blr.analysis;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.findings.Findings;
import org.blr.fit.engine.Fit;
import org.blr.model.study.Solution;

/**
 * An analysis, and who is at fault in it.
 *
 * @param stationErrors empty unless the stations model was fitted
 */
public record SolutionFindings(
        Analysis analysis,
        List<StationScore> stationScores,
        List<StationErrors> stationErrors,
        List<SessionScore> sessions,
        List<SuggestedBreak> suggestedBreaks)
        implements Findings {
    /** A station's baselines must lie this far over the curve for it to be blamed. */
    private static final double STANDS_OUT = 1.25;

    /** The full form of findings, which only the product's own bundles can read. */
    public static SolutionFindings behind(Findings findings) {
        return (SolutionFindings) findings;
    }

    /** Fits alone, for a first look. */
    static SolutionFindings ofFits(Analysis analysis) {
        return new SolutionFindings(analysis, List.of(), List.of(), List.of(), List.of());
    }

    static SolutionFindings of(Analysis analysis, Optional<Fit> stationsFit) {
        Repeatabilities table = analysis.table();
        return new SolutionFindings(
                analysis,
                analysis.curve().map(StationScore::of).orElse(List.of()),
                stationsFit.map(StationErrors::of).orElse(List.of()),
                SessionScore.of(table),
                SuggestedBreak.in(table));
    }

    public Repeatabilities table() {
        return analysis.table();
    }

    @Override
    public Solution solution() {
        return table().solution();
    }

    @Override
    public List<Problem> problems() {
        return analysis.problems();
    }

    @Override
    public Optional<String> worstStation() {
        return stationScores.stream()
                .findFirst()
                .filter(worst -> table().hasScatter() && worst.ratio() >= STANDS_OUT)
                .map(worst -> stationErrors.isEmpty()
                        ? worst.station()
                        : stationErrors.getFirst().station());
    }

    @Override
    public Optional<String> worstSession() {
        return sessions.stream()
                .findFirst()
                .filter(worst -> worst.rms() > SessionScore.SUSPICIOUS)
                .map(worst -> worst.session().getName());
    }

    @Override
    public List<String> notableBaselines() {
        return NotableBaselines.in(analysis);
    }
}
