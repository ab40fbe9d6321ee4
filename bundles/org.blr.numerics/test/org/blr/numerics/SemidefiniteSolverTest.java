package org.blr.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SemidefiniteSolverTest {
    /** The covariance of a random walk, min(i, j), has determinant one. The sizes leave every remainder of four. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 6, 7, 8, 9, 41})
    void solvesADenseMatrixOfAnySize(int size) {
        double[] truth = IntStream.range(0, size).mapToDouble(Math::cos).toArray();
        double[][] lower = SemidefiniteSolver.triangle(size);
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                lower[Math.max(i, j)][Math.min(i, j)] = 1 + Math.min(i, j);
                right[i] += (1 + Math.min(i, j)) * truth[j];
            }
        }
        SemidefiniteSolver solver = new SemidefiniteSolver(lower, 1e-13);
        assertEquals(size, solver.rank());
        assertEquals(0, solver.logDeterminant(), 1e-10);
        assertArrayEquals(truth, solver.solve(right), 1e-10);
    }

    /** The inverse of a random walk's covariance sums the squares of a function's increments. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void givesTheVariancesOfManyFunctions(int size) {
        double[][] lower = SemidefiniteSolver.triangle(size);
        double[][] gradients = new double[size][5];
        double[] expected = new double[5];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] = 1 + j;
            }
            for (int k = 0; k < expected.length; k++) {
                gradients[i][k] = Math.cos(i * k + k);
                expected[k] += Math.pow(gradients[i][k] - (i == 0 ? 0 : gradients[i - 1][k]), 2);
            }
        }
        assertArrayEquals(expected, new SemidefiniteSolver(lower, 1e-13).variances(gradients), 1e-10);
    }
}
