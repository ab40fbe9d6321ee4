package org.blr.results.offsets;

import java.util.List;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;

/**
 * How a solution's positions differ from a reference's, beyond a translation and a rotation.
 *
 * @param stations what one Helmert transformation leaves of each, the most significant first
 * @param sessionScales in order of time, without the error that all share
 * @param blunders how many positions were left out as such
 * @param untiedSessions how many were left out because they share too few stations with the rest
 * @param unsteady the stations that lie far from their mean too often, or too long, for those to be blunders
 */
public record NetworkOffsets(
        List<StationOffset> stations,
        Measured scalePpb,
        List<SessionScale> sessionScales,

        int blunders,
        int untiedSessions,
        List<String> unsteady) {}
