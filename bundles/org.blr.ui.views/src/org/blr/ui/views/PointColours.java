package org.blr.ui.views;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;

/** Ways to colour a station's points by what else is known of their sessions. Each is a column of its table of sessions. */
enum PointColours {
    DELAY("delay WRMS", "delay_wrms_ps", "Delay [ps]"),
    OBSERVATIONS("observations", "observations", "Observations"),
    TYPE("session type", "type", "Type"),
    CENTRE("analysis centre", "centre", "Centre");

    /** There are no more inks that can be told apart. */
    private static final int MOST_CLASSES = 5;

    private static final String OTHERS = "Others";

    final String label;
    private final String key;
    private final String axis;

    PointColours(String label, String key, String axis) {
        this.label = label;
        this.key = key;
        this.axis = axis;
    }

    /** Empty if no session has a value. */
    Map<Subject, Object> valuesIn(Table sessions) {
        Map<Subject, Object> values = new HashMap<>();
        Tables.column(sessions, key)
                .forEach(column -> IntStream.range(0, sessions.size())
                        .filter(row -> column.value(row) != null)
                        .forEach(row -> values.put(sessions.subjects().apply(row), column.value(row))));
        return values;
    }

    /** The chart of a station over time in these colours, with the quantity as a further panel on top. */
    Chart applyTo(Chart chart, Table sessions) {
        Map<Subject, Object> values = valuesIn(sessions);
        boolean named = this == TYPE || this == CENTRE;
        Classes classes = named ? byName(values.values()) : bySize(values.values());
        List<Dot> quantity = points(chart.panels().getLast())
                .filter(dot -> values.containsKey(dot.subject()))
                .map(dot -> Dot.of(
                        dot.x(),
                        values.get(dot.subject()) instanceof Number number
                                ? number.doubleValue()
                                : classes.indexOf(values.get(dot.subject())),
                        dot.subject()))
                .toList();
        List<Panel> panels = new ArrayList<>(List.of(
                Panel.of(named ? Axis.of(classes.labels()) : Axis.fromZero(axis), classes.sort(quantity, values))));
        for (Panel panel : chart.panels()) {
            List<Series> series = new ArrayList<>(classes.sort(points(panel).toList(), values));
            panel.series().stream().filter(one -> !counts(one)).forEach(series::add);
            panels.add(Panel.of(panel.y(), series)
                    .withLevel(panel.level().orElse(Double.NaN))
                    .withCaption(panel.caption()));
        }
        return Chart.stacked(chart.id() + "-by-" + key, chart.title(), chart.x(), panels)
                .withMarkers(chart.markers())
                .withHidden(chart.hidden())
                .withCaption(chart.caption());
    }

    private static boolean counts(Series series) {
        return series.mark().isSymbol() && !series.isLeftOut();
    }

    private static Stream<Dot> points(Panel panel) {
        return panel.series().stream().filter(PointColours::counts).flatMap(series -> series.dots().stream());
    }

    /** @param index gives the place of a value's class among the labels */
    private record Classes(List<String> labels, ToIntFunction<Object> index) {
        int indexOf(Object value) {
            return value == null ? -1 : index.applyAsInt(value);
        }

        List<Series> sort(List<Dot> dots, Map<Subject, Object> values) {
            Map<Integer, List<Dot>> byClass = dots.stream()
                    .collect(Collectors.groupingBy(
                            dot -> indexOf(values.get(dot.subject())), TreeMap::new, Collectors.toList()));
            return byClass.entrySet().stream()
                    .map(one -> one.getKey() < 0
                            ? Series.of(Mark.CIRCLE, Ink.PLAIN, one.getValue()).withLabel("Not known")
                            : Series.of(Mark.symbol(one.getKey()), Ink.number(one.getKey()), one.getValue())
                                    .withLabel(labels.get(one.getKey())))
                    .toList();
        }
    }

    /** The most common first. */
    private static Classes byName(Collection<Object> values) {
        Map<String, Long> counts =
                values.stream().collect(Collectors.groupingBy(Object::toString, TreeMap::new, Collectors.counting()));
        List<String> common = counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get).reversed())
                .limit(MOST_CLASSES)
                .toList();
        return new Classes(
                Stream.concat(common.stream(), Stream.of(OTHERS))
                        .limit(counts.size())
                        .toList(),
                value -> common.contains(value) ? common.indexOf(value) : common.size());
    }

    /** About the usual, and then under half and over twice that. */
    private static Classes bySize(Collection<Object> values) {
        double[] sorted = values.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .sorted()
                .toArray();
        long low = Math.round(sorted[sorted.length / 2] / 2);
        long high = Math.round(sorted[sorted.length / 2] * 2);
        return new Classes(List.of(low + " to " + high, "Under " + low, "Over " + high), value -> {
            double size = ((Number) value).doubleValue();
            return size < low ? 1 : size > high ? 2 : 0;
        });
    }
}
