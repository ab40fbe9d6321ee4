package org.blr.sections.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.model.settings.BuiltInSettings;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.Analysis;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Repeatability against length, with the fitted curves. */
public final class FitCharts {
    public static final Axis LENGTH = Axis.fromZero("Baseline length [km]");
    private static final String MEMO_FIT = "Memo's fit";
    private static final String FORMAL = "Formal errors";
    private static final String UNMODELLED = "Unmodelled";
    private static final String OTHER_MODELS = "Other models";
    private static final String SESSIONS = "Sessions in the WRMS";
    private static final int MOST_NAMED = 3;

    /** A baseline that is above the curve by less than this share is not worth a name. */
    private static final double LEAST_EXCESS = 0.1;

    private FitCharts() {}

    /**
     * One solution. It starts plain: the WRMS, the fit to quote and its band, and any other model that was asked for. The
     * rest is in hidden layers.
     */
    public static Chart of(Analysis analysis) {
        Repeatabilities table = analysis.table();
        Optional<Fit> main = analysis.curve().or(() -> analysis.headline());
        List<Fit> others = analysis.headlines().stream()
                .filter(fit -> fit != main.orElseThrow())
                .toList();
        List<Series> series = new ArrayList<>();
        series.add(
                table.hasScatter()
                        ? bySessions(
                                table,
                                points(table, Mark.CIRCLE, Ink.MEASURED, Repeatability::wrmsMm, worst(main))
                                        .withLabel("WRMS"))
                        : points(table, Mark.SQUARE, Ink.FORMAL, Repeatability::formalMm, worst(main))
                                .withLabel("Formal error"));
        main.ifPresent(fit -> series.addAll(
                banded(table, fit, others.isEmpty() ? "Fit" : fit.model().id())));
        for (int k = 0; k < others.size(); k++) {
            Fit fit = others.get(k);
            series.add(FitCurves.curve(
                            table, fit, FitCurves.label(fit.model().id(), fit), Mark.line(k + 1), Ink.number(k + 2))
                    .inLayer(OTHER_MODELS));
        }
        if (table.hasScatter()) {
            series.addAll(layers(analysis, main.map(fit -> fit.model().id())));
        }
        return Chart.of(
                        "repeatability",
                        analysis.title()
                                + Optional.ofNullable(table.settings().getSession())
                                        .map(name -> ", session " + name)
                                        .orElse("")
                                + ": " + observed(table.hasScatter()) + " against baseline length",
                        LENGTH,
                        quantityAxis(table.hasScatter()),
                        series)
                .withCaption((table.hasScatter()
                                ? "Each dot is the weighted root mean square (WRMS) of one baseline's lengths about their fitted motion."
                                : "Each square is the formal error of one baseline's length.")
                        + (isUneven(table) ? " Its area grows with the number of sessions." : "")
                        + main.map(fit -> (fit.isCurve() ? " The line is " : " The crosses are ")
                                        + describe(fit)
                                        + (fit.isCurve() && !fit.replicates().isEmpty()
                                                ? ". The band is its 95 % confidence interval, from a jackknife over sessions."
                                                : "."))
                                .orElse(""))
                .withHidden(List.of(MEMO_FIT, FORMAL, UNMODELLED));
    }

    /** The same with every layer shown, for a report, which has no toggles. Empty if that adds nothing. */
    public static Optional<Chart> inParts(Analysis analysis) {
        Chart plain = of(analysis);
        return Optional.of(Chart.stacked(
                                "repeatability-parts",
                                analysis.title() + ": the scatter and its parts",
                                plain.x(),
                                List.of(Panel.of(
                                        plain.panels().getFirst().y(),
                                        // A third cloud of points would hide the curves.
                                        plain.series().stream()
                                                .filter(one -> one.mark() != Mark.TRIANGLE && one.mark() != Mark.BAND)
                                                .toList())))
                        .withCaption(
                                "Dots are the baselines' WRMS, and squares the WRMS that their formal errors predict. "
                                        + "The unmodelled curve is the scatter that must be added to the formal errors in quadrature. "
                                        + "The memo's fit is weighted least squares, as in Niell (2007).")
                        .withHidden(List.of(OTHER_MODELS)))
                .filter(chart -> chart.layers().contains(FORMAL));
    }

    private static String observed(boolean scatter) {
        return scatter ? "repeatability" : "formal error";
    }

