package org.blr.report.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.junit.jupiter.api.Test;

class MapTest {
    private static final Dot KOKEE = Dot.at(-159.665, 22.126);
    private static final Dot WETTZELL = Dot.at(12.877, 49.145);
    private static final Dot ONSALA = Dot.at(11.926, 57.396);
    private static final Dot MATERA = Dot.at(16.704, 40.650);
    private static final Dot WARKWORTH = Dot.at(174.663, -36.435);
    private static final Dot HOBART = Dot.at(147.441, -42.804);
    private static final Dot FORTALEZA = Dot.at(321.574, -3.878);

    /** With a baseline from the first station to each other. */
    private static Sketch map(Dot... stations) {
        List<Dot> arcs = Arrays.stream(stations)
                .skip(1)
                .map(end -> stations[0].withEnd(end.x(), end.y()))
                .toList();
        return new Sketch(Chart.map(
                "map",
                "Title",
                List.of(Series.of(Mark.ARC, Ink.PLAIN, arcs), Series.of(Mark.CIRCLE, Ink.PLAIN, List.of(stations)))));
    }

    /** By the haversine formula. */
    private static double angle(double longitude1, double latitude1, double longitude2, double latitude2) {
        double north = Math.sin(Math.toRadians(latitude2 - latitude1) / 2);
        double east = Math.sin(Math.toRadians(longitude2 - longitude1) / 2);
        return 2
                * Math.asin(Math.sqrt(north * north
                        + Math.cos(Math.toRadians(latitude1)) * Math.cos(Math.toRadians(latitude2)) * east * east));
    }

    @Test
    void anArcIsAsLongAsTheShortestWay() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Dot from = Dot.at(random.nextDouble(-180, 360), random.nextDouble(-89, 89));
            Dot to = Dot.at(random.nextDouble(-180, 360), random.nextDouble(-89, 89));
            double[] line = GreatCircle.between(from, to, 0.1);
            double length = 0;
            for (int i = 2; i < line.length; i += 2) {
                length += angle(line[i - 2], line[i - 1], line[i], line[i + 1]);
                assertTrue(Math.abs(line[i] - line[i - 2]) < 180);
            }
            assertEquals(angle(from.x(), from.y(), to.x(), to.y()), length, 1e-7);
        }
    }

    @Test
    void aRegionalNetworkFillsItsFrameInTrueShape() {
        Projection projection = map(WETTZELL, ONSALA, MATERA).plot().projection();
        assertTrue(projection.pixelY(MATERA.y()) - projection.pixelY(ONSALA.y())
                > 0.7 * projection.box().height());
        double east = projection.pixelX(13) - projection.pixelX(12);
        double north = projection.pixelY(49) - projection.pixelY(50);
        assertEquals(Math.cos(Math.toRadians(49)), east / north, 0.01);
    }

    @Test
    void aPacificNetworkIsNotCutAtTheDateLine() {
        Sketch sketch = map(KOKEE, WARKWORTH, HOBART);
        assertTrue(Ranges.span(sketch.plot().projection().x()) < 200);
        assertEquals(3, sketch.plot().glyphs(Glyph.Symbol.class).count());
        assertTrue(sketch.plot()
                .glyphs(Glyph.Arc.class)
                .allMatch(arc -> arc.lines().size() == 1));
        assertTrue(
                sketch.words().containsAll(List.of("150°E", "180°", "150°W")),
                sketch.words().toString());
    }

    @Test
    void aBaselineLeavesTheWorldOnOneSideAndReturnsOnTheOther() {
        Sketch sketch = map(KOKEE, HOBART, WETTZELL, FORTALEZA, WARKWORTH);
        assertEquals(360, Ranges.span(sketch.plot().projection().x()), 1e-9);
        assertEquals(
                5,
                sketch.plot()
                        .glyphs(Glyph.Symbol.class)
                        .filter(symbol -> sketch.plot().box().grown(-15).holds(symbol.x(), symbol.y()))
                        .count());
        assertEquals(
                2,
                sketch.plot()
                        .glyphs(Glyph.Arc.class)
                        .findFirst()
                        .orElseThrow()
                        .lines()
                        .size());
    }

    private static boolean isLand(Sketch sketch, double longitude, double latitude) {
        Projection projection = sketch.plot().projection();
        return sketch.polygons.stream().anyMatch(corners -> {
            Path2D shore = new Path2D.Double();
            shore.moveTo(corners[0], corners[1]);
            for (int i = 2; i < corners.length; i += 2) {
                shore.lineTo(corners[i], corners[i + 1]);
            }
            return shore.contains(projection.pixelX(longitude), projection.pixelY(latitude));
        });
    }

    @Test
    void aContinentThatTheFrameCutsIsStillLand() {
        Sketch europe = map(WETTZELL, ONSALA, MATERA);
        assertTrue(isLand(europe, 30.5, 50.4), "Kyiv");
        assertTrue(isLand(europe, -3.7, 40.4), "Madrid");
        assertFalse(isLand(europe, 33, 43), "the Black Sea");
        assertFalse(isLand(europe, 3, 56), "the North Sea");
        assertTrue(isLand(map(Dot.at(90, 50)), 90, 50), "a frame with no coast in it");
        assertTrue(isLand(map(Dot.at(170, -80), Dot.at(100, -75)), 130, -80), "Antarctica");
    }

    @Test
    void theCoastPassesTheCapeOfGoodHope() {
        Sketch sketch = map(Dot.at(18.47, -34.36));
        Projection projection = sketch.plot().projection();
        assertTrue(sketch.strokes.stream()
                .anyMatch(line -> IntStream.range(0, line.length / 2)
                        .anyMatch(i -> Math.hypot(
                                        projection.valueX(line[2 * i]) - 18.47,
                                        projection.valueY(line[2 * i + 1]) + 34.36)
                                < 0.4)));
    }
}
