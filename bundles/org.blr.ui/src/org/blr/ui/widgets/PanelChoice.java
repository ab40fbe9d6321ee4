package org.blr.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Panel;

/** Which panels of a stacked chart show. Until the user chooses, as many of the last ones as can be read. */
final class PanelChoice {
    /** The title, the legend and the x axis. */
    private static final int FRAME_PX = 70;

    private static final int PLOT_PX = 50;
    private static final int CAPTION_PX = 35;

    private final Map<String, Boolean> chosen = new HashMap<>();

    static String name(Panel panel) {
        return panel.y().label().isEmpty() ? "Classes" : panel.y().label().replaceFirst(" \\[.*", "");
    }

    static boolean hasRoomForWords(int heightPx, int panels) {
        return heightPx >= FRAME_PX + panels * (PLOT_PX + CAPTION_PX);
    }

    void choose(Panel panel, boolean shown) {
        chosen.put(name(panel), shown);
    }

    /** Never empty. */
    List<Panel> among(List<Panel> panels, int heightPx) {
        int firstThatFits = panels.size() - Math.max(1, (heightPx - FRAME_PX) / PLOT_PX);
        List<Panel> shown = IntStream.range(0, panels.size())
                .filter(k -> chosen.getOrDefault(name(panels.get(k)), k >= firstThatFits))
                .mapToObj(panels::get)
                .toList();
        return shown.isEmpty() ? List.of(panels.getLast()) : shown;
    }

    /** Captions, and then the legend, give way before the plots do. */
    Chart fitted(Chart chart, int heightPx) {
        List<Panel> shown = among(chart.panels(), heightPx);
        boolean captioned = hasRoomForWords(heightPx, shown.size());
        if (shown.equals(chart.panels()) && captioned) {
            return chart;
        }
        Chart part = Chart.stacked(
                        chart.id(),
                        chart.title(),
                        chart.x(),
                        shown.stream()
                                .map(panel -> captioned
                                        ? panel
                                        : heightPx < FRAME_PX + PLOT_PX
                                                ? unlabelled(panel, chart)
                                                : panel.withCaption(""))
                                .toList())
                .withMarkers(chart.markers())
                .withHidden(chart.hidden());
        return chart.colours().map(part::withColours).orElse(part);
    }

    private static Panel unlabelled(Panel panel, Chart chart) {
        return Panel.of(
                        panel.y(),
                        panel.series().stream()
                                .filter(series -> !chart.hidden().contains(series.label()))
                                .map(series -> series.withLabel(""))
                                .toList())
                .withLevel(panel.level().orElse(Double.NaN));
    }
}
