package org.blr.results.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.results.series.Repeatabilities;

/** How many baselines' WRMS fell by more than a millimetre, rose by more, or did neither. Papers print these. */
public record ChangeCounts(int improved, int worse, int within) {
    public static final double THRESHOLD_MM = 1;

    /** The tables have the same baselines in the same order. */
    static ChangeCounts of(Repeatabilities reference, Repeatabilities other) {
        double[] changesMm = IntStream.range(0, reference.rows().size())
                .mapToDouble(i ->
                        other.rows().get(i).wrmsMm() - reference.rows().get(i).wrmsMm())
                .toArray();
        int improved =
                (int) Arrays.stream(changesMm).filter(mm -> mm < -THRESHOLD_MM).count();
        int worse =
                (int) Arrays.stream(changesMm).filter(mm -> mm > THRESHOLD_MM).count();
        return new ChangeCounts(improved, worse, changesMm.length - improved - worse);
    }
}
