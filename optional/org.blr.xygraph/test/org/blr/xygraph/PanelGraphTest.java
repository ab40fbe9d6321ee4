package org.blr.xygraph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.figures.Annotation;
import org.eclipse.nebula.visualization.xygraph.figures.IXYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** Needs a display. */
class PanelGraphTest {
    private static final Subject SHORT = Subject.baseline("ONSALA60/WETTZELL");
    private static final Subject LONG = Subject.baseline("KOKEE/WETTZELL");
    private static final Dot SHORT_DOT = Dot.of(900, 2, new Interval(-1, 3), SHORT);

    private final Display display = Display.getDefault();
    private PanelGraph panel;
    private IXYGraph graph;
    private Color ground = new Color(255, 255, 255);

    private static Chart repeatabilities(List<Dot> used, List<Dot> leftOut) {
        return Chart.of(
                        "repeatability",
                        "Repeatability",
                        Axis.fromZero("Length [km]"),
                        Axis.fromZero("WRMS [mm]"),
                        List.of(
                                Series.of(
                                        Mark.BAND,
                                        Ink.FITTED,
                                        List.of(Dot.of(0, 1, new Interval(0, 2), Subject.NONE), SHORT_DOT)),
                                Series.of(Mark.CIRCLE, Ink.MEASURED, used).withLabel("WRMS"),
                                Series.of(Mark.CROSS, Ink.LEFT_OUT, leftOut).asLeftOut(),
                                Series.of(Mark.SQUARE, Ink.FORMAL, used).inLayer("Formal")))
                .withHidden(List.of("Formal"));
    }

    private void showLongAt(double wrmsMm) {
        show(repeatabilities(List.of(SHORT_DOT, Dot.of(10_000, wrmsMm, LONG)), List.of()));
    }

    private void show(Chart chart) {
        if (panel == null) {
            panel = new PanelGraph(chart, chart.panels().getFirst(), display.getSystemFont());
            graph = panel.figure().getXYGraph();
            panel.figure().setBounds(new Rectangle(0, 0, 800, 600));
        }
        panel.show(chart, chart.panels().getFirst(), List.of(), ground);
        Image image = new Image(display, 800, 600);
        GC painter = new GC(image);
        panel.figure().validate();
        panel.figure().paint(new SWTGraphics(painter));
        painter.dispose();
        image.dispose();
    }

    private Trace points() {
        return graph.getPlotArea().getTraceList().getFirst();
    }

    @Test
    void theShownSeriesBecomeTracesWithTheirBarsAndTheThemesColours() {
        showLongAt(9);
        assertEquals(
                List.of("WRMS", "Band"),
                graph.getPlotArea().getTraceList().stream().map(Trace::getName).toList());
        assertEquals("WRMS [mm]", graph.getPrimaryYAxis().getTitle());
        ISample first = points().getDataProvider().getSample(0);
        assertEquals(
                List.of(900.0, 2.0, 3.0, 1.0),
                List.of(first.getXValue(), first.getYValue(), first.getYMinusError(), first.getYPlusError()));
        ground = new Color(30, 30, 30);
        showLongAt(9);
        assertEquals(PanelGraph.colour(Ink.MEASURED.rgb(true)), points().getTraceColor());
    }

    @Test
    void anAxisFollowsTheDataUntilTheUserSetsIt() {
        showLongAt(9);
        graph.getPrimaryXAxis().setRange(500, 20_000);
        points().setPointSize(11);
        showLongAt(19);
        assertEquals(new Range(500, 20_000), graph.getPrimaryXAxis().getRange());
        assertEquals(20, graph.getPrimaryYAxis().getRange().getUpper(), 1e-9);
        assertEquals(11, points().getPointSize());

        graph.getPrimaryYAxis().setLogScale(true);
        showLongAt(5);
        assertTrue(graph.getPrimaryYAxis().isLogScaleEnabled());
        assertEquals(new Range(1, 6), graph.getPrimaryYAxis().getRange());
    }

    @Test
    void anAnnotationStaysWithItsBaseline() {
        showLongAt(9);
        Annotation annotation = new Annotation("Look", points());
        graph.addAnnotation(annotation);
        annotation.setCurrentSnappedSample(points().getDataProvider().getSample(1), false);
        showLongAt(7);
        assertEquals(7, annotation.getYValue());

        show(repeatabilities(List.of(SHORT_DOT), List.of(Dot.of(10_000, 8, LONG))));
        assertEquals(8, annotation.getYValue());
        assertTrue(((SeriesTrace) annotation.getTrace()).isLeftOut());

        show(repeatabilities(List.of(SHORT_DOT), List.of()));
        show(repeatabilities(List.of(SHORT_DOT), List.of()));
        assertEquals("Look\nKOKEE/WETTZELL\n(left out)", textOf(annotation));
        showLongAt(6);
        assertEquals("Look\nKOKEE/WETTZELL\n(10000, 6)", textOf(annotation));
    }

    @Test
    void aLogarithmicAxisStartsNearTheDataAndALabelStaysInThePlot() {
        showLongAt(9);
        graph.getPrimaryXAxis().setLogScale(true);
        assertEquals(new Range(800, 20_000), graph.getPrimaryXAxis().getRange());
        Annotation annotation = new Annotation("The noisiest baseline of the campaign", points());
        graph.addAnnotation(annotation);
        annotation.setCurrentSnappedSample(points().getDataProvider().getSample(1), false);
        showLongAt(9);
        assertTrue(annotation
                .getBounds()
                .contains(annotation.getChildren().getFirst().getBounds()));
    }

    private static String textOf(Annotation annotation) {
        return ((Label) annotation.getChildren().getFirst()).getText();
    }

    @Test
    void aClickFindsTheDotNearItAndNoOther() {
        showLongAt(9);
        Point dot = new Point(
                graph.getPrimaryXAxis().getValuePosition(10_000, false),
                graph.getPrimaryYAxis().getValuePosition(9, false));
        assertEquals(Optional.of(LONG), panel.subjectAt(dot.getTranslated(-3, 3)));
        assertEquals(Optional.empty(), panel.subjectAt(dot.getTranslated(-30, 30)));
    }

    @Test
    void datesReadAsUtcInAnyTimeZoneAndNamesAsNames() {
        List<Series> series = List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, List.of(Dot.at(58_085.75, 1))));
        show(Chart.of("series", "Series", Axis.time(), Axis.of(List.of("KOKEE", "WETTZELL")), series));
        Date shown = new Date((long) points().getDataProvider().getSample(0).getXValue());
        assertEquals("2017-11-28\n18:00", graph.getPrimaryXAxis().format(shown, true));
        assertEquals("WETTZELL", graph.getPrimaryYAxis().format(1.0));
    }
}
