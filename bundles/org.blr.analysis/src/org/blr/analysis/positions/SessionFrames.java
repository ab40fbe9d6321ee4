package org.blr.analysis.positions;

import org.blr.findings.LocalAxis;
import org.blr.numerics.SemidefiniteSolver;

/**
 * The weighted fit of each session's own frame to a field. There are many sessions, and they are fitted many times, so
 * their small symmetric matrices are plain arrays that hold a lower triangle row by row.
 */
final class SessionFrames {
    /** A parameter is dependent once the others explain all but this share of its diagonal. */
    private static final double RANK_TOLERANCE = 1e-12;

    private final Stack stack;
    private final double[][] partials;
    private final double[] variancesMm2;
    private final int size;
    private final int triangle;
    /** The inverse normal matrix of each slot in turn. */
    private final double[] cofactors;

    private final Stack.Slots slots;

    /** @param variancesMm2 of each row, at weight 1 */
    SessionFrames(Stack stack, double[][] partials, double[] variancesMm2) {
        this.stack = stack;
        this.partials = partials;
        this.variancesMm2 = variancesMm2;
        size = partials[0].length;
        triangle = index(size, 0);
        slots = stack.slots();
        cofactors = new double[slots.count() * triangle];
        for (int station = 0; station < stack.tracks().size(); station++) {
            addNormals(station);
        }
        double[] diagonal = new double[size];
        double[] column = new double[size];
        for (int slot = 0; slot < slots.count(); slot++) {
            invert(slot * triangle, diagonal, column);
        }
    }

    private static int index(int row, int column) {
        return row >= column ? row * (row + 1) / 2 + column : column * (column + 1) / 2 + row;
    }

