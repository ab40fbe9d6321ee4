package org.blr.sections.fits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.fit.Baseline;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.report.Subject;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.Words;

/** A fit as series of a chart of repeatability against length. */
public final class FitCurves {
    private static final int CURVE_STEPS = 80;

    private FitCurves() {}

    /** A name with the fit's main values. */
    public static String label(String name, Fit fit) {
        return Words.brief(fit).isEmpty() ? name : name + ": " + Words.brief(fit);
    }

    /** A model that depends on the stations has no curve, and gets a cross for each baseline. */
    public static Series curve(Repeatabilities table, Fit fit, String label, Mark mark, Ink ink) {
        if (!fit.isCurve()) {
            List<Repeatability> rows = table.rows();
            List<Dot> dots = IntStream.range(0, fit.data().size())
                    .mapToObj(row -> Dot.of(
                            rows.get(row).lengthKm(),
                            fit.expectedMm(row),
                            Subject.baseline(rows.get(row).name())))
                    .toList();
            return Series.of(Mark.CROSS, ink, dots).withLabel(label);
        }
        try {
            return Series.of(
                            mark,
                            ink,
                            along(fit).stream()
                                    .map(baseline -> Dot.at(baseline.lengthKm(), fit.modelMm(baseline)))
                                    .toList())
                    .withLabel(label);
        } catch (FitException e) {
            // A model may fail at lengths that it was never fitted to.
            return Series.of(mark, ink, List.of(Dot.at(0, 0))).withLabel(label + "; no curve, as " + e.getMessage());
        }
    }

    /** The 95 % band, with no label. It has no dots where the fit has no curve or no intervals. */
    public static Series band(Fit fit, Ink ink) {
        try {
            List<Baseline> along = fit.isCurve() && !fit.replicates().isEmpty() ? along(fit) : List.of();
            return Series.of(
                    Mark.BAND,
                    ink,
                    along.stream()
                            .map(at -> Dot.of(
                                    at.lengthKm(),
                                    fit.modelMm(at),
                                    fit.forecast(at).interval(),
                                    Subject.NONE))
                            .toList());
        } catch (FitException e) {
            return Series.of(Mark.BAND, ink, List.of());
        }
    }

    private static List<Baseline> along(Fit fit) {
        double longestKm = Arrays.stream(fit.data().baselines())
                .mapToDouble(Baseline::lengthKm)
                .max()
                .orElseThrow();
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> fit.baselineOf(longestKm * Math.max(step, 1e-3) / CURVE_STEPS))
                .toList();
    }
}
