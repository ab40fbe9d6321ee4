package org.blr.analysis.fits;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.analysis.series.Reduction;
import org.blr.base.Interval;
import org.blr.base.Progress;
import org.blr.fit.Baseline;
import org.blr.fit.Site;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Fit.Forecast;
import org.blr.numerics.Median;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Outlook.Errors;
import org.blr.results.Prediction;
import org.blr.results.Prediction.Planned;
import org.blr.results.StationErrors;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Runs a solution's errors, or given ones, forward to planned baselines. */
public final class Forecasting {
    /** Past this many times the longest baseline of the data, the formula would give numbers of any size. */
    private static final double FAR_BEYOND = 10;
    /** A fit can put a quiet station's errors at zero, so no baseline is expected under this share of the curve. */
    private static final double LEAST_OF_CURVE = 0.5;
    /** The stations model takes time as the cube of their number. */
    private static final int MOST_STATIONS = 300;
    /** Fewer ratios say too little of their spread. */
    private static final int LEAST_RATIOS = 6;

    private static final double NORMAL_95 = 1.96;

    private final Outlook outlook;
    private final Map<String, Errors> given;
    private final boolean isCurve;
    private final double longestKm;

    /** @param given the errors of stations, which replace any that were fitted */
    public Forecasting(Outlook outlook, Map<String, Errors> given) {
        this.outlook = outlook;
        this.given = given;
        isCurve = outlook.fit().isCurve();
        longestKm = outlook.fit().longestKm();
    }

    /** The memo's formula, run forward. */
    public static Prediction of(Planned planned, Errors usual, Map<String, Errors> given) {
        double valueMm = Math.sqrt(ends(planned)
                .mapToDouble(end -> end.map(given::get).orElse(usual).shareMm2(planned.lengthKm()))
                .sum());
        return new Prediction(
                planned.name(), planned.lengthKm(), valueMm, Interval.NONE, valueMm, Interval.NONE, List.of());
    }

    /** Empty without a fit. */
    public static Optional<Outlook> outlook(Analysis analysis, Analyzer analyzer, Progress progress) {
        return analysis.headline().map(fit -> {
            Analyzer.Run run = analyzer.start(analysis.table(), false);
            return new Outlook(
                    fit,
                    analysis.curve().or(() -> run.standardFit(Analyzer.DEFAULT_MODEL, false)),
                    stations(analysis.table(), run),
                    spread(analysis.table(), analyzer, progress));
        });
    }

    private static Map<String, Errors> stations(Repeatabilities table, Analyzer.Run run) {
        return Optional.of(run)
                .filter(any -> table.stations().size() <= MOST_STATIONS)
                .flatMap(any -> run.standardFit(StationErrors.MODEL, false))
                .map(Forecasting::stations)
                .orElse(Map.of());
    }

    private static Map<String, Errors> stations(Fit own) {
        Map<String, Errors> stations = new TreeMap<>();
        for (int row : own.data().usableRows(own.quantity())) {
            Baseline baseline = own.data().baselines()[row];
            for (int end : List.of(baseline.station1(), baseline.station2())) {
                stations.put(
                        own.data().sites().get(end).name(),
                        new Errors(own.parameters()[2 * end], own.parameters()[2 * end + 1]));
            }
        }
        return Collections.unmodifiableMap(stations);
    }

    /** Each half of the sessions, by time, predicts the other. */
    private static double spread(Repeatabilities table, Analyzer analyzer, Progress progress) {
        int[] sessions = table.usedSessions().stream().toArray();
        if (sessions.length < 2) {
            return Double.NaN;
        }
        int middle = sessions[sessions.length / 2];
        Reduction reduction = new Reduction(table.solution(), table.decisions(), progress);
        List<Repeatabilities> halves = Stream.of(true, false)
                .map(late -> reduction.narrowed(
                        table,
                        table.series().stream()
                                .map(one -> one.marking(i -> one.session(i) < middle == late, PointStatus.OTHER_GROUP))
                                .toList()))
                .map(half -> half.withRows(half.measured()
                        .filter(row -> row.wrmsMm() > 0)
                        .map(Repeatability.class::cast)
                        .toList()))
                .toList();
        double[] logRatios = DoubleStream.concat(
                        logRatios(halves.getFirst(), halves.getLast(), analyzer),
                        logRatios(halves.getLast(), halves.getFirst(), analyzer))
                .filter(Double::isFinite)
                .toArray();
        return logRatios.length < LEAST_RATIOS
                ? Double.NaN
                : Math.sqrt(Arrays.stream(logRatios)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow());
    }

