package org.blr.io.sinex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.io.sinex.ParameterList.Coordinates;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.SemidefiniteSolver.Projection;

/**
 * Positions with their joint covariance. Station i has the rows 3i to 3i + 2 of each lower triangle.
 *
 * @param undetermined what the equations leave open, as a share of each coordinate's weight; null if nothing
 */
record StationCovariance(List<Position> positions, double[][] covarianceM2, double[][] undetermined) {
    /** Equations written with 15 digits hold their rank defect to the first share of the diagonal; some have fewer. */
    private static final double[] RANK_TOLERANCES = {1e-11, 1e-9, 1e-8};

    private static final double NEGLIGIBLY_OPEN = 1e-6;

    static StationCovariance ofEstimates(List<Coordinates> stations, SinexDocument document)
            throws UnsolvableException {
        MatrixBlock matrix = document.covariance;
        List<Position> positions = stations.stream().map(Coordinates::position).toList();
        int[] indices = indicesOf(stations);
        int size = document.estimates.size();
        if (matrix.form == MatrixBlock.Form.INFO) {
            UnsolvableException.checkSize(matrix, size);
            double[][] information =
                    matrix.lowerTriangle(IntStream.rangeClosed(-1, size - 1).toArray(), size);
            return ofInverse(
                    positions,
                    information,
                    factorise(information),
                    Arrays.stream(indices).map(index -> index - 1).toArray());
        }
        int[] rowOfIndex = new int[size + 1];
        Arrays.fill(rowOfIndex, -1);
        IntStream.range(0, indices.length).forEach(row -> rowOfIndex[indices[row]] = row);
        double[][] lower = matrix.lowerTriangle(rowOfIndex, indices.length);
        if (matrix.form == MatrixBlock.Form.CORR) {
            // The diagonal of a correlation matrix holds the standard deviations.
            double[] sigmas = IntStream.range(0, lower.length)
                    .mapToDouble(i -> lower[i][i] == 1 ? stations.get(i / 3).sigmas()[i % 3] : lower[i][i])
                    .toArray();
            for (int i = 0; i < lower.length; i++) {
                for (int j = 0; j <= i; j++) {
                    lower[i][j] = (i == j ? 1 : lower[i][j]) * sigmas[i] * sigmas[j];
                }
            }
        }
        return new StationCovariance(positions, lower, null);
    }

    static int[] indicesOf(List<Coordinates> stations) {
        return stations.stream()
                .flatMapToInt(station -> Arrays.stream(station.indices()))
                .toArray();
    }

    static SemidefiniteSolver factorise(double[][] normal) throws UnsolvableException {
        for (double tolerance : RANK_TOLERANCES) {
            SemidefiniteSolver solver = new SemidefiniteSolver(normal, tolerance);
            if (!solver.isIndefinite()) {
                return solver;
            }
        }
        throw new UnsolvableException("it is not positive semidefinite");
    }

    /** @param rows those of the stations' coordinates in the normal matrix */
    static StationCovariance ofInverse(
            List<Position> positions, double[][] normal, SemidefiniteSolver solver, int[] rows) {
        List<Projection> projections =
                Arrays.stream(rows).mapToObj(solver::projectUnknown).toList();
        double weight =
                Arrays.stream(rows).mapToDouble(row -> normal[row][row]).max().orElse(0);
        double[][] covariance = SemidefiniteSolver.triangle(rows.length);
        double[][] open = SemidefiniteSolver.triangle(rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = SemidefiniteSolver.dot(
                        projections.get(i).whitened(), projections.get(j).whitened());
                open[i][j] = weight
                        * SemidefiniteSolver.dot(
                                projections.get(i).undetermined(),
                                projections.get(j).undetermined());
            }
        }
        return new StationCovariance(positions, covariance, open);
    }

    double lengthMm(int first, int second) {
        return 1000 * positions.get(second).minus(positions.get(first)).normM();
    }

    double sigmaMm(int first, int second) {
        return 1000 * Math.sqrt(alongBaseline(covarianceM2, first, second));
    }

    boolean determines(int first, int second) {
        return undetermined == null || !(alongBaseline(undetermined, first, second) > NEGLIGIBLY_OPEN);
    }

    /** gᵀMg with g = (−u, u), for first &lt; second. */
    private double alongBaseline(double[][] lower, int first, int second) {
        double[] unit = positions.get(second).minus(positions.get(first)).unit().toArray();
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                int high = Math.max(i, j);
                int low = Math.min(i, j);
                sum += unit[i]
                        * unit[j]
                        * (lower[3 * first + high][3 * first + low]
                                + lower[3 * second + high][3 * second + low]
                                - 2 * lower[3 * second + i][3 * first + j]);
            }
        }
        return sum;
    }
}
