package org.example.section;

import java.util.Comparator;
import java.util.List;
import org.blr.findings.Findings;
import org.blr.findings.StationResult;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;

/** Are stations near the equator worse? This one class shows in the text, the JSON, the report and a view. */
public final class LatitudeSection implements Section {
    @Override
    public String id() {
        return "latitudes";
    }

    @Override
    public String title() {
        return "Latitudes";
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(Table.of("latitudes", "Stations from north to south", northToSouth(findings))
                .text("name", "Station", station -> station.site().name())
                .number(
                        "latitude_deg",
                        "Latitude [°]",
                        1,
                        station -> station.site().latitudeDeg())
                .number("ratio", "WRMS over the curve", 2, StationResult::ratio)
                .help("About 1 for an ordinary station.")
                .build(LatitudeSection::subject));
    }

    @Override
    public List<Chart> charts(Findings findings) {
        List<Dot> dots = northToSouth(findings).stream()
                .map(station -> Dot.of(station.site().latitudeDeg(), station.ratio(), subject(station))
                        .withName(station.site().name()))
                .toList();
        Series series = Series.of(Mark.CIRCLE, Ink.MEASURED, dots);
        return List.of(Chart.of(
                        "latitudes",
                        findings.title() + ": scatter by latitude",
                        Axis.free("Latitude [°]"),
                        Axis.fromZero("WRMS over the curve"),
                        List.of(series))
                .withLevel(1));
    }

    private static List<StationResult> northToSouth(Findings findings) {
        return findings.stations().stream()
                .filter(station -> station.site().place().isPresent() && Double.isFinite(station.ratio()))
                .sorted(Comparator.comparingDouble(station -> -station.site().latitudeDeg()))
                .toList();
    }

    /** With this, a click on a row or a dot selects the station in every view. */
    private static Subject subject(StationResult station) {
        return Subject.station(station.site().name());
    }
}
