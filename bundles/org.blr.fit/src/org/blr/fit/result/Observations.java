package org.blr.fit.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blr.fit.Baseline;
import org.blr.fit.Network;
import org.blr.fit.Quantity;
import org.blr.fit.Site;

/**
 * One row per baseline, in columns. A value that is not known is NaN.
 *
 * @param sites in alphabetical order; empty if the input names none
 * @param chiSquare the sum of squared residuals over their formal variances, which only ranking needs
 */
public record Observations(
        List<Site> sites,
        Baseline[] baselines,
        double[] wrmsMm,
        double[] formalMm,
        double[] degreesOfFreedom,
        double[] chiSquare) {

    /** Columns of NaN, to be filled before they are shared. */
    public static Observations blank(List<Site> sites, Baseline[] baselines) {
        double[] unknown = new double[baselines.length];
        Arrays.fill(unknown, Double.NaN);
        return new Observations(sites, baselines, unknown, unknown.clone(), unknown.clone(), unknown.clone());
    }

    public Network network() {
        return new Network(sites.stream().map(Site::name).toList());
    }

    /** Negative for a station that is not among them. */
    int indexOf(String station) {
        return Collections.binarySearch(sites, new Site(station, Optional.empty()), Comparator.comparing(Site::name));
    }

    public int size() {
        return baselines.length;
    }

    public double observedMm(Quantity quantity, int row) {
        return quantity == Quantity.FORMAL ? formalMm[row] : wrmsMm[row];
    }

    /** The variance that is added to the model's before it is compared with the observed value. */
    public double floorMm2(Quantity quantity, int row) {
        return quantity == Quantity.UNMODELLED ? formalMm[row] * formalMm[row] : 0;
    }

    /** A scatter of exactly zero would get infinite weight, so it counts as unknown. */
    public boolean isUsable(Quantity quantity, int row) {
        return observedMm(quantity, row) > 0 && floorMm2(quantity, row) >= 0;
    }

    public int[] usableRows(Quantity quantity) {
        int[] rows = new int[size()];
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (isUsable(quantity, row)) {
                rows[count++] = row;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }
}
