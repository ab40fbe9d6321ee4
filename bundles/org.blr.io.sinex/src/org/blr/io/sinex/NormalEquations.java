package org.blr.io.sinex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.JointPositions;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.SemidefiniteSolver.Projection;

/** Solves normal equations for the stations' positions at the epoch of the data, leaving every other parameter free. */
final class NormalEquations {
    /** Equations written with 15 digits hold their rank defect to the first share of the diagonal; some have fewer. */
    private static final double[] RANK_TOLERANCES = {1e-11, 1e-9, 1e-8};

    private static final double MM2_PER_M2 = 1e6;

    private final List<SessionStation> stations;
    private final int[] rowOfIndex;

    /** How many rows come before those of the stations' coordinates. */
    private final int others;

    private final double[][] normal;

    /** @param held the indices of the parameters that stay at their a priori values */
    NormalEquations(List<SessionStation> stations, MatrixBlock matrix, int parameters, IntPredicate held)
            throws UnsolvableException {
        UnsolvableException.checkSize(matrix, parameters);
        this.stations = stations;
        int[] coordinates = stations.stream()
                .flatMapToInt(station -> Arrays.stream(station.coordinates().indices()))
                .toArray();
        BitSet isCoordinate = new BitSet();
        Arrays.stream(coordinates).forEach(isCoordinate::set);
        rowOfIndex = new int[parameters + 1];
        rowOfIndex[0] = -1;
        int rows = 0;
        for (int index = 1; index <= parameters; index++) {
            rowOfIndex[index] = held.test(index) || isCoordinate.get(index) ? -1 : rows++;
        }
        others = rows;
        for (int index : coordinates) {
            rowOfIndex[index] = rows++;
        }
        normal = matrix.lowerTriangle(rowOfIndex, rows);
    }

    /**
     * Uses the equations up.
     *
     * @param apriori the stations' positions at the epoch of the data, to which the solution is added
     * @param rightSide by the file's index
     */
    SolvedStations solve(List<Position> apriori, IntToDoubleFunction rightSide, double varianceFactor)
            throws UnsolvableException {
        double[] right = new double[normal.length];
        for (int index = 1; index < rowOfIndex.length; index++) {
            if (rowOfIndex[index] >= 0) {
                right[rowOfIndex[index]] = rightSide.applyAsDouble(index);
            }
        }
        moveToEpoch(right);
        double weight = usualWeight();
        for (double tolerance : RANK_TOLERANCES) {
            SemidefiniteSolver eliminated = new SemidefiniteSolver(Arrays.copyOf(normal, others), tolerance);
            double[] reducedRight = Arrays.copyOfRange(right, others, right.length);
            double[][] reduced = reduce(eliminated, right, reducedRight, tolerance);
            int conditions = Datum.complete(reduced, apriori, weight);
            SemidefiniteSolver solver = new SemidefiniteSolver(reduced, tolerance);
            if (!eliminated.isIndefinite() && !solver.isIndefinite()) {
                List<Position> positions = shifted(apriori, solver.solve(reducedRight));
                List<Projection> unknowns = IntStream.range(0, reduced.length)
                        .mapToObj(solver::projectUnknown)
                        .toList();
                return new SolvedStations(
                        new JointPositions(
                                positions, products(unknowns, Projection::whitened, MM2_PER_M2 * varianceFactor)),
                        solver.rank() == reduced.length
                                ? Optional.empty()
                                : Optional.of(new JointPositions(
                                        positions, products(unknowns, Projection::undetermined, weight))),
                        conditions);
            }
        }
        throw new UnsolvableException("it is not positive semidefinite");
    }

    /** The median, since one station that is held tightly would make a mean dwarf what the data say. */
    private double usualWeight() {
        double[] weights = IntStream.range(others, normal.length)
                .mapToDouble(row -> normal[row][row])
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        return weights.length == 0 ? 0 : weights[(weights.length - 1) / 2];
    }

    /** Puts x(t) − v·Δt for each coordinate that has a velocity, so that the unknown is the position at the epoch. */
    private void moveToEpoch(double[] right) {
        for (int row = others; row < normal.length; row++) {
            SessionStation station = stations.get((row - others) / 3);
            if (station.velocity().isPresent()) {
                int velocityRow = rowOfIndex[station.velocity().get().indices()[(row - others) % 3]];
                Triangles.addRowAndColumn(normal, velocityRow, row, -station.years());
                right[velocityRow] -= station.years() * right[row];
            }
        }
    }

    /** Eliminates the other parameters from the stations' rows, and from their right side. */
    private double[][] reduce(SemidefiniteSolver eliminated, double[] right, double[] reducedRight, double tolerance) {
        double[] whitenedRight = eliminated.project(right).whitened();
        double[][] coupling = new double[reducedRight.length][];
        double[][] reduced = SemidefiniteSolver.triangle(reducedRight.length);
        for (int i = 0; i < reduced.length; i++) {
            double[] row = normal[others + i];
            coupling[i] = eliminated.project(row).whitened();
            reducedRight[i] -= SemidefiniteSolver.dot(coupling[i], whitenedRight);
            for (int j = 0; j <= i; j++) {
                reduced[i][j] = row[others + j] - SemidefiniteSolver.dot(coupling[i], coupling[j]);
            }
            // Where the other parameters absorb a coordinate, only rounding is left of its weight.
            if (Math.abs(reduced[i][i]) < tolerance * row[others + i]) {
                reduced[i][i] = 0;
            }
        }
        return reduced;
    }

    private static List<Position> shifted(List<Position> apriori, double[] shiftM) {
        return IntStream.range(0, apriori.size())
                .mapToObj(i -> apriori.get(i).plus(new Position(shiftM[3 * i], shiftM[3 * i + 1], shiftM[3 * i + 2])))
                .toList();
    }

    private static double[][] products(List<Projection> unknowns, Function<Projection, double[]> part, double factor) {
        double[][] lower = SemidefiniteSolver.triangle(unknowns.size());
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] = factor * SemidefiniteSolver.dot(part.apply(unknowns.get(i)), part.apply(unknowns.get(j)));
            }
        }
        return lower;
    }
}