    /** A row's part of the normal matrix at weight 1, with the entries off the diagonal multiplied by a factor. */
    private double[] products(int row, double offDiagonal) {
        double[] products = new double[triangle];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                products[index(j, k)] =
                        (j == k ? 1 : offDiagonal) * partials[row][j] * partials[row][k] / variancesMm2[row];
            }
        }
        return products;
    }

    private void addNormals(int station) {
        double[] normal = new double[triangle];
        for (LocalAxis component : LocalAxis.values()) {
            double[] part = products(Stack.row(station, component), 1);
            for (int k = 0; k < triangle; k++) {
                normal[k] += part[k];
            }
        }
        int[] sessions = slots.ofPositions()[station];
        double[] weights = stack.tracks().get(station).weights();
        for (int i = 0; i < sessions.length; i++) {
            int start = sessions[i] * triangle;
            for (int k = 0; k < triangle; k++) {
                cofactors[start + k] += weights[i] * normal[k];
            }
        }
    }

    /** Sweeps one matrix into its inverse. Dependent parameters, as of stations in a line, are held at zero. */
    private void invert(int start, double[] diagonal, double[] column) {
        for (int j = 0; j < size; j++) {
            diagonal[j] = cofactors[start + index(j, j)];
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int j = 0; j < size; j++) {
                column[j] = cofactors[start + index(j, pivot)];
            }
            double reciprocal = column[pivot] > RANK_TOLERANCE * diagonal[pivot] ? 1 / column[pivot] : 0;
            int at = start;
            for (int j = 0; j < size; j++) {
                double factor = column[j] * reciprocal;
                for (int k = 0; k <= j; k++) {
                    cofactors[at++] -= factor * column[k];
                }
            }
            for (int j = 0; j < size; j++) {
                cofactors[start + index(j, pivot)] = column[j] * reciprocal;
            }
            cofactors[start + index(pivot, pivot)] = -reciprocal;
        }
        for (int k = start; k < start + triangle; k++) {
            cofactors[k] = -cofactors[k];
        }
    }

    /** The parameters of the first session, then those of the second, and so on. */
    double[] fit(double[][] field) {
        return bySession(fitOfSlots(field));
    }

    private double[] bySession(double[] ofSlots) {
        double[] spread = new double[stack.sessions() * size];
        for (int session = 0; session < stack.sessions(); session++) {
            if (slots.ofSession()[session] >= 0) {
                System.arraycopy(ofSlots, slots.ofSession()[session] * size, spread, session * size, size);
            }
        }
        return spread;
    }

    private double[] fitOfSlots(double[][] field) {
        double[] right = pullsOfSlots(field);
        double[] parameters = new double[right.length];
        int at = 0;
        for (int start = 0; start < right.length; start += size) {
            for (int j = start; j < start + size; j++) {
                for (int k = start; k < j; k++, at++) {
                    parameters[j] += cofactors[at] * right[k];
                    parameters[k] += cofactors[at] * right[j];
                }
                parameters[j] += cofactors[at++] * right[j];
            }
        }
        return parameters;
    }

    /** The right sides of the sessions' normal equations, in turn. */
    double[] pulls(double[][] field) {
        return bySession(pullsOfSlots(field));
    }

    private double[] pullsOfSlots(double[][] field) {
        double[] right = new double[slots.count() * size];
        for (int station = 0; station < stack.tracks().size(); station++) {
            addRight(station, field, right);
        }
        return right;
    }

    /** How far a row would move for each unit of pull, if all sessions had one frame. */
    double[] responseToCommonPull(int row) {
        double[][] normal = SemidefiniteSolver.triangle(size);
        for (int other = 0; other < partials.length; other++) {
            double[] products = products(other, 1);
            double weight = Variances.sum(stack.trackOf(other).weights());
            for (int j = 0; j < size; j++) {
                for (int k = 0; k <= j; k++) {
                    normal[j][k] += weight * products[index(j, k)];
                }
            }
        }
        return new SemidefiniteSolver(normal, RANK_TOLERANCE).solve(partials[row]);
    }

    /** Here and below, a station's three rows go together, so that each of its sessions is visited once. */
    private void addRight(int station, double[][] field, double[] right) {
        int first = Stack.row(station, LocalAxis.EAST);
        int[] sessions = slots.ofPositions()[station];
        double[] weights = stack.tracks().get(station).weights();
        double[] east = partials[first];
        double[] north = partials[first + 1];
        double[] up = partials[first + 2];
        for (int i = 0; i < sessions.length; i++) {
            double eastPull = weights[i] * field[first][i] / variancesMm2[first];
            double northPull = weights[i] * field[first + 1][i] / variancesMm2[first + 1];
            double upPull = weights[i] * field[first + 2][i] / variancesMm2[first + 2];
            int start = sessions[i] * size;
            for (int k = 0; k < east.length; k++) {
                right[start + k] += eastPull * east[k] + northPull * north[k] + upPull * up[k];
            }
        }
    }

    /** What is left of a field once each session is aligned. The two fields may be the same. */
    void align(double[][] field, double[][] aligned) {
        double[] parameters = fitOfSlots(field);
        for (int station = 0; station < stack.tracks().size(); station++) {
            subtract(station, parameters, field, aligned);
        }
    }

    private void subtract(int station, double[] parameters, double[][] field, double[][] left) {
        int first = Stack.row(station, LocalAxis.EAST);
        int[] sessions = slots.ofPositions()[station];
        double[] east = partials[first];
        double[] north = partials[first + 1];
        double[] up = partials[first + 2];
        for (int i = 0; i < sessions.length; i++) {
            int start = sessions[i] * size;
            double eastMm = field[first][i];
            double northMm = field[first + 1][i];
            double upMm = field[first + 2][i];
            for (int k = 0; k < east.length; k++) {
                double parameter = parameters[start + k];
                eastMm -= east[k] * parameter;
                northMm -= north[k] * parameter;
                upMm -= up[k] * parameter;
            }
            left[first][i] = eastMm;
            left[first + 1][i] = northMm;
            left[first + 2][i] = upMm;
        }
    }

    /** Fills a field with the share that each value has in its own session's alignment, and returns it. */
    double[][] leverages(double[][] field) {
        for (int station = 0; station < stack.tracks().size(); station++) {
            leverages(station, field);
        }
        return field;
    }

    private void leverages(int station, double[][] field) {
        int first = Stack.row(station, LocalAxis.EAST);
        int[] sessions = slots.ofPositions()[station];
        double[] weights = stack.tracks().get(station).weights();
        double[] east = products(first, 2);
        double[] north = products(first + 1, 2);
        double[] up = products(first + 2, 2);
        for (int i = 0; i < sessions.length; i++) {
            int start = sessions[i] * triangle;
            double eastSum = 0;
            double northSum = 0;
            double upSum = 0;
            for (int k = 0; k < east.length; k++) {
                double cofactor = cofactors[start + k];
                eastSum += east[k] * cofactor;
                northSum += north[k] * cofactor;
                upSum += up[k] * cofactor;
            }
            field[first][i] = atMostOne(weights[i] * eastSum);
            field[first + 1][i] = atMostOne(weights[i] * northSum);
            field[first + 2][i] = atMostOne(weights[i] * upSum);
        }
    }

    private static double atMostOne(double share) {
        return share > 1 ? 1 : share;
    }

    /** Zero if the session does not determine the parameter. */
    double variance(int session, int parameter) {
        int slot = slots.ofSession()[session];
        return slot < 0 ? 0 : cofactors[slot * triangle + index(parameter, parameter)];
    }
}
