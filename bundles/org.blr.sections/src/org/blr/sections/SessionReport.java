package org.blr.sections;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Session;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.series.Measured;

/** One session: how far each of its stations and lengths lies from the other sessions, and how the stations observed. */
public final class SessionReport {
    private static final String USUAL_HELP = "In brackets, the median over the station's sessions.";

    private SessionReport() {}

    /** Its tables have those that stand out first. */
    public static Report of(SessionOffsets offsets) {
        List<Table> tables = List.of(stations(offsets), lengths(offsets));
        return new Report(
                title(offsets.session()),
                List.of(sentence(offsets)),
                () -> tables,
                () -> tables,
                List::of,
                List.of(),
                List.of(),
                Map::of);
    }

    private static String title(Session session) {
        return session.getName()
                + (session.getCode() == null
                                || session.getName()
                                        .toUpperCase(Locale.ROOT)
                                        .endsWith(session.getCode().toUpperCase(Locale.ROOT))
                        ? ""
                        : " (" + session.getCode() + ")");
    }

    private static String sentence(SessionOffsets offsets) {
        List<String> stations = offsets.stations().stream()
                .filter(one -> one.standing() == Standing.STANDS_OUT)
                .map(OfStation::station)
                .toList();
        List<String> lengths = offsets.lengths().stream()
                .filter(one -> one.standing() == Standing.STANDS_OUT)
                .map(OfLength::baseline)
                .toList();
        List<String> named = stations.isEmpty() ? lengths : stations;
        String finding =
                switch (offsets.standing()) {
                    case NORMAL -> "nothing stands out";
                    case UNTESTED -> "it is left out, or there are too few other sessions to test it";
                    case STANDS_OUT -> Text.some(named, 4) + (named.size() == 1 ? " stands out" : " stand out");
                };
        return title(offsets.session()) + ", " + Epochs.date(offsets.session().getEpochMjd()) + ": " + finding + ".";
    }

    private static Table stations(SessionOffsets offsets) {
        Table.Builder<OfStation> table = Table.of(
                        "stations",
                        "The stations of " + title(offsets.session()),
                        offsets.stations().stream()
                                .sorted(Comparator.comparing(one -> one.standing() != Standing.STANDS_OUT))
                                .toList())
                .text("station", "Station", OfStation::station)
                .help("Those that stand out come first.");
        for (LocalAxis axis : LocalAxis.values()) {
            Function<OfStation, Optional<Measured>> offset =
                    one -> one.offsetMm().map(mm -> mm.get(axis.ordinal()));
            table.number(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            1,
                            one -> offset.apply(one).orElse(Measured.NONE).value())
                    .help("From where its own motion and the session's other stations put it.")
                    .number(
                            "sigma_" + axis.letter() + "_mm",
                            "±",
                            1,
                            one -> offset.apply(one).orElse(Measured.NONE).sigma())
                    .help("The standard error that is expected of it in this session.");
        }
        return table.text("observations", "Obs.", one -> withUsual(one, StationStatistics::observations))
                .help("How many of its observations the solution used. " + USUAL_HELP)
                .text("delay_wrms_ps", "Delay [ps]", one -> withUsual(one, StationStatistics::delayWrmsPs))
                .help("The WRMS of their residuals. " + USUAL_HELP)
                .text("standing", "Verdict", one -> words(one.standing()))
                .help("It stands out if the search for blunders would leave it out.")
                .build(one -> new Subject(one.station(), null, offsets.session().getName()));
    }

    private static String withUsual(OfStation station, ToDoubleFunction<StationStatistics> value) {
        return station.statistics()
                .map(own -> Text.fixed(value.applyAsDouble(own), 0)
                        + station.usual()
                                .map(usual -> " (" + Text.fixed(value.applyAsDouble(usual), 0) + ")")
                                .orElse(""))
                .orElse(null);
    }

    private static Table lengths(SessionOffsets offsets) {
        return Table.of(
                        "lengths",
                        "The lengths of " + title(offsets.session()),
                        offsets.lengths().stream()
                                .sorted(Comparator.comparing(one -> one.standing() != Standing.STANDS_OUT))
                                .toList())
                .text("baseline", "Baseline", OfLength::baseline)
                .help("Those that stand out come first.")
                .number(
                        "residual_mm",
                        "Residual [mm]",
                        1,
                        one -> one.residualMm().orElse(Measured.NONE).value())
                .help("From the motion of the baseline's other lengths.")
                .number(
                        "sigma_mm",
                        "±",
                        1,
                        one -> one.residualMm().orElse(Measured.NONE).sigma())
                .help("The standard error that is expected of it in this session.")
                .text("standing", "Verdict", one -> words(one.standing()))
                .help("It stands out if the search for blunders would leave it out.")
                .build(one ->
                        new Subject(null, one.baseline(), offsets.session().getName()));
    }

    private static String words(Standing standing) {
        return standing.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
