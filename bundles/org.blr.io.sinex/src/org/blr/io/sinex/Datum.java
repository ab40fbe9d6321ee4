package org.blr.io.sinex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.JointPositions;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Gives normal equations the part of a datum that they lack. A condition on a translation or rotation that they determine
 * themselves would pull against them and strain the network.
 */
final class Datum {
    /** Solve's free motions keep 2e-8 of a coordinate's weight, and a constraint of one metre gives about 1e-5. */
    private static final double FREE_SHARE = 1e-6;

    /** Equations with few digits show their noise by weights below zero. As much lies above it. */
    private static final double NOISE_MARGIN = 10;

    private Datum() {}

    /**
     * @param normal of the stations alone, all else being eliminated
     * @param weight that of a coordinate. The conditions only fill the rank defect, so more would just cost digits.
     * @return how many conditions were added
     */
    static int complete(double[][] normal, List<Position> positions, double weight) {
        List<double[]> free = freeMotions(normal, JointPositions.orthonormalMotions(positions), weight);
        for (double[] motion : free) {
            for (int i = 0; i < normal.length; i++) {
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += weight * motion[i] * motion[j];
                }
            }
        }
        return free.size();
    }

    /** The combinations of rigid motions that lie in the null space. */
    private static List<double[]> freeMotions(double[][] normal, List<double[]> motions, double weight) {
        double[][] shares = new double[motions.size()][motions.size()];
        double squares = 0;
        for (int k = 0; k < shares.length; k++) {
            double[] resistance = Triangles.times(normal, motions.get(k));
            for (int m = 0; m <= k; m++) {
                shares[k][m] = SemidefiniteSolver.dot(resistance, motions.get(m)) / weight;
                shares[m][k] = shares[k][m];
                squares += 2 * shares[k][m] * shares[k][m];
            }
        }
        if (!(Math.sqrt(squares) > FREE_SHARE) || Double.isInfinite(squares)) {
            return motions;
        }
        EigenDecompositionSymmetric parts = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(shares));
        double noise =
                -NOISE_MARGIN * Arrays.stream(parts.getEigenvalues()).min().orElseThrow();
        return IntStream.range(0, shares.length)
                .filter(k -> parts.getEigenvalue(k) < Math.max(FREE_SHARE, noise))
                .mapToObj(k -> combine(motions, parts.getEigenvector(k).toArray()))
                .toList();
    }

    private static double[] combine(List<double[]> motions, double[] amounts) {
        double[] sum = new double[motions.getFirst().length];
        for (int k = 0; k < amounts.length; k++) {
            Vectors.add(sum, amounts[k], motions.get(k));
        }
        return sum;
    }
}
