package org.blr.report.files;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Interval;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.draw.Box;
import org.blr.report.draw.ChartLayout;

/** How large a figure is on paper, and its text. */
public record FigureSize(double widthMm, double heightMm, double textPt) {
    public static final double LEAST_MM = 30;
    public static final double MOST_MM = 600;
    public static final double LEAST_TEXT_PT = 5;
    public static final double MOST_TEXT_PT = 36;
    static final double POINTS_PER_MM = 72 / 25.4;

    /** @throws UnusableInputException if a side or the text is too small or too large */
    public FigureSize {
        Interval sides = new Interval(LEAST_MM, MOST_MM);
        if (!sides.holds(widthMm) || !sides.holds(heightMm)) {
            throw new UnusableInputException("a figure's width and height must be " + Text.range(sides, 0) + " mm");
        }
        Interval text = new Interval(LEAST_TEXT_PT, MOST_TEXT_PT);
        if (!text.holds(textPt)) {
            throw new UnusableInputException("a figure's text must be " + Text.range(text, 0) + " points");
        }
    }

    /** One column of a journal's two. */
    public static FigureSize column(Chart chart) {
        return ofWidth(chart, 88, 7);
    }

    /** The width of a journal's page. */
    public static FigureSize page(Chart chart) {
        return ofWidth(chart, 180, 9);
    }

    /** A slide of 16 to 9. */
    public static FigureSize slide() {
        return new FigureSize(254, 143, 14);
    }
    /**
     * @param text column, page, slide, or a width and height in millimetres such as 120x80
     * @throws UnusableInputException if it is none of these
     */
    public static Function<Chart, FigureSize> named(String text) {
        Matcher sides = Pattern.compile("(\\d+(?:\\.\\d+)?)x(\\d+(?:\\.\\d+)?)").matcher(text);
        if (sides.matches()) {
            double widthMm = Double.parseDouble(sides.group(1));
            FigureSize size = new FigureSize(widthMm, Double.parseDouble(sides.group(2)), widthMm < 120 ? 7 : 9);
            return chart -> size;
        }
        return switch (text) {
            case "column" -> FigureSize::column;
            case "page" -> FigureSize::page;
            case "slide" -> chart -> slide();
            default ->
                throw new UnusableInputException(
                        "a size is column, page, slide, or millimetres such as 120x80, not '" + text + "'");
        };
    }

    /** As in a report: a page for what is wide by nature, and else a size that can still be read in a column. */
    public static FigureSize suiting(Chart chart) {
        return isWide(chart) ? page(chart) : ofWidth(chart, 120, 9);
    }

    /** For a phone, or for half a sheet. */
    static FigureSize narrow(Chart chart) {
        return ofWidth(chart, 115, 9);
    }

    static boolean isWide(Chart chart) {
        boolean namedRows = chart.panels().getFirst().y().scale() == Axis.Scale.CATEGORIES;
        return chart.isMap() || namedRows || chart.x().scale() == Axis.Scale.TIME;
    }

    private static FigureSize ofWidth(Chart chart, double widthMm, double textPt) {
        double pixelsPerMm = POINTS_PER_MM * FigureFont.SIZE_PX / textPt;
        double heightMm = ChartLayout.suitingHeight(chart, widthMm * pixelsPerMm, FigureFont.get()) / pixelsPerMm;
        return new FigureSize(widthMm, Math.clamp(Math.ceil(heightMm), LEAST_MM, MOST_MM), textPt);
    }

    /** Charts are laid out in pixels, at one size of text. */
    double pointsPerPixel() {
        return textPt / FigureFont.SIZE_PX;
    }

    Box inPixels() {
        double pixelsPerMm = POINTS_PER_MM / pointsPerPixel();
        return new Box(0, 0, widthMm * pixelsPerMm, heightMm * pixelsPerMm);
    }
}
