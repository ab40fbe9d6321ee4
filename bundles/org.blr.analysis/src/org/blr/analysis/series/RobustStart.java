package org.blr.analysis.series;

import java.util.Arrays;
import org.blr.numerics.Median;
import org.blr.results.series.Design;

/** A first fit of levels and rate by medians, which blunders cannot move while they are well under half of a series. */
public final class RobustStart {
    /** Each value is paired with this many others at most, so that the work is linear in the values. */
    private static final int MOST_PARTNERS = 15;

    /** So many values of a level tell its rate well enough for a start. */
    private static final int MOST_SAMPLED = 200;

    private final double[] epochsMjd;
    private final double[] valuesMm;

    /** The index at which each level starts, and the end of the last. */
    private final int[] edges;

    private RobustStart(Design design, double[] epochsMjd, double[] valuesMm) {
        this.epochsMjd = epochsMjd;
        this.valuesMm = valuesMm;
        edges = new int[design.stepsMjd().length + 2];
        for (int i = 0; i < epochsMjd.length; i++) {
            edges[design.level(epochsMjd[i]) + 1] = i + 1;
        }
    }

    /** In each level, at least one residual is zero. */
    public static double[] residualsMm(Design design, double[] epochsMjd, double[] valuesMm) {
        RobustStart start = new RobustStart(design, epochsMjd, valuesMm);
        return start.aboutLevels(design.linear() ? start.rateMmPerDay() : 0);
    }

    /** Siegel's repeated median of the slopes within levels. */
    private double rateMmPerDay() {
        double[] medians = new double[epochsMjd.length];
        double[] slopes = new double[MOST_PARTNERS];
        int count = 0;
        for (int level = 1; level < edges.length; level++) {
            int from = edges[level - 1];
            int stride = Math.ceilDiv(edges[level] - from, MOST_SAMPLED);
            for (int i = from; i < edges[level]; i += stride) {
                int partners = sortSlopes(i, from, edges[level], slopes);
                if (partners > 0) {
                    medians[count++] = (slopes[(partners - 1) / 2] + slopes[partners / 2]) / 2;
                }
            }
        }
        return count == 0 ? 0 : Median.of(Arrays.copyOf(medians, count));
    }

    /**
     * Fills in a value's slopes in ascending order, and returns their number. The partners are evenly spread, and differ
     * from one value to the next.
     */
    private int sortSlopes(int index, int from, int to, double[] slopes) {
        int stride = Math.ceilDiv(to - from, MOST_PARTNERS);
        int count = 0;
        for (int other = from + index % stride; other < to; other += stride) {
            double days = epochsMjd[other] - epochsMjd[index];
            if (days != 0) {
                double slope = (valuesMm[other] - valuesMm[index]) / days;
                int at = count++;
                for (; at > 0 && slopes[at - 1] > slope; at--) {
                    slopes[at] = slopes[at - 1];
                }
                slopes[at] = slope;
            }
        }
        return count;
    }

    private double[] aboutLevels(double rateMmPerDay) {
        double[] residualsMm = new double[valuesMm.length];
        Arrays.setAll(residualsMm, i -> valuesMm[i] - valuesMm[0] - rateMmPerDay * (epochsMjd[i] - epochsMjd[0]));
        boolean hasSteps = edges.length > 2;
        double medianMm = hasSteps ? Median.of(residualsMm) : Double.NaN;
        for (int level = 1; level < edges.length; level++) {
            double[] middleMm = Median.middleTwo(Arrays.copyOfRange(residualsMm, edges[level - 1], edges[level]));
            double lowerMm = middleMm[0];
            double upperMm = middleMm[1];
            double overallMm = hasSteps ? medianMm : (lowerMm + upperMm) / 2;
            // Of two values alone between breaks, only the rest of the series can tell which is the blunder.
            double levelMm = Math.abs(lowerMm - overallMm) <= Math.abs(upperMm - overallMm) ? lowerMm : upperMm;
            for (int i = edges[level - 1]; i < edges[level]; i++) {
                residualsMm[i] -= levelMm;
            }
        }
        return residualsMm;
    }
}
