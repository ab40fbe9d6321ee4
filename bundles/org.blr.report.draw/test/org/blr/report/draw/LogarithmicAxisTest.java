package org.blr.report.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogarithmicAxisTest {
    private static PlotLayout plot(Dot... dots) {
        return new Sketch(Chart.of(
                        "id",
                        "Title",
                        Axis.logarithmic("Period [days]"),
                        Axis.logarithmic("Power [mm²]"),
                        List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, List.of(dots)))))
                .plot();
    }

    @Test
    void equalRatiosLieEquallyFarApart() {
        PlotLayout plot = plot(Dot.at(2, 0.003), Dot.at(20, 3), Dot.at(200, 3000));
        List<Glyph> dots = plot.glyphs();
        assertEquals((dots.get(0).x() + dots.get(2).x()) / 2, dots.get(1).x(), 1e-9);
        assertEquals((dots.get(0).y() + dots.get(2).y()) / 2, dots.get(1).y(), 1e-9);
        assertTrue(dots.get(0).y() - dots.get(2).y() > 0.9 * plot.box().height());
        assertEquals(20, plot.projection().valueX(dots.get(1).x()), 1e-9);
        assertEquals(3, plot.projection().valueY(dots.get(1).y()), 1e-9);
    }

    @Test
    void aValueWithoutALogarithmIsPinnedToTheEdge() {
        PlotLayout plot = plot(Dot.at(1, 1), Dot.at(10, 100), Dot.at(3, 0), Dot.at(5, -4), Dot.at(0, 10));
        assertEquals(
                List.of(false, false, true, true, true),
                plot.glyphs(Glyph.Symbol.class).map(Glyph.Symbol::pinned).toList());
        assertTrue(plot.projection().y().low() > 0.5);
        assertEquals(plot.box().bottom(), plot.projection().pixelY(-4), 6, "a line or band ends at the frame");
        assertThrows(IllegalArgumentException.class, () -> Axis.logarithmic("").withRange(new Interval(0, 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "0.9, 110, 8, 1 2 5 10 20 50 100",
        "0.009, 110, 8, 0.01 0.1 1 10 100",
        "1e-7, 1e7, 5, 1e−6 0.001 1 1000 1e6",
        "3.1, 4.9, 4, 3.5 4.0 4.5"
    })
    void ticksSuitTheRange(double low, double high, int steps, String labels) {
        assertEquals(
                List.of(labels.split(" ")),
                NumberTicks.of(Axis.Scale.LOGARITHMIC, new Interval(low, high), steps).stream()
                        .map(Tick::label)
                        .toList());
    }
}