    private static DoubleStream logRatios(Repeatabilities known, Repeatabilities heldOut, Analyzer analyzer) {
        if (known.rows().isEmpty()) {
            return DoubleStream.empty();
        }
        Analyzer.Run run = analyzer.start(known, false);
        return run.standardFit(Analyzer.DEFAULT_MODEL, false).stream()
                .map(curve -> new Forecasting(
                        new Outlook(curve, Optional.of(curve), stations(known, run), Double.NaN), Map.of()))
                .flatMapToDouble(half -> heldOut.rows().stream()
                        .mapToDouble(row -> Math.log(row.wrmsMm()
                                / half.expectedMm(new Planned(
                                        new Site(row.station1(), Optional.empty()),
                                        new Site(row.station2(), Optional.empty()),
                                        row.lengthKm())))));
    }

    /** A model's own forecast comes first. Without one, a curve holds for any stations. */
    public Prediction of(Planned planned) {
        double lengthKm = planned.lengthKm();
        if (lengthKm > FAR_BEYOND * longestKm) {
            return new Prediction(
                    planned.name(), lengthKm, Double.NaN, Interval.NONE, Double.NaN, Interval.NONE, List.of());
        }
        Fit fit = outlook.fit();
        Forecast model = Optional.ofNullable(planned.station1())
                .flatMap(from -> fit.forecast(from, planned.station2(), lengthKm))
                .orElseGet(() ->
                        isCurve ? fit.forecast(fit.baselineOf(lengthKm)) : new Forecast(Double.NaN, Interval.NONE));
        double expectedMm = expectedMm(planned);
        // Beyond the data, the halves have not tried the curve, and its own error counts too.
        double ofCurve = lengthKm > longestKm && model.interval().isKnown()
                ? Math.log(model.interval().high() / model.repeatabilityMm())
                : 0;
        double factor =
                Math.exp(Math.hypot(NORMAL_95 * Math.hypot(outlook.spread(), strangersSpread(planned)), ofCurve));
        return new Prediction(
                planned.name(),
                lengthKm,
                model.repeatabilityMm(),
                model.interval(),
                expectedMm,
                new Interval(expectedMm / factor, expectedMm * factor),
                ends(planned)
                        .flatMap(Optional::stream)
                        .filter(name -> errorsOf(name).isEmpty())
                        .toList());
    }

    private static Stream<Optional<String>> ends(Planned planned) {
        return Stream.of(planned.station1(), planned.station2())
                .map(site -> Optional.ofNullable(site).map(Site::name));
    }

    private Optional<Errors> errorsOf(String station) {
        return Optional.ofNullable(
                given.getOrDefault(station, outlook.stations().get(station)));
    }

    private double curveMm(double lengthKm) {
        return outlook.curve()
                .map(curve -> curve.curveMm(lengthKm).orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private double[] sharesMm2(double lengthKm) {
        return outlook.stations().values().stream()
                .mapToDouble(errors -> errors.shareMm2(lengthKm))
                .toArray();
    }

    private double expectedMm(Planned planned) {
        double lengthKm = planned.lengthKm();
        double curveMm = curveMm(lengthKm);
        double ownMm = Math.sqrt(ends(planned)
                .mapToDouble(end -> end.flatMap(this::errorsOf)
                        .map(errors -> errors.shareMm2(lengthKm))
                        .orElseGet(() ->
                                outlook.stations().isEmpty() ? curveMm * curveMm / 2 : Median.of(sharesMm2(lengthKm))))
                .sum());
        boolean anyGiven = ends(planned).flatMap(Optional::stream).anyMatch(given::containsKey);
        return !anyGiven && ownMm < LEAST_OF_CURVE * curveMm ? LEAST_OF_CURVE * curveMm : ownMm;
    }

    /** A station that is not known may be like any of the known ones. This is what that adds to the spread. */
    private double strangersSpread(Planned planned) {
        long strangers = ends(planned)
                .filter(end -> end.flatMap(this::errorsOf).isEmpty())
                .count();
        if (strangers == 0 || outlook.stations().isEmpty()) {
            return 0;
        }
        double[] sharesMm2 = sharesMm2(planned.lengthKm());
        double restMm2 = Math.pow(expectedMm(planned), 2) - Median.of(sharesMm2);
        double wholeMm2 = restMm2 + Median.of(sharesMm2);
        return Math.sqrt(strangers
                * Arrays.stream(sharesMm2)
                        .map(shareMm2 -> Math.pow(
                                Math.log(Math.max(LEAST_OF_CURVE * LEAST_OF_CURVE, (restMm2 + shareMm2) / wholeMm2))
                                        / 2,
                                2))
                        .average()
                        .orElseThrow());
    }
}
