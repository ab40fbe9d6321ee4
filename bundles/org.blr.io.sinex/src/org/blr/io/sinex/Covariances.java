package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blr.base.support.JointPositions;
import org.blr.io.sinex.ParameterList.Coordinates;

/** Takes the stations' covariance from a matrix in any of its three forms. */
final class Covariances {
    private static final double MM2_PER_M2 = 1e6;

    private Covariances() {}

    /**
     * @param parameters how many the matrix has
     * @param varianceFactor of the solution. Covariances and correlations have it already, but INFO has not.
     */
    static SolvedStations of(List<SessionStation> stations, MatrixBlock matrix, int parameters, double varianceFactor)
            throws UnsolvableException {
        if (matrix.form == MatrixBlock.Form.INFO) {
            if (Double.isNaN(varianceFactor)) {
                throw new UnsolvableException("it needs the VARIANCE FACTOR, which is not a positive number");
            }
            return new NormalEquations(stations, matrix, parameters, index -> false)
                    .solve(SessionStation.positionsOf(stations), index -> 0, varianceFactor);
        }
        List<Coordinates> triples = new ArrayList<>();
        stations.forEach(station -> triples.add(station.coordinates()));
        stations.forEach(station -> station.velocity().ifPresent(triples::add));
        double[][] lowerMm2 = covarianceMm2(triples, matrix, parameters);
        moveToEpoch(lowerMm2, stations);
        return new SolvedStations(
                new JointPositions(SessionStation.positionsOf(stations), Arrays.copyOf(lowerMm2, 3 * stations.size())),
                Optional.empty(),
                0);
    }

    private static double[][] covarianceMm2(List<Coordinates> triples, MatrixBlock matrix, int parameters) {
        int[] rowOfIndex = new int[parameters + 1];
        Arrays.fill(rowOfIndex, -1);
        int rows = 3 * triples.size();
        for (int row = 0; row < rows; row++) {
            rowOfIndex[triples.get(row / 3).indices()[row % 3]] = row;
        }
        double[][] lower = matrix.lowerTriangle(rowOfIndex, rows);
        double[] scale = new double[rows];
        Arrays.fill(scale, 1);
        for (int i = 0; i < rows; i++) {
            if (matrix.form == MatrixBlock.Form.CORR) {
                // The diagonal of a correlation matrix holds the standard deviations.
                scale[i] = lower[i][i] == 1 ? triples.get(i / 3).sigmas()[i % 3] : lower[i][i];
                lower[i][i] = 1;
            }
            for (int j = 0; j <= i; j++) {
                lower[i][j] *= MM2_PER_M2 * scale[i] * scale[j];
            }
        }
        return lower;
    }

    /** The rows of the velocities follow those of all positions. */
    private static void moveToEpoch(double[][] lower, List<SessionStation> stations) {
        int velocityRow = 3 * stations.size();
        for (int row = 0; row < 3 * stations.size(); row++) {
            SessionStation station = stations.get(row / 3);
            if (station.velocity().isPresent()) {
                Triangles.addRowAndColumn(lower, row, velocityRow++, station.years());
            }
        }
    }
}
