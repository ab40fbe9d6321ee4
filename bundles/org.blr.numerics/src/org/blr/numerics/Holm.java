package org.blr.numerics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Holm's correction, by which all of several tests together err no more often than one would. */
public final class Holm {
    private final double[] ascending;
    private final int sets;

    /** @param pValues of all the tests; one that is NaN was not made */
    public Holm(DoubleStream pValues) {
        this(pValues.filter(Double::isFinite).sorted().toArray(), 1);
    }

    private Holm(double[] ascending, int sets) {
        this.ascending = ascending;
        this.sets = sets;
    }

    /** The same tests as one of so many sets, which share the level equally. */
    public Holm amongSets(int count) {
        return new Holm(ascending, count);
    }

    /** @param pValue one of them; NaN stays NaN */
    public double corrected(double pValue) {
        return IntStream.range(0, ascending.length)
                .filter(rank -> ascending[rank] <= pValue)
                .mapToDouble(rank -> Math.min(1, sets * (ascending.length - rank) * ascending[rank]))
                .max()
                .orElse(Double.NaN);
    }
}
