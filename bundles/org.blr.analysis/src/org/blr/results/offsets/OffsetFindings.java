package org.blr.results.offsets;

import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;

/** The errors of a solution that stay, and that its scatter therefore does not show. */
public record OffsetFindings(Optional<FrameOffsets> frame) {
    public static final OffsetFindings NONE = new OffsetFindings(Optional.empty());

    public Offsets fromFrame() {
        return frame.map(FrameOffsets::offsets).orElse(Offsets.NONE);
    }

    public List<Problem> problems() {
        return frame.map(FrameOffsets::problems).orElse(List.of());
    }
}
