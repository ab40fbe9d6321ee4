package org.blr.ui.charts;

import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.report.draw.Crowd;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.LineStyle;

/** How each mark of a description looks in SWTChart, and in the legend. */
final class Strokes {
    static final int BAND_ALPHA = 50;

    private Strokes() {}

    static PlotSymbolType symbol(Mark mark) {
        return mark.isSymbol() ? PlotSymbolType.valueOf(mark.name()) : PlotSymbolType.NONE;
    }

    static int symbolSize(Series series) {
        return (int) Math.round(
                (series.mark() == Mark.SQUARE || series.mark() == Mark.TRIANGLE ? 3 : 4) * Crowd.symbolScale(series));
    }

    static LineStyle line(Mark mark) {
        return switch (mark) {
            case LINE -> LineStyle.SOLID;
            case DASHED -> LineStyle.DASH;
            case DOTTED -> LineStyle.DOT;
            default -> LineStyle.NONE;
        };
    }

    /** A sample of the mark, centred on a point. */
    static void drawSample(GC gc, Mark mark, Color colour, int x, int y) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(2);
        switch (mark) {
            case CIRCLE -> gc.fillOval(x - 4, y - 4, 8, 8);
            case SQUARE -> gc.fillRectangle(x - 3, y - 3, 7, 7);
            case TRIANGLE -> gc.fillPolygon(new int[] {x, y - 4, x + 4, y + 4, x - 4, y + 4});
            case DIAMOND -> gc.fillPolygon(new int[] {x, y - 5, x + 5, y, x, y + 5, x - 5, y});
            case CROSS -> gc.drawPolyline(new int[] {x - 4, y - 4, x + 4, y + 4, x, y, x - 4, y + 4, x + 4, y - 4});
            case BAND, CELL -> {
                gc.setAlpha(BAND_ALPHA);
                gc.fillRectangle(x - 9, y - 5, 18, 10);
            }
            case LINE, DASHED, DOTTED, ARC -> {
                gc.setLineStyle(line(mark).value());
                gc.drawLine(x - 9, y, x + 9, y);
            }
        }
        gc.setAlpha(255);
        gc.setLineStyle(SWT.LINE_SOLID);
    }
}
