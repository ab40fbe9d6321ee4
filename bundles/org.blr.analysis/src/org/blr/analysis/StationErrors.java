package org.blr.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;

/**
 * One station in a fit of the stations model.
 *
 * @param separable whether its baselines tell the horizontal error from the vertical
 */
public record StationErrors(String station, Estimate horizontal, Estimate vertical, boolean separable) {
    public static final String MODEL = "stations";

    /** Past this, the two errors are correlated by more than 0.99. */
    private static final double MOST_INFLATION = 50;

    /** In order of name. */
    static List<StationErrors> of(Fit fit) {
        List<String> stations = fit.data().network().stations();
        return IntStream.range(0, stations.size())
                .mapToObj(i -> {
                    Estimate horizontal = fit.estimates().get(2 * i);
                    Estimate vertical = fit.estimates().get(2 * i + 1);
                    return new StationErrors(
                            stations.get(i),
                            horizontal,
                            vertical,
                            Math.max(horizontal.inflation(), vertical.inflation()) < MOST_INFLATION);
                })
                .toList();
    }
}
