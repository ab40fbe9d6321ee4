package org.blr.results.offsets;

import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;

/**
 * The errors of a solution that stay, and that its scatter therefore does not show, apart from those against a frame.
 *
 * @param groups between those that the settings ask for
 * @param centres between the analysis centres, whether or not they are asked for
 */
public record OffsetFindings(List<GroupOffsets> groups, List<GroupOffsets> centres, Optional<ModelEffect> subtracted) {

    private static final int MOST_NAMED = 8;

    /** The pairs of centres that disagree, unless they were asked for. */
    public List<GroupOffsets> mixedCentres() {
        return groups.equals(centres)
                ? List.of()
                : centres.stream().filter(pair -> !pair.standingOut().isEmpty()).toList();
    }

    public List<Problem> problems() {
        return mixedCentres().stream()
                .map(pair ->
                        Problems.note("analysis centres differ in a station's position, which passes for its noise: "
                                + pair.group() + " and " + pair.against() + " at "
                                + Text.some(pair.standingOut(), MOST_NAMED)))
                .toList();
    }
}
