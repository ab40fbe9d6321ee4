package org.blr.report.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartLayoutTest {
    private static Series points(Dot... dots) {
        return Series.of(Mark.CIRCLE, Ink.MEASURED, List.of(dots));
    }

    private static Chart chart(Axis x, Series... series) {
        return Chart.of("id", "Title", x, Axis.free("Length [mm]"), List.of(series));
    }

    private static Chart chart(Series... series) {
        return chart(Axis.free("Length [km]"), series);
    }

    private static Chart overTime(double fromMjd, double toMjd) {
        return chart(
                Axis.time().withRange(new Interval(fromMjd, toMjd)), points(Dot.at(fromMjd, 0), Dot.at(toMjd, 20)));
    }

    private static void assertReadable(Sketch sketch) {
        for (PlacedText text : sketch.texts) {
            assertTrue(sketch.layout.page().holds(text.box()), text + " is cut");
            sketch.texts.stream()
                    .filter(other -> other != text)
                    .forEach(other -> assertFalse(
                            other.box().grown(-1).overlaps(text.box().grown(-1)), text + " meets " + other));
        }
    }

    @Test
    void aLevelLiesOnItsTickAndItsPointsUnderNames() {
        Sketch sketch = new Sketch(chart(Axis.of(List.of("KOKEE", "WETTZELL")), points(Dot.at(0, 1), Dot.at(1, 3)))
                .withLevel(1));
        double y = sketch.plot().glyphs().getFirst().y();
        assertEquals(y, sketch.texts.get(sketch.words().indexOf("1.0")).box().centreY(), 1e-9);
        assertEquals(
                2,
                sketch.rules.stream()
                        .filter(rule -> rule[1] == y && rule[2] - rule[0] > 500)
                        .count(),
                "the grid's line and the level");
    }

    @Test
    void aWildPointLiesAtTheEdgeWithItsValueAndFlattensNothing() {
        Dot[] dots = IntStream.range(0, 30)
                .mapToObj(k -> Dot.at(k, k == 7 ? -204 : k % 5))
                .toArray(Dot[]::new);
        Sketch sketch = new Sketch(chart(points(dots)));
        assertEquals(5, Ranges.span(sketch.plot().projection().y()), 0.5);
        assertEquals(30, sketch.plot().glyphs().size());
        assertTrue(sketch.words().containsAll(List.of("−204", "Off the scale")), sketch.words()::toString);
    }

    @Test
    void aOneLineLegendLeavesThePlotItsSize() {
        Box plot = new Sketch(chart(points(Dot.at(0, 0), Dot.at(12000, 22)).withLabel("WRMS")))
                .plot()
                .box();
        assertTrue(plot.width() >= 600 && plot.height() >= 320, plot.toString());
    }

    @Test
    void theLegendKeepsEveryWordAtAnyWidth() {
        Series[] series = IntStream.range(0, 7)
                .mapToObj(k -> points(Dot.at(k, k)).withLabel("Solution " + k + ": σh 1.90 mm, σv 10.09 mm, end" + k))
                .toArray(Series[]::new);
        for (int width = 220; width < 1300; width += 37) {
            Sketch sketch = new Sketch(chart(series), width, 400);
            assertReadable(sketch);
            assertEquals(
                    7,
                    sketch.words().stream()
                            .filter(line -> line.matches(".*end\\d"))
                            .count());
            assertTrue(sketch.layout.legend().bottom() < sketch.plot().box().top());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1980-04-11, 2022-12-01, 1985|1990|1995|2000|2005|2010|2015|2020",
        "2017-01-03, 2018-12-28, Mar 2017|May|Jul|Sep|Nov|Jan 2018|Mar|May|Jul|Sep|Nov",
        "2002-10-20, 2002-12-10, 22 Oct 2002|1 Nov|8 Nov|15 Nov|22 Nov|1 Dec|8 Dec"
    })
    void datesTickOnTheCalendar(LocalDate from, LocalDate to, String labels) {
        List<Tick> ticks = new Sketch(overTime(Epochs.mjd(from), Epochs.mjd(to)))
                .layout
                .ticksX()
                .ticks();
        assertEquals(labels, ticks.stream().map(Tick::label).collect(Collectors.joining("|")));
        ticks.forEach(tick -> assertTrue(
                Epochs.iso(tick.value()).matches("\\d{4}-\\d\\d-(01|08|15|22)T00:00:00.*"), tick.toString()));
    }

    @Test
    void noDateIsCutOrCollidesAtAnyZoom() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double fromMjd = 44000 + 16000 * random.nextDouble();
            Sketch sketch = new Sketch(
                    overTime(fromMjd, fromMjd + Math.pow(10, -1 + 5.2 * random.nextDouble())),
                    320 + random.nextInt(900),
                    300);
            assertReadable(sketch);
            assertFalse(sketch.layout.ticksX().ticks().isEmpty());
        }
    }

    @Test
    void aLeftOutPointSetsNoRangeAndWaitsAtTheEdge() {
        Series used = points(Dot.at(0, 0), Dot.at(10, 10));
        Subject blunder = Subject.session("blunder");
        Sketch sketch = new Sketch(chart(used, points(Dot.of(5, 900, blunder)).asLeftOut()));
        Projection projection = sketch.plot().projection();
        assertTrue(sketch.words().contains("Off the scale"));
        assertEquals(new Sketch(chart(used)).plot().projection().y(), projection.y());
        assertEquals(
                blunder,
                sketch.plot()
                        .glyphAt(projection.pixelX(5), projection.box().top() + 4)
                        .orElseThrow()
                        .dot()
                        .subject());
    }

    @Test
    void aHiddenLayerIsNeitherDrawnNorListedNorRanged() {
        Chart chart = chart(
                points(Dot.at(0, 0), Dot.at(1, 1)),
                points(Dot.at(1, 50)).withLabel("Formal error").inLayer("Formal"));
        Sketch plain = new Sketch(chart.withHidden(List.of("Formal")));
        assertEquals(2, plain.plot().glyphs().size());
        assertFalse(plain.words().contains("Formal error")
                || plain.plot().projection().y().holds(50));
        assertTrue(new Sketch(chart).words().contains("Formal error"));
    }

    @Test
    void stackedPanelsLineUp() {
        List<Panel> panels = DoubleStream.of(1, 1e5, 1e-3)
                .mapToObj(size -> Panel.of(Axis.free("mm"), List.of(points(Dot.at(58000, -size), Dot.at(58400, size))))
                        .withCaption("Rate"))
                .toList();
        Sketch sketch = new Sketch(Chart.stacked("id", "Title", Axis.time(), panels));
        assertReadable(sketch);
        assertEquals(
                1,
                sketch.layout.plots().stream()
                        .map(plot -> plot.glyphs().getLast().x())
                        .distinct()
                        .count());
        sketch.layout.plots().forEach(plot -> assertTrue(plot.ticksY().ticks().size() >= 2));
    }

    @Test
    void namesKeepClearOfEachOther() {
        Dot[] crowd = IntStream.range(0, 30)
                .mapToObj(k -> Dot.at(100 - k * 0.01, 100).withName("STATION" + k))
                .toArray(Dot[]::new);
        Sketch sketch = new Sketch(chart(points(Dot.at(0, 0)), points(crowd)));
        assertReadable(sketch);
        assertTrue(sketch.words().contains("STATION0"));
    }

    @Test
    void aLineStaysTrueInTheDeepestZoom() {
        Chart chart = chart(Series.of(Mark.LINE, Ink.FITTED, List.of(Dot.at(0, 0), Dot.at(1e4, 30))));
        Sketch sketch = new Sketch(chart.withRanges(new Interval(2000, 2000.01), List.of(new Interval(0, 10))));
        double[] line = sketch.strokes.getFirst();
        assertEquals(6, sketch.plot().projection().valueY(line[1]), 1e-4);
        assertTrue(Arrays.stream(line).allMatch(pixel -> Math.abs(pixel) < 1000));
    }

    @Test
    void aCrowdIsThinnedButKeepsItsStrays() {
        Random random = new Random(2);
        List<Dot> dots = new ArrayList<>(Stream.generate(() -> Dot.at(random.nextDouble(), random.nextGaussian()))
                .limit(50_000)
                .toList());
        dots.add(Dot.at(0.5, 40));
        PlotLayout plot = new Sketch(chart(Series.of(Mark.CIRCLE, Ink.MEASURED, dots))).plot();
        assertTrue(plot.glyphs().size() < dots.size() / 4
                && plot.glyphs().stream().anyMatch(glyph -> glyph.dot().y() == 40));
        assertEquals(dots.size(), plot.everyGlyph(dot -> true).count());
    }

    @Test
    void aHeatMapRunsDownAndPicksItsCells() {
        Subject bad = new Subject("SEJONG", null, "18JAN02XA");
        ColourScale scale = ColourScale.rising("Residual [mm]", 0, 10);
        Sketch sketch = new Sketch(Chart.heatMap(
                "id",
                "Title",
                List.of("first", "second"),
                List.of("SEJONG", "KOKEE"),
                List.of(Dot.of(1, 0, bad).withValue(99), Dot.at(0, 1).withValue(0)),
                scale));
        Box plot = sketch.plot().box();
        assertReadable(sketch);
        assertEquals(
                bad,
                sketch.plot()
                        .glyphAt(plot.right() - 5, plot.top() + 5)
                        .orElseThrow()
                        .dot()
                        .subject());
        assertTrue(sketch.plot().glyphAt(plot.left() + 5, plot.top() + 5).isEmpty());
        assertTrue(sketch.boxes.entrySet().stream()
                .anyMatch(cell -> cell.getKey().holds(plot.right() - 5, plot.top() + 5)
                        && cell.getValue().rgb() == scale.rgb(1, false)));
    }

    @Test
    void oddChartsAreDrawnInAnySize() {
        List<Chart> charts = List.of(
                chart(),
                chart(Axis.time()),
                chart(Axis.of(List.of())),
                chart(points(Dot.at(0, 0))),
                chart(points(Dot.at(1e15, -1e-15), Dot.at(Double.NaN, 1))),
                chart(Axis.time(), points(Dot.at(-1e12, 0), Dot.at(1e12, 1e300))),
                chart(
                        Series.of(Mark.BAND, Ink.FITTED, List.of(Dot.at(1, 1))),
                        Series.of(Mark.ARC, Ink.PLAIN, List.of(Dot.at(1, 1)))),
                Chart.map("id", "Title", List.of()),
                Chart.map("id", "Title", List.of(points(Dot.at(1e4, 90)))));
        for (Chart chart : charts) {
            for (int size : new int[] {0, 30, 500}) {
                Sketch sketch = new Sketch(chart, size, size);
                assertTrue(sketch.rules.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite));
                assertTrue(
                        sketch.plot().box().width() > 0 && sketch.plot().box().height() > 0);
            }
        }
    }

    @Test
    void aLongCaptionTakesMoreLinesAndKeepsEachValueWhole() {
        Panel panel = Panel.of(Axis.free("Length [mm]"), List.of(points(Dot.at(0, 0), Dot.at(1, 20))))
                .withCaption("WRMS 31.54 mm over 73 sessions, rate -7.48 ± 0.81 mm/yr, step 1.5 ± 7.0 mm");
        Sketch narrow = new Sketch(Chart.stacked("id", "Title", Axis.free("x"), List.of(panel, panel)), 330, 400);
        assertReadable(narrow);
        List<String> lines =
                List.of("WRMS 31.54 mm over 73 sessions,", "rate −7.48 ± 0.81 mm/yr,", "step 1.5 ± 7.0 mm");
        assertTrue(narrow.words().containsAll(lines), narrow.words().toString());
        assertTrue(narrow.texts.stream()
                .filter(text -> lines.contains(text.text()))
                .noneMatch(text -> narrow.plot()
                        .box()
                        .holds(text.box().left() + 1, text.box().top())));
    }

    @Test
    void aSymbolUnderAnothersShowsAsARim() {
        List<Dot> dots = List.of(Dot.at(1, 1), Dot.at(2, 3));
        Function<List<Dot>, Integer> squaresDrawn = others -> new Sketch(Chart.of(
                        "both",
                        "Both",
                        Axis.free("x"),
                        Axis.free("y"),
                        List.of(
                                Series.of(Mark.SQUARE, Ink.number(0), dots),
                                Series.of(Mark.CIRCLE, Ink.number(1), others))))
                .polygons.size();
        assertEquals(squaresDrawn.apply(List.of(Dot.at(1, 3), Dot.at(2, 1))) + 2, squaresDrawn.apply(dots));
    }
}
