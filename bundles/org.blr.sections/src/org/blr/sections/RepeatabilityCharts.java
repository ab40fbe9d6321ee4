package org.blr.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.analysis.Analysis;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Repeatability;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Fit;
import org.blr.fit.engine.FitException;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;

/** Repeatability against length, with the fitted curves. */
public final class RepeatabilityCharts {
    static final Axis LENGTH = Axis.fromZero("Baseline length [km]");
    private static final int CURVE_STEPS = 80;

    private RepeatabilityCharts() {}

    /** One solution, with each quantity and each model. */
    public static Chart of(Analysis analysis) {
        List<Series> series = new ArrayList<>();
        List<Fit> fits = analysis.headlines();
        String model = analysis.curve()
                .or(() -> fits.stream().findFirst())
                .map(fit -> fit.model().id())
                .orElse("");
        String prefix = fits.size() > 1 ? ", " + model : "";
        Repeatabilities table = analysis.table();
        series.add(points(table, "WRMS", Mark.CIRCLE, Ink.MEASURED, Repeatability::wrmsMm));
        analysis.fit(model, Quantity.WRMS, Estimator.LIKELIHOOD)
                .ifPresent(fit ->
                        series.addAll(fitted(table, fit, "Likelihood fit" + prefix, Mark.LINE, Ink.MEASURED, true)));
        analysis.fit(model, Quantity.WRMS, Estimator.MEMO)
                .filter(Fit::isCurve)
                .ifPresent(fit ->
                        series.addAll(fitted(table, fit, "Memo fit" + prefix, Mark.DASHED, Ink.MEASURED, false)));
        series.add(points(table, "Unmodelled", Mark.TRIANGLE, Ink.UNMODELLED, RepeatabilityCharts::unmodelledMm));
        analysis.fit(model, Quantity.UNMODELLED, Estimator.LIKELIHOOD)
                .filter(Fit::isCurve)
                .ifPresent(
                        fit -> series.addAll(fitted(table, fit, "Unmodelled fit", Mark.DOTTED, Ink.UNMODELLED, false)));
        series.add(points(table, "Formal error", Mark.SQUARE, Ink.FORMAL, Repeatability::formalMm));
        analysis.fit(model, Quantity.FORMAL, Estimator.MEMO)
                .filter(fit -> fit.isCurve() || !table.hasScatter())
                .ifPresent(
                        fit -> series.addAll(fitted(table, fit, "Formal fit" + prefix, Mark.LINE, Ink.FORMAL, false)));
        List<Fit> others =
                fits.stream().filter(fit -> !fit.model().id().equals(model)).toList();
        for (int k = 0; k < others.size(); k++) {
            series.addAll(fitted(
                    table, others.get(k), others.get(k).model().id(), Mark.line(k + 1), Ink.number(3 + k % 4), false));
        }
        return chart(
                "repeatability",
                analysis.title(),
                table.hasScatter() ? "Repeatability [mm]" : "Formal error [mm]",
                series);
    }

    /** Several solutions, each with its WRMS and its curve. */
    public static Chart overlay(List<Analysis> analyses) {
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < analyses.size(); k++) {
            Analysis analysis = analyses.get(k);
            int index = k;
            series.add(points(
                    analysis.table(),
                    analysis.title(),
                    Mark.symbol(k),
                    Ink.number(k),
                    analysis.table().hasScatter() ? Repeatability::wrmsMm : Repeatability::formalMm));
            analysis.curve()
                    .ifPresent(fit -> series.addAll(
                            fitted(analysis.table(), fit, "Fit", Mark.line(index), Ink.number(index), true)));
        }
        return chart("repeatability", "Repeatability of each solution", "WRMS [mm]", series);
    }

    /** How far each baseline lies from what the fit expects. */
    public static Chart residuals(Analysis analysis, Fit fit) {
        List<Repeatability> rows = analysis.table().rows();
        List<Dot> dots = Arrays.stream(fit.data().usableRows(fit.quantity()))
                .mapToObj(row -> Dot.of(
                        rows.get(row).lengthKm(),
                        fit.data().observedMm(fit.quantity(), row) - fit.expectedMm(row),
                        Subject.baseline(rows.get(row).name())))
                .toList();
        String title = analysis.title() + ": residuals of " + fit.model().id() + ", "
                + fit.quantity().id() + ", " + fit.estimator().id();
        return Chart.of(
                        "fit-residuals",
                        title,
                        LENGTH,
                        Axis.free("Observed − fitted [mm]"),
                        List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, dots)))
                .withLevel(0);
    }

    /** Zero where the formal error exceeds the scatter. */
    static double unmodelledMm(Repeatability row) {
        return Math.sqrt(Math.max(0, row.wrmsMm() * row.wrmsMm() - row.formalMm() * row.formalMm()));
    }

    private static Chart chart(String id, String title, String label, List<Series> series) {
        return Chart.of(id, title, LENGTH, Axis.fromZero(label), series);
    }

    private static Series points(
            Repeatabilities table, String label, Mark mark, Ink ink, ToDoubleFunction<Repeatability> value) {
        return Series.of(
                        mark,
                        ink,
                        table.rows().stream()
                                .map(row ->
                                        Dot.of(row.lengthKm(), value.applyAsDouble(row), Subject.baseline(row.name())))
                                .toList())
                .withLabel(label);
    }

    /** A model that depends on the stations has no curve, and gets a cross for each baseline. */
    private static List<Series> fitted(
            Repeatabilities table, Fit fit, String name, Mark mark, Ink ink, boolean withBand) {
        String label = Words.brief(fit).isEmpty() ? name : name + ": " + Words.brief(fit);
        if (!fit.isCurve()) {
            return List.of(Series.of(
                            Mark.CROSS,
                            ink,
                            IntStream.range(0, fit.data().size())
                                    .mapToObj(row -> Dot.of(
                                            table.rows().get(row).lengthKm(),
                                            fit.expectedMm(row),
                                            Subject.baseline(
                                                    table.rows().get(row).name())))
                                    .toList())
                    .withLabel(label));
        }
        double longestKm = Arrays.stream(fit.data().baselines())
                .mapToDouble(Baseline::lengthKm)
                .max()
                .orElseThrow();
        List<Baseline> along = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> fit.baselineOf(longestKm * Math.max(step, 1e-3) / CURVE_STEPS))
                .toList();
        try {
            List<Interval> band = withBand ? fit.band(along) : Collections.nCopies(along.size(), Interval.NONE);
            List<Dot> line = along.stream()
                    .map(baseline -> Dot.at(baseline.lengthKm(), fit.modelMm(baseline)))
                    .toList();
            List<Dot> wide = IntStream.range(0, line.size())
                    .mapToObj(i -> Dot.of(line.get(i).x(), line.get(i).y(), band.get(i), Subject.NONE))
                    .filter(dot -> dot.bar().isPresent())
                    .toList();
            return List.of(
                    Series.of(mark, ink, line).withLabel(label),
                    Series.of(Mark.BAND, ink, wide).withLabel(name.equals("Fit") ? "" : "95 % band"));
        } catch (FitException e) {
            // A model may fail at lengths that it was never fitted to.
            return List.of(
                    Series.of(mark, ink, List.of(Dot.at(0, 0))).withLabel(name + ": no curve, as " + e.getMessage()));
        }
    }
}
