package org.blr.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;

/**
 * One station in a fit of the stations model.
 *
 * @param shareMm what it adds to its own baselines, by which stations are ranked
 * @param separable whether its baselines tell the horizontal error from the vertical
 */
public record StationErrors(
        String station, int baselines, Estimate horizontal, Estimate vertical, double shareMm, boolean separable) {
    public static final String MODEL = "stations";

    /** Past this, the two errors are correlated by more than 0.99. */
    private static final double MOST_INFLATION = 50;

    /** The worst first. */
    public static List<StationErrors> of(Fit fit) {
        List<String> stations = fit.data().network().stations();
        int[] counts = new int[stations.size()];
        double[] shares = new double[stations.size()];
        for (int row : fit.data().usableRows(fit.quantity())) {
            Baseline baseline = fit.data().baselines()[row];
            for (int station : new int[] {baseline.station1(), baseline.station2()}) {
                counts[station]++;
                shares[station] += baseline.verticalShare();
            }
        }
        List<StationErrors> all = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            Estimate horizontal = fit.estimates().get(2 * i);
            Estimate vertical = fit.estimates().get(2 * i + 1);
            // On its own baselines the sum is well determined even where its two parts are not.
            double share = shares[i] / counts[i];
            double shareMm = Math.sqrt(Math.pow(fit.parameters()[2 * i], 2) * (1 - share)
                    + Math.pow(fit.parameters()[2 * i + 1], 2) * share);
            all.add(new StationErrors(
                    stations.get(i),
                    counts[i],
                    horizontal,
                    vertical,
                    shareMm,
                    Math.max(horizontal.inflation(), vertical.inflation()) < MOST_INFLATION));
        }
        all.sort(Comparator.comparingDouble(station -> Double.isNaN(station.shareMm()) ? 1 : -station.shareMm()));
        return all;
    }
}
