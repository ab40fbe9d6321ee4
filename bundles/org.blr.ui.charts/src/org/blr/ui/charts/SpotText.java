package org.blr.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Marker;
import org.blr.report.draw.AxisText;
import org.blr.report.draw.Glyph;
import org.blr.report.draw.LegendEntry;

/** What is said of the point or marker under the pointer. */
final class SpotText {
    private SpotText() {}

    /** One fact to a line. */
    static List<String> of(Chart chart, ChartSpot spot) {
        Stream<String> lines = Stream.concat(
                spot.glyph().stream()
                        .flatMap(glyph -> of(chart, spot.plot().panel().y(), glyph)),
                spot.marker().stream().flatMap(marker -> of(chart, marker)));
        return lines.filter(line -> !line.isBlank()).distinct().toList();
    }

    private static Stream<String> of(Chart chart, Marker marker) {
        String whose = marker.label().contains(marker.subject().label())
                ? ""
                : marker.subject().label();
        return Stream.of(
                new LegendEntry.OfMarkers(marker.kind()).label(),
                whose,
                marker.label(),
                AxisText.describe(chart.x(), marker.x()),
                marker.kind() == Marker.Kind.BREAK ? "Drag to move it" : "");
    }

    private static Stream<String> of(Chart chart, Axis axisY, Glyph glyph) {
        Dot dot = glyph.dot();
        String whose =
                dot.subject().equals(Subject.NONE) ? dot.name() : dot.subject().label();
        String label = glyph.series().label();
        List<String> lines = new ArrayList<>(List.of(whose));
        if (dot.value().isPresent()) {
            String quantity = glyph instanceof Glyph.Symbol
                    ? label
                    : chart.colours().map(ColourScale::label).orElse(label);
            boolean inNote = !quantity.isEmpty() && dot.note().startsWith(quantity.replaceFirst(" \\[.*", ""));
            lines.add(inNote ? "" : AxisText.quantity(quantity, dot.value().getAsDouble()));
        } else {
            lines.add(label);
        }
        if (chart.isMap() && glyph instanceof Glyph.Symbol) {
            lines.add(AxisText.describe(axisY, dot.y()) + ", " + AxisText.describe(chart.x(), dot.x()));
        } else if (!(glyph instanceof Glyph.Arc)) {
            String bar = dot.bar()
                    .map(ends -> " (" + AxisText.bar(axisY, ends) + ")")
                    .orElse("");
            Stream.of(AxisText.describe(axisY, dot.y()) + bar, AxisText.describe(chart.x(), dot.x()))
                    .filter(line -> !whose.contains(line))
                    .forEach(lines::add);
        }
        return Stream.concat(lines.stream(), dot.note().lines());
    }
}
