package org.blr.report.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Series;
import org.blr.report.draw.Lettering.Type;

/** A legend whose entries flow in as many lines as they need. */
public record LegendLayout(List<Place> places, double bottom) {
    private static final double BETWEEN_PX = 14;
    private static final double AFTER_SAMPLE_PX = 4;

    /** @param lines the label, in several if it is wider than the chart */
    public record Place(LegendEntry entry, List<String> lines, Box box) {}

    /** @param room its height does not matter */
    static LegendLayout of(List<LegendEntry> entries, Box room, Lettering lettering) {
        double lineHeight = lettering.lineHeight(Type.NORMAL);
        List<Place> places = new ArrayList<>();
        double x = room.left();

        double padding = Math.max(
                        0,
                        entries.stream()
                                        .mapToDouble(LegendEntry::sampleHeight)
                                        .max()
                                        .orElse(0)
                                - lineHeight)
                / 2;
        double top = room.top();
        double bottom = top;
        for (LegendEntry entry : entries) {
            double indent = entry.sampleWidth(lettering) + AFTER_SAMPLE_PX;
            List<String> lines = lettering.wrapped(entry.label(), Type.NORMAL, room.width() - indent);
            double width = indent
                    + lines.stream()
                            .mapToDouble(line -> lettering.width(line, Type.NORMAL))
                            .max()
                            .orElse(0);
            if (x + width > room.right()) {
                x = room.left();
                top = bottom;
            }
            Box box = new Box(x, top + padding, width, lines.size() * lineHeight);
            places.add(new Place(entry, lines, box));
            x = box.right() + BETWEEN_PX;
            bottom = Math.max(bottom, box.bottom() + padding);
        }
        return new LegendLayout(places, bottom);
    }

    /**
     * Markers and arrowheads have entries only where the ranges show some.
     *
     * @param greyed the hidden layers that keep their entries
     */
    static List<LegendEntry> entries(Chart chart, Interval x, List<Interval> ys, Set<String> greyed) {
        Map<List<Object>, List<Series>> alike = chart.series().stream()
                .filter(series -> !series.label().isBlank())
                .filter(series -> Layers.isShown(chart, series) || greyed.contains(Layers.of(series)))
                .collect(Collectors.groupingBy(
                        series -> List.of(series.label(), series.ink()), LinkedHashMap::new, Collectors.toList()));
        Optional<Series> keyed = alike.values().stream()
                .map(List::getFirst)
                .filter(SymbolSizes::isSized)
                .findFirst();
        Stream<LegendEntry> ofSeries = alike.values().stream()
                .map(series -> new LegendEntry.OfSeries(
                        series,
                        series.stream().anyMatch(one -> Layers.isShown(chart, one)),
                        keyed.filter(series::contains).map(one -> SymbolSizes.of(chart))));

        Stream<LegendEntry> ofMarkers = chart.markers().stream()
                .filter(marker -> marker.kind() != Marker.Kind.NOTE && x.holds(marker.x()))
                .map(Marker::kind)
                .distinct()
                .sorted()
                .map(LegendEntry.OfMarkers::new);
        Stream<LegendEntry> ofPinned = IntStream.range(0, ys.size())
                .boxed()
                .flatMap(k -> chart.panels().get(k).series().stream()
                        .filter(series -> Layers.isShown(chart, series)
                                && series.dots().stream()
                                        .anyMatch(dot -> Glyphs.isPinned(series, dot, chart.x(), x, ys.get(k)))))
                .limit(1)
                .map(series -> new LegendEntry.OfPinned(series.ink()));
        return Stream.of(ofSeries, ofPinned, ofMarkers)
                .flatMap(Function.identity())
                .toList();
    }

    public Optional<LegendEntry> entryAt(double x, double y) {
        return places.stream()
                .filter(place -> place.box().holds(x, y))
                .map(Place::entry)
                .findFirst();
    }

    void paint(Surface surface, Palette palette) {
        double lineHeight = surface.lineHeight(Type.NORMAL);
        for (Place place : places) {
            Box box = place.box();
            boolean hidden = place.entry() instanceof LegendEntry.OfSeries entry && !entry.shown();
            double left = box.left() + place.entry().sampleWidth(surface) + AFTER_SAMPLE_PX;
            place.entry().paintSample(surface, palette, box.left(), box.top() + lineHeight / 2);
            for (int k = 0; k < place.lines().size(); k++) {
                surface.text(
                        place.lines().get(k),
                        Type.NORMAL,
                        left,
                        box.top() + k * lineHeight,
                        hidden ? palette.muted().faded(0.6) : palette.text());
            }
        }
    }
}
