package org.blr.io.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.numerics.SemidefiniteSolver;

/** Finds a point from its distances to known ones. */
final class Trilateration {
    static final int LEAST_RANGES = 4;

    private static final int REFINEMENTS = 6;
    private static final double RANK_TOLERANCE = 1e-13;

    /** Listings round to 0.01 mm. A network that magnifies this more than a hundred times does not place the point. */
    private static final double MOST_MAGNIFICATION = 100;

    private static final double LARGEST_MISFIT_M = 1e-3;

    record Range(Position from, double lengthM) {}

    private Trilateration() {}

    /** Empty if the ranges are too few, lie badly or contradict each other. */
    static Optional<Position> locate(List<Range> ranges) {
        if (ranges.size() < LEAST_RANGES) {
            return Optional.empty();
        }
        Position point = intersectPlanes(ranges);
        Equations step = new Equations();
        for (int round = 0; round < REFINEMENTS; round++) {
            step = new Equations();
            for (Range range : ranges) {
                Position offset = point.minus(range.from());
                step.add(offset.unit(), range.lengthM() - offset.normM());
            }
            point = point.plus(step.solve());
        }
        Position found = point;
        boolean fits = ranges.stream()
                .allMatch(range -> Math.abs(found.minus(range.from()).normM() - range.lengthM()) < LARGEST_MISFIT_M);
        return fits && Math.sqrt(step.variance()) < MOST_MAGNIFICATION ? Optional.of(found) : Optional.empty();
    }

    /** Two spheres meet in a plane, so the start needs no guess. */
    private static Position intersectPlanes(List<Range> ranges) {
        Range first = ranges.getFirst();
        Equations planes = new Equations();
        for (Range range : ranges.subList(1, ranges.size())) {
            Position apart = range.from().minus(first.from());
            double squares =
                    apart.dot(apart) + (first.lengthM() - range.lengthM()) * (first.lengthM() + range.lengthM());
            planes.add(apart.unit(), squares / (2 * apart.normM()));
        }
        return first.from().plus(planes.solve());
    }

    /** Least squares for a vector whose components along some directions are known. */
    private static final class Equations {
        private final double[][] normal = SemidefiniteSolver.triangle(3);
        private final double[] right = new double[3];

        void add(Position direction, double componentM) {
            double[] row = direction.toArray();
            for (int i = 0; i < 3; i++) {
                right[i] += row[i] * componentM;
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += row[i] * row[j];
                }
            }
        }

        Position solve() {
            double[] solution = new SemidefiniteSolver(normal, RANK_TOLERANCE).solve(right);
            return new Position(solution[0], solution[1], solution[2]);
        }

        /** Of the three components together, where each equation has a variance of one. */
        double variance() {
            SemidefiniteSolver solver = new SemidefiniteSolver(normal, RANK_TOLERANCE);
            return solver.rank() < 3
                    ? Double.POSITIVE_INFINITY
                    : IntStream.range(0, 3)
                            .mapToDouble(axis -> solver.projectUnknown(axis).variance())
                            .sum();
        }
    }
}
