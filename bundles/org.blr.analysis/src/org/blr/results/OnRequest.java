package org.blr.results;

import java.util.Optional;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;

/** The results that the analysis service computes only when they are asked for. Each takes a moment on a large solution. */
public interface OnRequest {
    /** With the breaks that the whole analysis suggests for its two stations. Empty for a baseline without lengths. */
    Optional<BaselineHistory> history(String baseline);

    /** @param most how many of the worst stations are wanted */
    Misfits misfits(int most);

    /** The test of any two groups. Empty unless both have a curve. */
    Optional<GroupDifference> difference(Group reference, Group other);
}
