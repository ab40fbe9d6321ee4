package org.blr.results;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.blr.results.series.Measured;

/** The judge's record of every session, and the watch on every station. Every output reads these, so that all agree. */
public interface Verdicts {
    /**
     * One station in one session, as {@link SessionOffsets.OfStation} has it too.
     *
     * @param session its index in the solution
     * @param offsetMm east, north and up
     * @param named whether the judge names the station as off
     */
    record Point(int session, List<Measured> offsetMm, boolean named) {}

    /** The whole record, which is made each time that it is asked for. */
    SessionOffsets of(int session);

    /** As in the whole record, but at no cost, and without the stations that failed. */
    Blame blame(int session);

    /** The station's offsets in order of time. Sessions that give it none are left out. */
    List<Point> pointsOf(String station);

    /** The baseline's lengths as the records have them, by the index of their session. */
    SortedMap<Integer, SessionOffsets.OfLength> residualsOf(String baseline);

    /** The scale of the session against the other sessions; empty without positions. */
    Optional<Measured> scalePpb(int session);

    /** Whether the station has positions enough for the watch by now. */
    boolean isWatched(String station);

    /** What the watch on the station has seen, in order of time. It needs positions. */
    List<StationFault> seenAt(String station);

    /** Likewise, but without the changes of scale, which are not the station's fault. */
    default List<StationFault> faultsOf(String station) {
        return seenAt(station).stream().filter(fault -> !fault.isOfScale()).toList();
    }
}
