package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.Highlight;
import org.blr.ui.charts.Theme;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;

/** The chart pane under a real mouse and real keys. */
class ChartPaneTest {
    private static final double START_MJD = 58000;
    private static final Marker OWN = Marker.of(START_MJD + 45, Marker.Kind.BREAK, Subject.station("KOKEE"));
    private static final Marker SUGGESTED =
            Marker.of(START_MJD + 75, Marker.Kind.SUGGESTED_BREAK, Subject.station("KOKEE"));

    private static Subject session(int index) {
        return Subject.session("session " + index);
    }

    /** Each panel has the points (10 k days, k mm). */
    private static Chart series(int panels) {
        List<Dot> dots = IntStream.rangeClosed(0, 10)
                .mapToObj(k -> Dot.of(START_MJD + 10 * k, k, session(k)))
                .toList();
        List<Series> series = List.of(
                Series.of(Mark.CIRCLE, Ink.MEASURED, dots).withLabel("Session"),
                Series.of(Mark.LINE, Ink.FITTED, dots).withLabel("Trend").inLayer("Trend"));
        return Chart.stacked(
                        "series",
                        "KOKEE",
                        Axis.time(),
                        IntStream.range(0, panels)
                                .mapToObj(k -> Panel.of(Axis.free("Part " + k + " [mm]"), series))
                                .toList())
                .withMarkers(List.of(OWN, SUGGESTED))
                .withHidden(List.of("Trend"));
    }

    private static String drag(String from, String to) {
        return from + " mousedown 1 " + to + " mouseup 1";
    }

    private static RGB colourAt(ChartPane pane, Point place) {
        Image image = new Image(pane.getDisplay(), 1, 1);
        GC screen = new GC(pane.getDisplay());
        screen.copyArea(image, place.x, place.y);
        screen.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data.palette.getRGB(data.getPixel(0, 0));
    }

    @Test
    void pointsAreDrawnWhereTheAxesSayInBothThemes() throws Exception {
        Series ratios = Series.of(Mark.SQUARE, Ink.MEASURED, List.of(Dot.at(0, 3), Dot.at(1, 1)))
                .withLabel("Ratio");
        try (ChartWindow window = new ChartWindow(Chart.of(
                "id", "Title", Axis.of(List.of("KOKEE", "WETTZELL")), Axis.fromZero("Ratio"), List.of(ratios)))) {
            ChartPane pane = window.pane;
            for (Theme theme : Theme.values()) {
                window.bench.display.syncExec(() -> pane.setTheme(theme));
                // The square is eight pixels wide, so both corners are in it only if it is off by one at most.
                window.bench.await(
                        "the square",
                        () -> Stream.of(-3, 2)
                                .allMatch(off -> Stream.of(pane.onDisplay(0, 3), pane.onDisplay(1, 1))
                                        .allMatch(centre -> colourAt(pane, new Point(centre.x + off, centre.y + off))
                                                .equals(theme.colour(Ink.MEASURED)
                                                        .getRGB()))));
            }
            Point plot = window.bench.ask(() -> pane.plot().getSize());
            assertTrue(plot.x >= 600 && plot.y >= 320, plot.toString());
        }
    }

    @Test
    void aLogarithmicAxisDrawsAndZoomsByRatios() throws Exception {
        Series powers = Series.of(Mark.SQUARE, Ink.MEASURED, List.of(Dot.at(1, 0.01), Dot.at(10, 1), Dot.at(100, 100)));
        try (ChartWindow window = new ChartWindow(
                Chart.of("id", "Title", Axis.logarithmic("Period"), Axis.logarithmic("Power"), List.of(powers)))) {
            ChartPane pane = window.pane;
            window.bench.display.syncExec(() -> pane.setTheme(Theme.LIGHT));
            window.bench.await("the square in the middle", () -> {
                Point size = pane.plot().getSize();
                return colourAt(pane, pane.plot().toDisplay(size.x / 2, size.y / 2))
                        .equals(Theme.LIGHT.colour(Ink.MEASURED).getRGB());
            });
            window.send(drag(window.to(2, 50), window.to(50, 0.02)));
            window.bench.await("the zoom", pane::isZoomed);
            Chart shown = window.bench.ask(() -> pane.shown().orElseThrow());
            assertEquals(2, shown.x().range().orElseThrow().low(), 0.05);
            assertEquals(
                    0.02, shown.panels().getFirst().y().range().orElseThrow().low(), 0.002);
        }
    }

    @Test
    void clicksAndBoxesSelect() throws Exception {
        try (ChartWindow window = new ChartWindow(series(3))) {
            window.send(window.to(2, START_MJD + 20, 2) + " click 1");
            assertEquals(List.of("picked", session(2), false), window.next());
            window.send(window.to(START_MJD + 90, 9) + " keydown ctrl click 1 keyup ctrl");
            assertEquals(List.of("picked", session(9), true), window.next());
            window.send("keydown shift " + drag(window.to(1, START_MJD + 5, 9), window.to(1, START_MJD + 35, 0))
                    + " keyup shift");
            assertEquals(List.of("boxed", List.of(session(1), session(2), session(3)), false), window.next());
        }
    }

