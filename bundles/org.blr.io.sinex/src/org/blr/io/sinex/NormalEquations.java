package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.io.sinex.ParameterList.Coordinates;
import org.blr.numerics.SemidefiniteSolver;

/** Solves datum-free normal equations under no-net-translation and no-net-rotation conditions on the stations. */
final class NormalEquations {

    /** The conditions only fill the rank defect, so more weight than this would just cost digits. */
    private static final double DATUM_WEIGHT = 10;

    /** Equations that resist a translation with more than this share of their weight have a datum already. */
    private static final double HAS_DATUM = 1e-2;

    private NormalEquations() {}

    /** The block that says which index is which parameter. Solve's right side has no labels. */
    static ParameterList layout(SinexDocument document) {
        return document.normalVector.stations().isEmpty() ? document.apriori : document.normalVector;
    }

    static StationCovariance solve(List<Coordinates> stations, SinexDocument document, boolean fixSources)
            throws UnsolvableException {
        ParameterList layout = layout(document);
        int size = Math.max(layout.size(), document.normalVector.size());
        UnsolvableException.checkSize(document.normalMatrix, size);
        int[] rowOfIndex = new int[size + 1];
        double[] right = new double[size];
        int unknowns = 0;
        for (int index = 1; index <= size; index++) {
            rowOfIndex[index] = fixSources && layout.isSource(index) ? -1 : unknowns;
            if (rowOfIndex[index] >= 0) {
                right[unknowns++] = document.normalVector.value(index);
            }
        }
        double[][] normal = document.normalMatrix.lowerTriangle(rowOfIndex, unknowns);
        int[] rows = Arrays.stream(StationCovariance.indicesOf(stations))
                .map(index -> rowOfIndex[index])
                .toArray();
        List<Position> apriori = new ArrayList<>();
        for (Coordinates station : stations) {
            apriori.add(document.apriori
                    .find(station.key())
                    .orElseThrow(() -> new UnsolvableException(station.key().code() + " has no a priori position"))
                    .position());
        }
        addDatum(normal, rows, apriori);
        SemidefiniteSolver solver = StationCovariance.factorise(normal);
        double[] shift = solver.solve(right);
        List<Position> positions = IntStream.range(0, apriori.size())
                .mapToObj(i -> apriori.get(i)
                        .plus(new Position(shift[rows[3 * i]], shift[rows[3 * i + 1]], shift[rows[3 * i + 2]])))
                .toList();
        return StationCovariance.ofInverse(positions, normal, solver, rows);
    }

    private static void addDatum(double[][] normal, int[] rows, List<Position> apriori) {
        double trace = Arrays.stream(rows).mapToDouble(row -> normal[row][row]).sum();
        double resistance = 0;
        double[][] conditions = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            conditions[i] = apriori.get(i / 3).rigidMotions(i % 3);
            for (int j = i % 3; j < rows.length; j += 3) {
                resistance += normal[Math.max(rows[i], rows[j])][Math.min(rows[i], rows[j])];
            }
        }
        if (resistance > HAS_DATUM * trace) {
            // A second datum would pull against the first and strain the network.
            return;
        }
        double weight = DATUM_WEIGHT * trace / rows.length;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                normal[Math.max(rows[i], rows[j])][Math.min(rows[i], rows[j])] +=
                        weight * SemidefiniteSolver.dot(conditions[i], conditions[j]);
            }
        }
    }
}
