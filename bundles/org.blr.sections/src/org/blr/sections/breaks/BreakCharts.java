package org.blr.sections.breaks;

import java.util.List;
import java.util.stream.Stream;
import org.blr.findings.StationBreak;
import org.blr.report.Subject;
import org.blr.report.chart.Marker;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.Repeatabilities;

/** The breaks of stations as the marks of a chart over time. Each carries its station, so that it can be edited there. */
public final class BreakCharts {
    private BreakCharts() {}

    /** The breaks that apply to these stations, whether or not the series has data on both sides of them. */
    public static Stream<Marker> declared(Repeatabilities table, List<String> stations) {
        return stations.stream()
                .flatMap(station -> table.breaksOf(station).stream())
                .map(BreakCharts::marker);
    }

    private static Marker marker(StationBreak known) {
        Marker.Kind kind =
                known.source() == StationBreak.Source.CATALOGUE ? Marker.Kind.CATALOGUED_BREAK : Marker.Kind.BREAK;
        return Marker.of(known.epochMjd(), kind, Subject.station(known.station()))
                .withLabel(known.station());
    }

    /** One that cannot tell which end moved carries its baseline. */
    public static Marker suggested(SuggestedBreak suggested) {
        Subject subject = suggested.otherStation() == null
                ? Subject.station(suggested.station())
                : Subject.baseline(suggested.baseline());
        return Marker.of(suggested.epochMjd(), Marker.Kind.SUGGESTED_BREAK, subject)
                .withLabel(suggested.stations() + "?");
    }
}
