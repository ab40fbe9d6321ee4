package org.blr.ui.charts;

import java.util.List;
import org.blr.report.Subject;
import org.blr.report.chart.Marker;

/**
 * Hears what the user does in a {@link ChartPane}. The pane changes neither the selection nor the study by itself.
 */
public interface ChartListener {
    /**
     * A point, cell or arc was clicked, or chosen with Enter.
     *
     * @param subject what it stands for, never {@link Subject#NONE}
     * @param adding whether Ctrl was down, which asks to keep what is selected
     */
    default void picked(Subject subject, boolean adding) {}

    /**
     * A selecting box was drawn.
     *
     * @param subjects those of the points and cells inside it, each once; possibly none
     * @param adding whether Ctrl was down, which asks to keep what is selected
     */
    default void boxed(List<Subject> subjects, boolean adding) {}

    /**
     * A marker was clicked, or chosen with Enter.
     *
     * @param marker as the chart has it
     */
    default void markerPicked(Marker marker) {}

    /**
     * A marker of the kind {@link Marker.Kind#BREAK} was dragged, or moved with the keys. It is drawn in its old place
     * until a chart is shown that has it in the new one.
     *
     * @param marker as the chart has it
     * @param x where it should go: on a time axis, a modified Julian date
     */
    default void markerMoved(Marker marker, double x) {}

    /**
     * A place in a panel with nothing on it was clicked.
     *
     * @param x along the x axis; on a map, degrees east from −180 to 180
     * @param y along the panel's y axis; on a map, degrees north
     */
    default void groundPicked(double x, double y) {}

    /**
     * A point was double-clicked, in a chart that shows all its data.
     *
     * @param subject what it stands for
     */
    default void opened(Subject subject) {}

    /** The zoom has changed, or a layer was shown or hidden. */
    default void viewChanged() {}
}