    @Test
    void aBoxZoomsAllPanelsInTimeAndOutlastsARefit() throws Exception {
        try (ChartWindow window = new ChartWindow(series(3))) {
            window.send(drag(window.to(1, START_MJD + 15, 8), window.to(1, START_MJD + 55, 2)));
            assertEquals(List.of("view"), window.next());
            window.bench.display.syncExec(() -> window.pane.show(series(3)));
            Chart shown = window.shown();
            assertEquals(START_MJD + 15, shown.x().range().orElseThrow().low(), 0.3);
            assertEquals(START_MJD + 55, shown.x().range().orElseThrow().high(), 0.3);
            assertEquals(8, shown.panels().get(1).y().range().orElseThrow().high(), 0.2);
            assertTrue(shown.panels().get(0).y().range().orElseThrow().holds(10));
            window.bench.display.syncExec(() -> window.pane.show(series(1)));
            assertFalse(window.bench.ask(window.pane::isZoomed));
        }
    }

    @Test
    void aBreakDragsAndASuggestionIsOnlyPicked() throws Exception {
        try (ChartWindow window = new ChartWindow(series(1))) {
            window.send(drag(window.to(OWN.x(), 8), window.to(START_MJD + 62, 8)));
            List<Object> moved = window.next();
            assertEquals(List.of("moved", OWN), moved.subList(0, 2));
            assertEquals(START_MJD + 62, (double) moved.get(2), 0.3);
            window.send(
                    window.to(OWN.x(), 1) + " mousedown 1 " + window.to(START_MJD + 20, 8) + " key Escape mouseup 1");
            window.send(window.to(SUGGESTED.x(), 2) + " click 1");
            assertEquals(List.of("marker", SUGGESTED), window.next());
        }
    }

    @Test
    void theKeysReachPointsAndBreaks() throws Exception {
        try (ChartWindow window = new ChartWindow(series(1))) {
            window.send("mousemove 0 0");
            window.bench.await("the focus", window.pane::setFocus);
            window.send("key End Left Left Return");
            assertEquals(List.of("picked", session(8), false), window.next());
            window.send("key b ctrl+Right");
            assertEquals(List.of("marker", OWN), window.next());
            assertEquals(List.of("moved", OWN, OWN.x() + 1), window.next());
            window.send("key plus");
            window.next();
            assertTrue(window.bench.ask(window.pane::isZoomed));
            window.send("key 0");
            window.next();
            assertFalse(window.bench.ask(window.pane::isZoomed));
        }
    }

    @Test
    void whatIsHiddenStaysHiddenInTheExport() throws Exception {
        try (ChartWindow window = new ChartWindow(series(1))) {
            assertEquals(Set.of("Trend"), window.shown().hidden());
            Point legend = window.bench.ask(() -> window.pane.plot().toDisplay(25, -12));
            window.send("mousemove " + legend.x + " " + legend.y + " click 1");
            assertEquals(List.of("view"), window.next());
            window.bench.display.syncExec(() -> {
                window.pane.setShown("Trend", true);
                window.pane.show(series(1));
            });
            assertEquals(Set.of("Session"), window.shown().hidden());
        }
    }

    @Test
    void aClickBeyondTheDateLineGivesAWesternLongitude() throws Exception {
        Series stations = Series.of(Mark.CIRCLE, Ink.PLAIN, List.of(Dot.at(147, -43), Dot.at(-160, 22)));
        try (ChartWindow window = new ChartWindow(Chart.map("map", "Pacific", List.of(stations)))) {
            window.send(window.to(-149.4, -17.5) + " click 1");
            List<Object> ground = window.next();
            assertEquals(-149.4, (double) ground.get(1), 0.4);
            assertEquals(-17.5, (double) ground.get(2), 0.4);
        }
    }

    @Test
    void aClickOnAnArcThatStandsForNothingMeansTheGround() throws Exception {
        Series equator = Series.of(Mark.ARC, Ink.FITTED, List.of(Dot.at(-40, 0).withEnd(40, 0)));
        try (ChartWindow window = new ChartWindow(Chart.map("map", "Plan", List.of(equator)))) {
            window.send(window.to(10, 0) + " click 1");
            assertEquals(10, (double) window.next().get(1), 0.4);
        }
    }

    @Test
    void aSelectionLightsWhatBelongsToIt() {
        Subject cell = new Subject("KOKEE", null, "A");
        Subject length = new Subject(null, "KOKEE/WETTZELL", "A");
        Subject baseline = Subject.baseline("KOKEE/WETTZELL");
        List<Subject> all = List.of(
                Subject.station("KOKEE"),
                Subject.station("KOK"),
                baseline,
                Subject.session("A"),
                cell,
                length,
                new Subject("MATERA", null, "A"),
                Subject.session("B"),
                Subject.NONE);
        Function<Subject, String> lit = selected -> all.stream()
                .map(other -> Highlight.lights(selected, other) ? "x" : ".")
                .collect(Collectors.joining());
        assertEquals("x.x......", lit.apply(Subject.station("KOKEE")));
        assertEquals("..x......", lit.apply(baseline));
        assertEquals("...xxxx..", lit.apply(Subject.session("A")));
        assertEquals("x.xxxx...", lit.apply(cell));
        assertEquals("..xx.x...", lit.apply(length));
        assertEquals(".........", lit.apply(Subject.NONE));
    }
}
