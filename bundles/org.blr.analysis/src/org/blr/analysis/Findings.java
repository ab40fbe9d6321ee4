package org.blr.analysis;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.series.Repeatabilities;
import org.blr.fit.engine.Fit;

/**
 * An analysis, and who is at fault in it.
 *
 * @param stationErrors empty unless the stations model was fitted
 */
public record Findings(
        Analysis analysis,
        List<StationScore> stationScores,
        List<StationErrors> stationErrors,
        List<SessionScore> sessions,
        List<SuggestedBreak> suggestedBreaks) {
    public static Findings of(Analysis analysis, Optional<Fit> stationsFit) {
        Repeatabilities table = analysis.table();
        return new Findings(
                analysis,
                analysis.curve().map(StationScore::of).orElse(List.of()),
                stationsFit.map(StationErrors::of).orElse(List.of()),
                SessionScore.of(table),
                SuggestedBreak.in(table));
    }

    public Repeatabilities table() {
        return analysis.table();
    }
}
