package org.blr.results;

import java.util.List;
import java.util.Optional;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.Repeatabilities;

/**
 * What the search of {@code --outliers 4} finds, whether or not the settings leave it out.
 *
 * @param without the table without the blunders
 * @param positionsWithout the positions without them, aligned whatever the settings say
 * @param all the largest first
 * @param lengths how many of those that count now would go
 * @param verdicts from which the blunders follow
 */
public record Blunders(
        Repeatabilities without,
        Optional<PositionAnalysis> positionsWithout,
        List<Blunder> all,
        int lengths,
        Verdicts verdicts) {
    /** The value of {@code --outliers} that leaves them out. */
    public static final double FACTOR = VerdictLimits.BLUNDER_ERRORS;

    public SessionOffsets in(int session) {
        return verdicts.of(session);
    }

    /** Those that still count. */
    public List<Blunder> counting() {
        return all.stream().filter(blunder -> !blunder.leftOut()).toList();
    }
}
