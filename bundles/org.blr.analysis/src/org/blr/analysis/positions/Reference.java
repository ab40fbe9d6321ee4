package org.blr.analysis.positions;

import java.util.Optional;
import org.blr.base.Position;

/** What a solution is set against: a reference frame, or another solution of the same sessions. */
public interface Reference {
    /** @param session its index in the solution that is set against this */
    Optional<Position> position(String station, int session);
}
