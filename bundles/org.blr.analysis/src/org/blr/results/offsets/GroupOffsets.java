package org.blr.results.offsets;

import java.util.List;
import java.util.Optional;

/**
 * Where one type's or centre's sessions put the stations, less where another's do.
 *
 * @param stations the most significant first
 * @param alongWith what else tells the two apart: the types of two centres, or the centres of two types
 */
public record GroupOffsets(String group, String against, List<StationOffset> stations, Optional<Pair> alongWith) {
    /** The commonest of each group, which the other hardly has. */
    public record Pair(String ofGroup, String ofAgainst) {}

    public List<String> standingOut() {
        return stations.stream()
                .filter(StationOffset::standsOut)
                .map(StationOffset::station)
                .toList();
    }
}