    /** Such as "the maximum-likelihood fit of Niell's model". */
    private static String describe(Fit fit) {
        String method = fit.estimator() == Estimator.LIKELIHOOD
                ? "maximum-likelihood"
                : fit.estimator() == Estimator.MEMO
                        ? "weighted least-squares"
                        : "'" + fit.estimator().id() + "'";
        return "the " + method + " fit of " + model(fit.model().id());
    }

    static String model(String id) {
        return id.equals(BuiltInSettings.DEFAULT_MODEL) ? "Niell's model, R² = a² + b²L²" : "the '" + id + "' model";
    }

    /** Whether some baseline rests on twice the sessions of another. */
    private static boolean isUneven(Repeatabilities table) {
        IntSummaryStatistics sessions =
                table.rows().stream().mapToInt(row -> row.scatter().sessions()).summaryStatistics();
        return table.hasScatter() && sessions.getMin() > 0 && sessions.getMax() >= 2 * sessions.getMin();
    }

    /** Sizes each baseline's dot by its sessions, if they differ enough to matter. */
    private static Series bySessions(Repeatabilities table, Series points) {
        if (!isUneven(table)) {
            return points;
        }
        Map<Subject, Integer> sessions = new HashMap<>();
        table.rows()
                .forEach(row ->
                        sessions.put(Subject.baseline(row.name()), row.scatter().sessions()));
        List<Dot> dots = points.dots().stream()
                .map(dot -> dot.withValue(sessions.get(dot.subject()))
                        .withNote(SESSIONS + ": " + sessions.get(dot.subject())))
                .toList();
        return Series.of(points.mark(), points.ink(), dots).withLabel(SESSIONS);
    }

    private static Axis quantityAxis(boolean scatter) {
        return Axis.fromZero(scatter ? "Repeatability [mm]" : "Formal error [mm]");
    }

    private static List<Series> banded(Repeatabilities table, Fit fit, String name) {
        Ink ink = table.hasScatter() ? Ink.FITTED : Ink.FORMAL;
        boolean usual = !table.hasScatter() || fit.estimator() == Estimator.LIKELIHOOD;
        String label =
                FitCurves.label(usual ? name : name + " (" + fit.estimator().id() + ")", fit);
        return List.of(
                FitCurves.curve(table, fit, label, Mark.LINE, ink),
                FitCurves.band(fit, ink).withLabel("95 % band"));
    }

    private static List<Series> layers(Analysis analysis, Optional<String> model) {
        Repeatabilities table = analysis.table();
        BiFunction<Quantity, Estimator, Optional<Fit>> curve = (quantity, estimator) ->
                model.flatMap(id -> analysis.fit(id, quantity, estimator)).filter(Fit::isCurve);
        List<Series> series = new ArrayList<>();
        curve.apply(Quantity.WRMS, Estimator.MEMO)
                .filter(fit -> analysis.estimator() != Estimator.MEMO)
                .ifPresent(fit ->
                        series.add(FitCurves.curve(table, fit, FitCurves.label(MEMO_FIT, fit), Mark.DASHED, Ink.FITTED)
                                .inLayer(MEMO_FIT)));
        series.addAll(layer(
                table,
                FORMAL,
                points(table, Mark.SQUARE, Ink.FORMAL, Repeatability::formalMm, List.of()),
                curve.apply(Quantity.FORMAL, Estimator.MEMO),
                Mark.LINE));
        if (table.rows().stream().anyMatch(row -> row.formalMm() > 0)) {
            series.addAll(layer(
                    table,
                    UNMODELLED,
                    points(table, Mark.TRIANGLE, Ink.UNMODELLED, FitCharts::unmodelledMm, List.of()),
                    curve.apply(Quantity.UNMODELLED, analysis.estimator()),
                    Mark.DOTTED));
        }
        return series;
    }

    /** Points and their curve, with one entry in the legend. */
    private static List<Series> layer(Repeatabilities table, String name, Series points, Optional<Fit> fit, Mark line) {
        String label = fit.map(one -> FitCurves.label(name, one)).orElse(name);
        return Stream.concat(
                        Stream.of(points.withLabel(label)),
                        fit.map(one -> FitCurves.curve(table, one, label, line, points.ink())).stream())
                .map(series -> series.inLayer(name))
                .toList();
    }

