package org.blr.base.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blr.base.Position;

/**
 * Positions with their joint covariance.
 *
 * @param covarianceMm2 at least the lower triangle, in which station i has the rows 3i to 3i + 2
 */
public record JointPositions(List<Position> positions, double[][] covarianceMm2) {
    private static final int RIGID_MOTIONS = 6;

    /** A sigma of zero would mean that the station was held fixed. */
    private static final double LEAST_VARIANCE_MM2 = 1e-12;

    public double lengthMm(int first, int second) {
        return 1000 * positions.get(second).minus(positions.get(first)).normM();
    }

    public double sigmaMm(int first, int second) {
        double[] unit = positions.get(second).minus(positions.get(first)).unit().toArray();
        double varianceMm2 = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                varianceMm2 += unit[i]
                        * unit[j]
                        * (at(3 * first + i, 3 * first + j)
                                + at(3 * second + i, 3 * second + j)
                                - 2 * at(3 * second + i, 3 * first + j));
            }
        }
        return Math.sqrt(varianceMm2);
    }

    /** The sigmas of each station's X, Y and Z, less what a translation and a rotation of the whole network account for. */
    public double[][] sigmasWithoutDatumMm() {
        int size = 3 * positions.size();
        double[][] motions = orthonormalMotions(positions).toArray(double[][]::new);
        double[][] spread = new double[motions.length][];
        Arrays.setAll(spread, k -> times(motions[k]));
        double[][] datum = new double[motions.length][motions.length];
        for (int k = 0; k < datum.length; k++) {
            for (int m = 0; m < datum.length; m++) {
                datum[k][m] = dot(motions[k], spread[m]);
            }
        }
        double[][] sigmasMm = new double[positions.size()][3];
        for (int i = 0; i < size; i++) {
            double varianceMm2 = at(i, i);
            for (int k = 0; k < datum.length; k++) {
                varianceMm2 -= 2 * motions[k][i] * spread[k][i];
                for (int m = 0; m < datum.length; m++) {
                    varianceMm2 += motions[k][i] * datum[k][m] * motions[m][i];
                }
            }
            sigmasMm[i / 3][i % 3] = Math.sqrt(Math.max(LEAST_VARIANCE_MM2, varianceMm2));
        }
        return sigmasMm;
    }

    /** The translations and rotations of a network, by Gram and Schmidt's process. Two stations have only five, since a rotation about their baseline moves neither. */
    public static List<double[]> orthonormalMotions(List<Position> positions) {
        double[][] motions = new double[RIGID_MOTIONS][3 * positions.size()];
        for (int i = 0; i < 3 * positions.size(); i++) {
            double[] changes = Positions.rigidMotions(positions.get(i / 3), i % 3);
            for (int k = 0; k < RIGID_MOTIONS; k++) {
                motions[k][i] = changes[k];
            }
        }
        List<double[]> basis = new ArrayList<>();
        for (double[] motion : motions) {
            for (double[] earlier : basis) {
                double overlap = dot(motion, earlier);
                Arrays.setAll(motion, i -> motion[i] - overlap * earlier[i]);
            }
            double norm = Math.sqrt(dot(motion, motion));
            if (norm > 1e-9) {
                Arrays.setAll(motion, i -> motion[i] / norm);
                basis.add(motion);
            }
        }
        return basis;
    }

    private double[] times(double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            double[] row = covarianceMm2[i];
            double sum = row[i] * vector[i];
            for (int j = 0; j < i; j++) {
                sum += row[j] * vector[j];
                product[j] += row[j] * vector[i];
            }
            product[i] += sum;
        }
        return product;
    }

    private double at(int row, int column) {
        return covarianceMm2[Math.max(row, column)][Math.min(row, column)];
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
