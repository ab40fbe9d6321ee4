package org.blr.analysis.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.blr.analysis.judge.Misfit.Row;
import org.blr.results.series.Measured;
import org.junit.jupiter.api.Test;

/** Three values that share one free mean, against closed forms. */
class MisfitTest {
    private static final List<Row> ROWS = Stream.of(1.0, 3.0, 20.0)
            .map(mm -> new Row(mm, 4, new int[] {0}, new double[] {1}))
            .toList();

    private final Misfit misfit = new Misfit(ROWS, 1, 0);

    private static double logDensity(double value, double variance) {
        return -(value * value / variance + Math.log(variance)) / 2;
    }

    @Test
    void aValueIsSetAgainstTheMeanOfTheOthers() {
        Row last = ROWS.getLast();
        for (Measured mm : List.of(
                misfit.replacing(List.of(last), List.of()).against(last), misfit.fit(List.of(last), row -> 1))) {
            assertEquals(20 - 2, mm.value(), 1e-12);
            assertEquals(Math.sqrt(4 + 2), mm.sigma(), 1e-12);
        }
        assertEquals((49 + 25 + 144) / 4.0, misfit.chiSquare(), 1e-12);
    }

    @Test
    void wideningAValueAndFittingItsOffsetGiveTheSameLikelihoodRatio() {
        List<Row> last = List.of(ROWS.getLast());
        double expected = logDensity(18, 6 + 900) - logDensity(18, 6);
        assertEquals(
                expected,
                misfit.replacing(last, List.of(last.getFirst().widened(900))).logLikelihood() - misfit.logLikelihood(),
                1e-10);
        assertEquals(expected, Misfit.logRatio(misfit.fit(last, row -> 1), 30), 1e-10);
    }

    @Test
    void whatTheMeanCanStandInForIsNoEvidence() {
        assertEquals(0, Misfit.logRatio(misfit.fit(ROWS, row -> 1), 30), 1e-9);
    }
}
