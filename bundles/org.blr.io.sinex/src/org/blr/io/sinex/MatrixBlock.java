package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.blr.io.ImportSink;
import org.blr.io.text.ByteLines;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;
import org.blr.numerics.SemidefiniteSolver;

/** The elements of a symmetric matrix as a file lists them. No index in the file sizes an allocation. */
final class MatrixBlock {
    private static final int MOST_ROWS = 3 * Limits.STATIONS_PER_SESSION;
    private static final int MOST_ELEMENTS = MOST_ROWS * (MOST_ROWS + 1) / 2;
    private static final int CHUNK = 1 << 10;

    enum Form {
        COVA,
        CORR,
        INFO;

        static Form of(String blockTitle) {
            return Arrays.stream(values())
                    .filter(form -> blockTitle.contains(form.name()))
                    .findFirst()
                    .orElse(COVA);
        }
    }

    final Form form;
    final int line;
    private final IntPredicate wanted;
    private final long wantedElements;
    private final List<int[]> indexChunks = new ArrayList<>();
    private final List<double[]> valueChunks = new ArrayList<>();
    private int[] indices;
    private double[] values;
    private int size;
    private long seenInLower;
    private long seenInUpper;
    private int highestIndex;
    private boolean closed;
    private boolean damaged;

    /** @param indices of the rows and columns to keep, or empty for all */
    MatrixBlock(Form form, Optional<BitSet> indices, int line) {
        this.form = form;
        wanted = indices.<IntPredicate>map(kept -> kept::get).orElse(index -> true);
        wantedElements = indices.map(BitSet::cardinality)
                .map(rows -> rows * (rows + 1L) / 2)
                .orElse(Long.MAX_VALUE);
        this.line = line;
    }

    void read(ByteLines lines, ImportSink sink) {
        if (damaged) {
            return;
        }
        NumberScanner numbers = lines.numbers();
        int row = numbers.nextIndex();
        if (row > 0 && row <= Limits.LISTED_PARAMETERS && !wanted.test(row)) {
            if (seenInLower == wantedElements || seenInUpper == wantedElements) {
                lines.skipNumbers();
            } else {
                lines.skipSameFirstWord();
            }
            return;
        }
        int column = numbers.nextIndex();
        String fault = Math.min(row, column) < 1 || Math.max(row, column) > Limits.LISTED_PARAMETERS
                ? "an index is not between 1 and the limit of " + Limits.LISTED_PARAMETERS
                : readValues(numbers, row, column);
        if (fault != null) {
            // One element taken as zero would give wrong sigmas without a sign, so the whole matrix goes.
            damaged = true;
            sink.warn(lines.number(), "a matrix cannot be used: " + fault);
        }
    }

    private String readValues(NumberScanner numbers, int row, int firstColumn) {
        int column = firstColumn;
        do {
            double value = numbers.nextNumber();
            if (Double.isNaN(value)) {
                return "an element is not a number";
            }
            boolean isWanted = wanted.test(column);
            if (isWanted) {
                seenInLower += column <= row ? 1 : 0;
                seenInUpper += column >= row ? 1 : 0;
            }
            if (value != 0 && isWanted) {
                if (size == MOST_ELEMENTS) {
                    return "it has more than the limit of " + MOST_ELEMENTS + " elements";
                }
                add(row, column, value);
            }
            column++;
        } while (numbers.hasMore());
        return null;
    }

    private void add(int row, int column, double value) {
        int at = size++ % CHUNK;
        if (at == 0) {
            indices = new int[2 * CHUNK];
            values = new double[CHUNK];
            indexChunks.add(indices);
            valueChunks.add(values);
        }
        indices[2 * at] = row;
        indices[2 * at + 1] = column;
        values[at] = value;
        highestIndex = Math.max(highestIndex, Math.max(row, column));
    }

    void close() {
        closed = true;
    }

    boolean isWhole() {
        return closed && !damaged && size > 0;
    }

    int highestIndex() {
        return highestIndex;
    }

    /** @param rowOfIndex where each of the file's indices goes, or -1 to leave it out */
    double[][] lowerTriangle(int[] rowOfIndex, int rows) {
        double[][] lower = SemidefiniteSolver.triangle(rows);
        for (int chunk = 0; chunk < indexChunks.size(); chunk++) {
            int[] pairs = indexChunks.get(chunk);
            double[] elements = valueChunks.get(chunk);
            int count = Math.min(CHUNK, size - chunk * CHUNK);
            for (int k = 0; k < count; k++) {
                int first = pairs[2 * k] < rowOfIndex.length ? rowOfIndex[pairs[2 * k]] : -1;
                int second = pairs[2 * k + 1] < rowOfIndex.length ? rowOfIndex[pairs[2 * k + 1]] : -1;
                if (first >= 0 && second >= 0) {
                    lower[Math.max(first, second)][Math.min(first, second)] = elements[k];
                }
            }
        }
        return lower;
    }
}
