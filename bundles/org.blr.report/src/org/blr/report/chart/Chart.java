package org.blr.report.chart;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.Interval;

/**
 * A chart: one panel, or several above each other that share their x axis.
 *
 * @since 1.1
 */
public final class Chart {
    private final String id;
    private final String title;
    private final Axis x;
    private final List<Panel> panels;
    private final Extras extras;

    private record Extras(List<Marker> markers, Set<String> hidden, Optional<ColourScale> colours, String caption) {
        static final Extras NONE = new Extras(List.of(), Set.of(), Optional.empty(), "");
    }

    private Chart(String id, String title, Axis x, List<Panel> panels, Extras extras) {
        if (panels.isEmpty()) {
            throw new IllegalArgumentException("the chart " + id + " has no panel");
        }
        this.id = Objects.requireNonNull(id, "id");
        this.title = Objects.requireNonNull(title, "title");
        this.x = Objects.requireNonNull(x, "x");
        this.panels = List.copyOf(panels);
        this.extras = extras;
    }

    /**
     * {@return a chart of one panel}
     *
     * @param id names its files in a report, and does not change with a refit
     * @param title what it shows, and of which solution
     * @param x the horizontal axis
     * @param y the vertical axis
     * @param series as for {@link Panel#of}
     */
    public static Chart of(String id, String title, Axis x, Axis y, List<Series> series) {
        return stacked(id, title, x, List.of(Panel.of(y, series)));
    }

    /**
     * {@return a chart of panels above each other, such as a station's east, north and up}
     *
     * @param id names its files in a report, and does not change with a refit
     * @param title what it shows, and of which solution
     * @param x the axis that the panels share
     * @param panels from top to bottom
     * @throws IllegalArgumentException if there is no panel
     */
    public static Chart stacked(String id, String title, Axis x, List<Panel> panels) {
        return new Chart(id, title, x, panels, Extras.NONE);
    }

    /**
     * {@return a map with coastlines} Its frame suits the dots, be they in one region, on both sides of the date line
     * or all over the world. Without dots it shows the world.
     *
     * @param id names its files in a report, and does not change with a refit
     * @param title what it shows, and of which solution
     * @param series with x in degrees east, of any turn, and y in degrees north: symbols for stations, and {@link
     *     Mark#ARC} for baselines
     */
    public static Chart map(String id, String title, List<Series> series) {
        return of(id, title, new Axis("", Axis.Scale.LONGITUDE), new Axis("", Axis.Scale.LATITUDE), series);
    }

    /**
     * {@return a heat map}
     *
     * @param id names its files in a report, and does not change with a refit
     * @param title what it shows, and of which solution
     * @param columns their names, from left to right
     * @param rows their names, from top to bottom
     * @param cells each with its column's index as x, its row's as y, and {@linkplain Dot#withValue a value}. One
     *     without a value is drawn as left out, and a place without a cell stays blank.
     * @param colours turns the values into colours
     */
    public static Chart heatMap(
            String id, String title, List<String> columns, List<String> rows, List<Dot> cells, ColourScale colours) {
        Map<Boolean, List<Dot>> valued = cells.stream()
                .collect(Collectors.partitioningBy(cell -> cell.value().isPresent()));
        List<Series> series = List.of(
                Series.of(Mark.CELL, Ink.MEASURED, valued.get(true)),
                Series.of(Mark.CELL, Ink.LEFT_OUT, valued.get(false)).withLabel("Left out"));
        return of(id, title, Axis.of(columns), Axis.of(rows), series).withColours(colours);
    }

    /**
     * {@return this chart with a horizontal line of reference in every panel}
     *
     * @param value as for {@link Panel#withLevel}
     */
    public Chart withLevel(double value) {
        return new Chart(
                id,
                title,
                x,
                panels.stream().map(panel -> panel.withLevel(value)).toList(),
                extras);
    }

    /**
     * {@return this chart with these vertical lines, in place of any that it had}
     *
     * @param markers in any order
     */
    public Chart withMarkers(List<Marker> markers) {
        return new Chart(
                id, title, x, panels, new Extras(List.copyOf(markers), extras.hidden, extras.colours, extras.caption));
    }

    /**
     * {@return this chart with these layers hidden, and all others shown} A file leaves hidden layers out. In the
     * workbench the user can turn them on.
     *
     * @param layers names given to {@link Series#inLayer}, or the labels of series that are in no layer
     */
    public Chart withHidden(Collection<String> layers) {
        return new Chart(
                id, title, x, panels, new Extras(extras.markers, Set.copyOf(layers), extras.colours, extras.caption));
    }

    /**
     * {@return this chart under another id}
     *
     * @param newId names its files in a report
     */
    public Chart withId(String newId) {
        return new Chart(newId, title, x, panels, extras);
    }

    /**
     * {@return this chart with a colour bar}
     *
     * @param colours colours the cells and arcs that have a value
     */
    public Chart withColours(ColourScale colours) {
        return new Chart(
                id, title, x, panels, new Extras(extras.markers, extras.hidden, Optional.of(colours), extras.caption));
    }

    /**
     * {@return a copy with a caption, which a report prints under the figure, after its number and title}
     *
     * @param text whole sentences that say what the symbols, lines and bars are
     * @since 1.2
     */
    public Chart withCaption(String text) {
        Extras captioned =
                new Extras(extras.markers, extras.hidden, extras.colours, Objects.requireNonNull(text, "text"));
        return new Chart(id, title, x, panels, captioned);
    }

    /**
     * {@return the caption, which may be empty}
     *
     * @since 1.2
     */
    public String caption() {
        return extras.caption;
    }

    /**
     * {@return this chart with fixed ranges, as after a zoom}
     *
     * @param rangeX of the x axis
     * @param rangesY of each panel's y axis, from top to bottom
     * @throws IllegalArgumentException if a range is empty, or there is not one for each panel
     */
    public Chart withRanges(Interval rangeX, List<Interval> rangesY) {
        if (rangesY.size() != panels.size()) {
            throw new IllegalArgumentException(rangesY.size() + " ranges for " + panels.size() + " panels");
        }
        List<Panel> ranged = IntStream.range(0, panels.size())
                .mapToObj(k -> panels.get(k).withAxis(panels.get(k).y().withRange(rangesY.get(k))))
                .toList();
        return new Chart(id, title, x.withRange(rangeX), ranged, extras);
    }

    /** {@return the name of its files in a report} */
    public String id() {
        return id;
    }

    /** {@return what it shows} */
    public String title() {
        return title;
    }

    /** {@return the axis that the panels share} */
    public Axis x() {
        return x;
    }

    /** {@return the panels from top to bottom, of which there is at least one} */
    public List<Panel> panels() {
        return panels;
    }

    /** {@return the series of all panels, hidden ones too} */
    public List<Series> series() {
        return panels.stream().flatMap(panel -> panel.series().stream()).toList();
    }

    /** {@return the names of the layers, hidden ones too, in the order of their first series} */
    public List<String> layers() {
        return series().stream()
                .map(Series::layer)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** {@return the names of the layers that are hidden} */
    public Set<String> hidden() {
        return extras.hidden;
    }

    /** {@return the vertical lines} */
    public List<Marker> markers() {
        return extras.markers;
    }

    /** {@return the scale of the colour bar, if there is one} */
    public Optional<ColourScale> colours() {
        return extras.colours;
    }

    /** {@return whether {@link #map} made it} */
    public boolean isMap() {
        return x.scale() == Axis.Scale.LONGITUDE;
    }
}
