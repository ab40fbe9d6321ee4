package org.blr.sections.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.fit.result.Fit;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.blr.sections.rates.RateTables;

/** The tables of baselines and of lengths. */
public final class BaselineTables {
    /** One length of one series. */
    private record Place(BaselineSeries series, int index) {}

    private BaselineTables() {}

    public static Table baselines(Analysis analysis) {
        List<Repeatability> rows = analysis.table().rows();
        Optional<Fit> fit = analysis.headline();
        return Table.of(
                        "baselines",
                        "Baselines",
                        IntStream.range(0, rows.size()).boxed().toList())
                .text("name", "Baseline", i -> rows.get(i).name())
                .help("Its two stations, in alphabetical order.")
                .count("sessions", "Sessions", i -> rows.get(i).knownSessions())
                .help("How many sessions gave a length that is used.")
                .number("length_m", "Length [m]", 4, i -> rows.get(i).lengthMm() / 1000)
                .help("The fitted length at the weighted mean epoch.")
                .number("wrms_mm", "WRMS [mm]", 3, i -> rows.get(i).wrmsMm())
                .help("The repeatability: the weighted scatter of the lengths about their fitted motion.")
                .number("formal_mm", "Formal [mm]", 3, i -> rows.get(i).formalMm())
                .help("The WRMS to expect if the formal errors were the whole story.")
                .number(
                        "fitted_mm",
                        "Fit [mm]",
                        2,
                        i -> fit.map(known -> known.expectedMm(i)).orElse(Double.NaN))
                .help("The WRMS that the fitted model gives this baseline.")
                .number(
                        null,
                        "WRMS / fit",
                        2,
                        i -> rows.get(i).wrmsMm()
                                / fit.map(known -> known.expectedMm(i)).orElse(Double.NaN))
                .help("How far it lies over the curve.")
                .number("nrms", "NRMS", 2, i -> rows.get(i).scatter().nrms())
                .help("The WRMS over the formal error. It is near 1 if the formal errors are right.")
                .number(
                        "wrms_ppb",
                        "WRMS [ppb]",
                        2,
                        i -> rows.get(i).wrmsMm() / rows.get(i).lengthMm() * 1e9)
                .help("The WRMS in parts per billion of the length: millimetres per 1000 km.")
                .number(
                        "allan_deviation_mm",
                        "Allan [mm]",
                        2,
                        i -> rows.get(i).wrmsMm() >= 0 ? rows.get(i).fromMotion(Motion::allanDeviationMm) : Double.NaN)
                .help(
                        "The noise from one session to the next. Well under the WRMS, it shows slow variations, such as flicker noise, or a step.")
                .number("rate_mm_per_yr", "Rate [mm/yr]", 2, i -> rows.get(i).fromMotion(Motion::rateMmPerYear))
                .help(RateTables.RATE_HELP)
                .number("rate_sigma_mm_per_yr", null, 2, i -> rates(rows.get(i)).whiteRateSigmaMmPerYear())
                .number(
                        "rate_sigma_coloured_mm_per_yr",
                        "± [mm/yr]",
                        2,
                        i -> rates(rows.get(i)).rateMmPerYear().sigma())
                .help(RateTables.COLOURED_HELP)
                .text("station1", null, i -> rows.get(i).station1())
                .text("station2", null, i -> rows.get(i).station2())
                .build(i -> Subject.baseline(rows.get(i).name()));
    }

    private static RateErrors rates(Repeatability row) {
        return row instanceof MeasuredRow measured ? measured.rates() : RateErrors.NONE;
    }

    /** Every length that passes the screen, by session, in the form that the table importer reads. */
    public static Table lengths(Repeatabilities table) {
        List<Place> places = new ArrayList<>();
        table.series()
                .forEach(series -> Arrays.stream(series.used()).forEach(index -> places.add(new Place(series, index))));
        places.sort(Comparator.comparingInt(place -> place.series().session(place.index())));
        List<String> epochs = table.solution().getSessions().stream()
                .map(session -> Epochs.iso(session.getEpochMjd()))
                .toList();
        return Table.of("lengths", "Lengths", places)
                .text(
                        "session",
                        "Session",
                        place -> table.sessionName(place.series().session(place.index())))
                .text("epoch", "Epoch", place -> epochs.get(place.series().session(place.index())))
                .text("station1", "Station 1", place -> place.series().station1())
                .text("station2", "Station 2", place -> place.series().station2())
                .number(
                        "length_m",
                        "Length [m]",
                        5,
                        place -> place.series().lengths().lengthMm(place.index()) / 1000)
                .number("sigma_mm", "Sigma [mm]", 2, place -> place.series().sigmaMm(place.index()))
                .build();
    }
}