    /** Several solutions, each with its WRMS, its curve and its band under one entry of the legend. */
    public static Chart overlay(List<Analysis> analyses) {
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < analyses.size(); k++) {
            Analysis analysis = analyses.get(k);
            Repeatabilities table = analysis.table();
            Ink ink = Ink.number(k);
            Mark line = Mark.line(k);
            String label = analysis.curve()
                            .map(fit -> FitCurves.label(analysis.title(), fit))
                            .orElse(analysis.title())
                    + (table.hasScatter() ? "" : " (formal errors)");
            List<Series> own = new ArrayList<>(List.of(points(
                            table,
                            Mark.symbol(k),
                            ink,
                            table.hasScatter() ? Repeatability::wrmsMm : Repeatability::formalMm,
                            List.of())
                    .withLabel(label)));
            analysis.curve()
                    .ifPresent(fit -> own.addAll(List.of(
                            FitCurves.band(fit, ink).withLabel(label), FitCurves.curve(table, fit, label, line, ink))));
            own.forEach(one -> series.add(one.inLayer(analysis.title())));
        }
        boolean scatter =
                analyses.stream().anyMatch(analysis -> analysis.table().hasScatter());
        return Chart.of("repeatability", "Repeatability of each solution", LENGTH, quantityAxis(scatter), series)
                .withCaption(
                        "Each symbol is one baseline of a solution. Each line is that solution's fitted curve, with its 95 % confidence band.");
    }

    /** How far each baseline lies from what the fit expects. */
    public static Chart residuals(Analysis analysis, Fit fit) {
        List<Integer> worst = worst(Optional.of(fit));
        List<Dot> dots = namedFirst(worst, Arrays.stream(fit.data().usableRows(fit.quantity())))
                .mapToObj(row -> dot(
                        analysis.table().rows().get(row),
                        fit.data().observedMm(fit.quantity(), row) - fit.expectedMm(row),
                        worst.contains(row)))
                .toList();
        String title = analysis.title() + ": residuals of the fit";
        Ink ink =
                switch (fit.quantity()) {
                    case WRMS -> Ink.MEASURED;
                    case FORMAL -> Ink.FORMAL;
                    case UNMODELLED -> Ink.UNMODELLED;
                };
        String observed = fit.quantity() == Quantity.FORMAL ? "Formal error" : "WRMS";
        return Chart.of(
                        "fit-residuals",
                        title,
                        LENGTH,
                        Axis.free(observed + " − fit [mm]"),
                        List.of(bySessions(analysis.table(), Series.of(Mark.CIRCLE, ink, dots))))
                .withCaption("Each baseline's " + observed(fit.quantity() != Quantity.FORMAL) + " minus "
                        + describe(fit) + ". Those farthest above it are named.")
                .withLevel(0);
    }

    /** Zero where the formal error exceeds the scatter. */
    static double unmodelledMm(Repeatability row) {
        return Math.sqrt(Math.max(0, row.wrmsMm() * row.wrmsMm() - row.formalMm() * row.formalMm()));
    }

    /** The rows that stand highest above the curve, the highest first. */
    private static List<Integer> worst(Optional<Fit> curve) {
        return curve.stream()
                .flatMap(fit -> {
                    ToDoubleFunction<Integer> excessMm =
                            row -> fit.data().observedMm(fit.quantity(), row) - fit.expectedMm(row);
                    return Arrays.stream(fit.data().usableRows(fit.quantity()))
                            .boxed()
                            .filter(row -> excessMm.applyAsDouble(row) > LEAST_EXCESS * fit.expectedMm(row))
                            .sorted(Comparator.comparingDouble(excessMm).reversed())
                            .limit(MOST_NAMED);
                })
                .toList();
    }

    private static Series points(
            Repeatabilities table, Mark mark, Ink ink, ToDoubleFunction<Repeatability> valueMm, List<Integer> named) {
        List<Repeatability> rows = table.rows();
        return Series.of(
                mark,
                ink,
                namedFirst(named, IntStream.range(0, rows.size()))
                        .mapToObj(row -> dot(rows.get(row), valueMm.applyAsDouble(rows.get(row)), named.contains(row)))
                        .toList());
    }

    /** Where names collide, those of the first dots are kept. */
    private static IntStream namedFirst(List<Integer> named, IntStream rows) {
        return IntStream.concat(named.stream().mapToInt(Integer::intValue), rows.filter(row -> !named.contains(row)));
    }

    private static Dot dot(Repeatability row, double valueMm, boolean named) {
        Dot dot = Dot.of(row.lengthKm(), valueMm, Subject.baseline(row.name()));
        return named ? dot.withName(row.name()) : dot;
    }
}
