package org.blr.sections;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blr.model.settings.BuiltInSettings;
import org.blr.report.text.FirstScreen;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.sections.blunders.BlundersSection;
import org.blr.sections.common.Statement;
import org.blr.sections.fits.FitSentences;
import org.blr.sections.fits.FitTables;
import org.blr.sections.positions.PositionsSection;
import org.blr.sections.sessions.SessionsSection;
import org.blr.sections.stations.StationsSection;

/**
 * What an analysis answers, the most important first. The sections say these same sentences, so that a window which
 * shows this record agrees with the text and the report.
 *
 * @param headline the memo's pair of errors
 * @param network that pair, its split, the pair from positions, and what each describes
 * @param worstStation without a subject if no station stands out; empty if there are too few to rank
 * @param blunders empty unless they matter
 * @param disagreement between lengths and positions; empty unless neither chance nor the network explains it
 */
public record Answer(
        String headline,
        List<String> network,
        Optional<Statement> worstStation,
        Optional<Statement> blunders,
        Optional<Statement> worstSession,
        Optional<Statement> disagreement) {
    public static Answer of(SolutionFindings findings) {
        return new Answer(
                FitSentences.headline(findings.analysis()),
                FitSentences.of(findings),
                StationsSection.worst(findings),
                BlundersSection.effect(findings),
                SessionsSection.worst(findings),
                PositionsSection.disagreement(findings));
    }

    /** The sentences are the answer. Beside them stand only the tables that a flag or a plug-in adds, and one if there is room. */
    public static FirstScreen firstScreen(SolutionFindings findings) {
        Set<String> behind =
                Set.of(FitTables.idOf(BuiltInSettings.DEFAULT_MODEL), "blunders", "sessions", "next_steps");
        Set<String> ifRoom = new HashSet<>(Set.of("station_errors"));
        if (findings.analysis().headline(StationErrors.MODEL).isEmpty()) {
            ifRoom.add("stations");
        }
        if (!findings.table().settings().isRates()) {
            ifRoom.add("baselines");
        }
        return new FirstScreen(behind, ifRoom);
    }
}
