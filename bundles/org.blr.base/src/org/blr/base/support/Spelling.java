package org.blr.base.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Guesses what a mistyped word stands for, and offers nothing far-fetched. */
public final class Spelling {
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final int LETTERS_PER_SLIP = 4;

    private Spelling() {}

    /** The known word that starts with the typed one, or differs from it by one slip in about four letters. */
    public static Optional<String> meant(String typed, Collection<String> known) {
        String wanted = typed.toUpperCase(Locale.ROOT);
        int mostSlips = (wanted.length() + 1) / LETTERS_PER_SLIP;
        ToIntFunction<String> slips = word -> slips(wanted, word.toUpperCase(Locale.ROOT));
        return known.stream()
                .filter(word -> slips.applyAsInt(word) <= mostSlips)
                .min(Comparator.comparingInt(slips).thenComparing(Comparator.naturalOrder()));
    }

    /** A letter added, dropped, changed or swapped with its neighbour is one slip, and so is stopping early. */
    private static int slips(String typed, String word) {
        if (typed.length() >= SHORTEST_ABBREVIATION && word.startsWith(typed)) {
            return 1;
        }
        int[][] cost = new int[typed.length() + 1][word.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= word.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                boolean same = typed.charAt(i - 1) == word.charAt(j - 1);
                boolean swapped = !same
                        && i > 1
                        && j > 1
                        && typed.charAt(i - 1) == word.charAt(j - 2)
                        && typed.charAt(i - 2) == word.charAt(j - 1);
                cost[i][j] = Math.min(
                        1 + Math.min(cost[i - 1][j], cost[i][j - 1]),
                        swapped ? 1 + cost[i - 2][j - 2] : cost[i - 1][j - 1] + (same ? 0 : 1));
            }
        }
        return cost[typed.length()][word.length()];
    }
}
