package org.blr.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.blr.base.Interval;
import org.blr.findings.Findings;
import org.blr.findings.FittedValue;
import org.blr.library.Library;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.tests.support.InFolder;
import org.junit.jupiter.api.Test;

/** Lengths whose scatter grows faster than their length, so that no horizontal error is determined. */
class FitBandTest extends InFolder {
    private static final int[] PLACES_KM = {0, 3000, 5500, 7500, 9000, 12000};

    private Findings findings() throws Exception {
        StringBuilder text = new StringBuilder("epoch,station1,station2,length_m,sigma_mm\n");
        Random random = new Random(1);
        for (int day = 1; day <= 28; day++) {
            for (int i = 0; i < PLACES_KM.length; i++) {
                for (int j = i + 1; j < PLACES_KM.length; j++) {
                    double km = PLACES_KM[j] - PLACES_KM[i];
                    double lengthM = 1000 * km + 1e-3 * Math.pow(km / 1000, 1.5) * random.nextGaussian();
                    text.append("2020-02-%02d,S%d,S%d,%s,1\n".formatted(day, i, j, lengthM));
                }
            }
        }
        Path input = write("lengths.csv", text.toString());
        return Library.open().analyze(Library.open().read(input));
    }

    private static List<Dot> dots(Findings findings, String id, Mark mark) {
        Chart chart = Library.open().sections().stream()
                .flatMap(section -> section.charts(findings).stream())
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
        return chart.series().stream()
                .filter(series -> series.mark() == mark)
                .flatMap(series -> series.dots().stream())
                .toList();
    }

    @Test
    void theBandStartsWithTheInterceptsIntervalAndNoUndeterminedErrorLiesAtZero() throws Exception {
        Findings findings = findings();
        FittedValue intercept = findings.headline().orElseThrow().values().get("a_mm");
        assertTrue(intercept.value() == 0 && intercept.interval().high() > 0.1, intercept::toString);
        Interval start =
                dots(findings, "repeatability", Mark.BAND).getFirst().bar().orElseThrow();
        assertEquals(intercept.interval().high(), start.high(), 1e-3);

        assertTrue(dots(findings, "stations", Mark.SQUARE).stream().noneMatch(dot -> dot.y() < 0.005));
        assertTrue(dots(findings, "stations", Mark.CROSS).stream().anyMatch(dot -> dot.y() > 0));
    }
}
