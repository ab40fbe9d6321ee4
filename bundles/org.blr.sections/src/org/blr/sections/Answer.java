package org.blr.sections;

import java.util.Optional;
import org.blr.results.SolutionFindings;
import org.blr.sections.blunders.BlundersSection;
import org.blr.sections.common.Statement;
import org.blr.sections.fits.FitSentences;
import org.blr.sections.positions.PositionsSection;
import org.blr.sections.sessions.SessionsSection;
import org.blr.sections.stations.StationsSection;

/**
 * What an analysis answers, the most important first. The sections say these same sentences, so that a window which
 * shows this record agrees with the text and the report.
 *
 * @param headline the one pair of errors to quote
 * @param worstStation without a subject if no station stands out; empty if there are too few to rank
 * @param blunders empty unless they matter
 * @param disagreement between lengths and positions; empty unless chance is an unlikely cause
 */
public record Answer(
        String headline,
        Optional<Statement> worstStation,
        Optional<Statement> blunders,
        Optional<Statement> worstSession,
        Optional<Statement> disagreement) {
    public static Answer of(SolutionFindings findings) {
        return new Answer(
                FitSentences.headline(findings.analysis()),
                StationsSection.worst(findings),
                BlundersSection.effect(findings),
                SessionsSection.worst(findings),
                PositionsSection.disagreement(findings));
    }
}
