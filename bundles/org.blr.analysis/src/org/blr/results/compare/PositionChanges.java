package org.blr.results.compare;

import java.util.List;
import org.blr.findings.LocalAxis;

/**
 * How the stations' errors changed from one solution to another, on the positions that both have.
 *
 * @param network for east, north and up, the geometric mean over the stations
 * @param stations east, north and up of each station in turn, in order of name
 */
public record PositionChanges(List<Change> network, List<OfAxis> stations) {
    /** The change of one station's error in one direction. */
    public record OfAxis(
            String station, LocalAxis axis, int sessions, double beforeMm, double afterMm, Change change) {}
}
