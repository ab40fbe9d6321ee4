package org.blr.ui.charts;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.report.chart.Chart;

/** A chart, and what the user has done to it: the layers that were toggled, and the zoom. */
record ChartState(Chart chart, Map<String, Boolean> toggled, Optional<Zoom> zoom) {
    /** Toggles outlast the chart. The zoom outlasts only a refit. */
    ChartState with(Chart next) {
        boolean refitted = chart.id().equals(next.id())
                && chart.title().equals(next.title())
                && chart.x().scale() == next.x().scale()
                && chart.x().categories().equals(next.x().categories())
                && Zoom.spacings(chart).equals(Zoom.spacings(next));
        return new ChartState(next, toggled, zoom.filter(kept -> refitted));
    }

    ChartState with(Optional<Zoom> next) {
        return new ChartState(chart, toggled, next.map(wanted -> wanted.limited(chart.withHidden(hidden()))));
    }

    ChartState with(String layer, boolean shown) {
        Map<String, Boolean> all = new HashMap<>(toggled);
        all.put(layer, shown);
        return new ChartState(chart, Map.copyOf(all), zoom);
    }

    Set<String> hidden() {
        return Stream.concat(chart.hidden().stream(), toggled.keySet().stream())
                .filter(layer -> !toggled.getOrDefault(layer, false))
                .collect(Collectors.toSet());
    }

    /** What the user has hidden stays in the legend, to be clicked again. What starts hidden does not. */
    Set<String> greyed() {
        return hidden().stream()
                .filter(layer -> !chart.hidden().contains(layer))
                .collect(Collectors.toSet());
    }

    Chart shown() {
        Chart layered = chart.withHidden(hidden());
        return zoom.map(ranges -> ranges.appliedTo(layered)).orElse(layered);
    }
}
