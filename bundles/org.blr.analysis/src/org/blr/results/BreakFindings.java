package org.blr.results;

import java.util.List;

/**
 * The breaks that the data shows and nothing declares.
 *
 * @param suggested the clearest first
 */
public record BreakFindings(List<SuggestedBreak> suggested) {

    /** Those that may be this station's. */
    public List<SuggestedBreak> of(String station) {
        return suggested.stream()
                .filter(one -> station.equals(one.station()) || station.equals(one.otherStation()))
                .toList();
    }
}
