package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.fit.result.Estimate;
import org.blr.report.Subject;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Comparison.Difference;
import org.blr.sections.common.Words;
import org.blr.sections.compare.ComparisonSentences;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SharedSelection;

/** What the strip says in Compare: the verdict, and its cause. */
final class ComparisonTiles {
    @Inject
    private CurrentStudy current;

    @Inject
    private SharedSelection selection;

    boolean applies() {
        return !current.comparedPair().isEmpty();
    }

    List<Tile> tiles() {
        return current.comparison()
                .map(comparison -> comparison
                        .difference()
                        .map(difference -> tiles(difference, comparison.cause()))
                        .orElse(List.of(Tile.of("Verdict", "No verdict", comparison.obstacle()))))
                .orElse(List.of(Tile.of("Verdict", "Comparing…", "")));
    }

    private List<Tile> tiles(Difference difference, Optional<String> cause) {
        String tip = String.join("\n", ComparisonSentences.of(difference));
        Tile verdict = Tile.of(
                difference.other().title() + " against "
                        + difference.reference().title(),
                ComparisonSentences.brief(difference),
                tip);
        List<Tile> tiles = new ArrayList<>(List.of(cause.map(
                        station -> verdict.linkedTo(() -> selection.set(List.of(Subject.station(station)))))
                .orElse(verdict)));
        for (Estimate before : AnswerTiles.keyValues(difference.reference())) {
            AnswerTiles.keyValues(difference.other()).stream()
                    .filter(after -> after.key().equals(before.key()))
                    .forEach(after -> tiles.add(Tile.of(
                            AnswerTiles.caption(before) + " from lengths",
                            (Words.cell(before, 2) + " → " + Words.cell(after, 2) + " " + before.unit()).strip(),
                            "The reference's, and then the other's, on the lengths that both have.")));
        }
        Basis basis = Basis.of(difference.reference(), difference.other());
        if (basis.sessions() > 0) {
            tiles.add(Tile.of(
                    "Matched",
                    AnswerTiles.share(basis.sessions(), basis.sessionsAvailable(), "session"),
                    "Only what both solutions have is compared."));
        }
        return tiles;
    }
}
