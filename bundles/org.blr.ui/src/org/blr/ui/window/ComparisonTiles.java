package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.List;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Comparison.Difference;
import org.blr.ui.state.CurrentStudy;

/** What the strip says in Compare: the verdict, and its cause. */
final class ComparisonTiles {
    @Inject
    private CurrentStudy current;

    boolean applies() {
        return !current.comparedPair().isEmpty();
    }

    List<Tile> tiles() {
        return current.comparison()
                .map(comparison -> comparison
                        .difference()
                        .map(this::tiles)
                        .orElse(List.of(Tile.of("Verdict", "No verdict", comparison.obstacle()))))
                .orElse(List.of(Tile.of("Verdict", "Comparing…", "")));
    }

    private List<Tile> tiles(Difference difference) {
        return List.of(verdict(difference));
    }

    private static Tile verdict(Difference difference) {
        String word =
                switch (difference.verdict()) {
                    case BETTER -> "Better";
                    case WORSE -> "Worse";
                    case NOT_DISTINGUISHABLE -> "No clear change";
                    case IDENTICAL -> "Identical";
                    case UNTESTED -> "Too few to test";
                };
        Basis basis = Basis.of(difference.reference(), difference.other());
        return Tile.of("Verdict", word, "")
                .withRemark(
                        basis.sessions() == 0
                                ? ""
                                : "on " + AnswerTiles.share(basis.sessions(), basis.sessionsAvailable(), "session"));
    }
}
