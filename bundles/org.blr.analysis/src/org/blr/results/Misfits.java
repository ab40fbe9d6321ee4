package org.blr.results;

import java.util.List;
import org.blr.numerics.Median;
import org.blr.results.series.PointStatus;

/**
 * How far off each station was in each session.
 *
 * @param fromPositions whether a size is that of a position's residual in 3-D, or else the median of a station's lengths'
 * @param stations the worst first
 */
public record Misfits(boolean fromPositions, List<OfStation> stations) {
    /**
     * @param session its index in the solution
     * @param sizeMm the residual, less what an unusually large formal error excuses
     * @param status USED, or why it does not count
     */
    public record Misfit(int session, double residualMm, double sizeMm, PointStatus status) {}

    /** @param sessions in order of time */
    public record OfStation(String station, List<Misfit> sessions) {}

    /** The median size of those that count: NaN if there are none. */
    public double usualMm() {
        double[] sizesMm = stations.stream()
                .flatMap(station -> station.sessions.stream())
                .filter(misfit -> misfit.status == PointStatus.USED)
                .mapToDouble(Misfit::sizeMm)
                .toArray();
        return sizesMm.length == 0 ? Double.NaN : Median.of(sizesMm);
    }
}
