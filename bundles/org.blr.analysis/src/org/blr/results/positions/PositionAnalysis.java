package org.blr.results.positions;

import java.util.List;
import java.util.Optional;
import org.blr.findings.LocalAxis;

/** What the positions of a solution say: each station's errors in east, north and up, and each session's scale. */
public interface PositionAnalysis {

    /** In order of name. */
    List<PositionErrors> errors();

    Optional<PositionErrors> errorsOf(String station);

    /** Empty if no station's errors are determined. */
    Optional<NetworkErrors> network();

    /** In order of time. */
    List<SessionScale> scales();

    /** If not, the errors hold those of the files' datum, which lengths do not. */
    boolean isAligned();

    /** Whether most positions are of sessions whose alignment takes up nearly all of the horizontal. */
    boolean isThin();

    /** In the order of {@link #errors}. */
    List<AlignedPositions> aligned();

    /** Empty for a station that is not in the adjustment. */
    Optional<StationMotion> motionOf(String station);

    /** The direction in which a station's variance is farthest above the network's median. */
    LocalAxis mostExcessive(PositionErrors station);
}
