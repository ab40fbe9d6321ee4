package org.blr.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.blr.base.support.Positions;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.simulation.SimulatedSession.Observed;

/**
 * The covariance and the datum-free normal equations of a simulated session, in metres. Source coordinates follow
 * the stations' and fill both matrices, as in a real file, without changing any length or its sigma.
 */
final class SessionMatrices {
    private static final double MM2_PER_M2 = 1e6;
    private static final double SOURCE_SIGMA_RAD = 1e-9;
    private static final double COMMON_SHIFT_M = 1e-3;

    private final List<Observed> stations;
    private final int coordinates;
    private final double[] pattern;

    SessionMatrices(SimulatedSession session, int parameters) {
        stations = session.stations();
        coordinates = 3 * stations.size();
        pattern = new Random(session.name().hashCode())
                .doubles(Math.max(parameters, coordinates), -1, 1)
                .toArray();
    }

    int size() {
        return pattern.length;
    }

    /** The stations' own errors, and one translation that is common to all and moves the sources too. */
    double covariance(int row, int column) {
        double own = row == column ? SOURCE_SIGMA_RAD * SOURCE_SIGMA_RAD : 0;
        return (Math.max(row, column) < coordinates ? local(row, column, 2) / MM2_PER_M2 : own)
                + common(row) * common(column);
    }

    private double common(int index) {
        return index < coordinates ? COMMON_SHIFT_M * pattern[index % 3] : SOURCE_SIGMA_RAD * pattern[index];
    }

    private double local(int row, int column, int power) {
        return row / 3 == column / 3
                ? stations.get(row / 3)
                        .product(SimulatedSession.AXES.get(row % 3), SimulatedSession.AXES.get(column % 3), power)
                : 0;
    }

    /** The lower triangle, followed by one more row that is the right side. */
    double[][] normalEquations() {
        double[][] helmert = whitenedHelmert();
        double[][] normal = SemidefiniteSolver.triangle(size() + 1);
        double[] coupling = new double[size()];
        for (int i = 0; i < coordinates; i++) {
            for (int j = 0; j <= i; j++) {
                normal[i][j] = local(i, j, -2) * MM2_PER_M2 - SemidefiniteSolver.dot(helmert[i], helmert[j]);
            }
        }
        multiply(normal, pattern, coupling, coordinates);
        // One more observation ties all parameters together. An unknown of its own takes it up whole.
        Arrays.setAll(coupling, i -> i < coordinates ? COMMON_SHIFT_M * coupling[i] : pattern[i] / SOURCE_SIGMA_RAD);
        for (int i = 0; i < size() && size() > coordinates; i++) {
            for (int j = 0; j <= i; j++) {
                normal[i][j] += coupling[i] * coupling[j]
                        + (i == j && i > coordinates ? 1 / (SOURCE_SIGMA_RAD * SOURCE_SIGMA_RAD) : 0);
            }
        }
        double[] shift = new double[size()];
        Arrays.setAll(
                shift,
                i -> i < coordinates
                        ? stations.get(i / 3)
                                .position()
                                .minus(stations.get(i / 3).apriori())
                                .toArray()[i % 3]
                        : 0);
        multiply(normal, shift, normal[size()], size());
        return normal;
    }

    /** Rows whose dot products are the part of the weights that a translation or rotation of the whole network takes up. */
    private double[][] whitenedHelmert() {
        double[][] motions = new double[coordinates][];
        Arrays.setAll(motions, i -> Positions.rigidMotions(stations.get(i / 3).apriori(), i % 3));
        double[][] weighted = new double[coordinates][6];
        double[][] normal = SemidefiniteSolver.triangle(6);
        for (int i = 0; i < coordinates; i++) {
            for (int k = 0; k < 6; k++) {
                for (int j = i - i % 3; j < i - i % 3 + 3; j++) {
                    weighted[i][k] += local(i, j, -2) * MM2_PER_M2 * motions[j][k];
                }
                for (int m = 0; m <= k; m++) {
                    normal[k][m] += weighted[i][k] * motions[i][m];
                }
            }
        }
        SemidefiniteSolver solver = new SemidefiniteSolver(normal, 1e-12);
        return Arrays.stream(weighted)
                .map(row -> solver.project(row).whitened())
                .toArray(double[][]::new);
    }

    private static void multiply(double[][] lower, double[] vector, double[] product, int size) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                product[i] += lower[Math.max(i, j)][Math.min(i, j)] * vector[j];
            }
        }
    }
}
