package org.blr.report.files;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.blr.base.support.Names;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Surface;
import org.blr.report.draw.Tint;

/** Reduces a chart to filled shapes, drawn shapes and text, which each format of file then writes. */
abstract class ShapeSurface implements Surface {
    /** Print takes finer rules than a screen can show. */
    private static final double RULE_SHARE = 0.65;

    /** Where the baseline lies, in shares of a line's height from its top. */
    private static final double BASELINE = 0.78;

    /** How many numbers each kind of segment of a {@link PathIterator} has. */
    private static final int[] NUMBERS = {2, 2, 4, 6, 0};

    private final FigureFont font = FigureFont.get();

    interface Segments {
        void add(int kind, double[] corners, int count);
    }

    abstract void fill(Shape shape, Tint tint);

    abstract void draw(Shape shape, Pen pen);

    /** Starts the text's baseline at x and y, turned anticlockwise. */
    abstract void write(String text, Type type, double x, double y, double degrees, Tint tint);

    @Override
    public double width(String text, Type type) {
        return font.width(text, type);
    }

    @Override
    public double lineHeight(Type type) {
        return font.lineHeight(type);
    }

    @Override
    public void stroke(double[] line, Pen pen) {
        draw(path(line), pen);
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), new Pen(pen.tint(), RULE_SHARE * pen.width(), pen.dashes()));
    }

    @Override
    public void fill(double[] polygon, Tint tint) {
        fill(path(polygon), tint);
    }

    @Override
    public void fill(Box box, Tint tint) {
        fill(rectangle(box), tint);
    }

    @Override
    public void disc(double x, double y, double radius, Tint tint) {
        fill(circle(x, y, radius), tint);
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        draw(circle(x, y, radius), pen);
    }

    @Override
    public void text(String text, Type type, double left, double top, Tint tint) {
        turnedText(text, type, left, top, 0, tint);
    }

    @Override
    public void turnedText(String text, Type type, double left, double top, double degrees, Tint tint) {
        double drop = BASELINE * lineHeight(type);
        double angle = Math.toRadians(degrees);
        write(Names.printable(text), type, left + drop * Math.sin(angle), top + drop * Math.cos(angle), degrees, tint);
    }

    static void trace(Shape shape, Segments segments) {
        double[] corners = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(corners);
            segments.add(kind, corners, NUMBERS[kind]);
        }
    }

    /** To a hundredth of a pixel, and within the range that Java writes with no exponent. */
    static double rounded(double pixels) {
        return Math.clamp(Math.round(100 * pixels), -99_999_999, 99_999_999) / 100.0;
    }

    static StringBuilder append(StringBuilder text, double[] numbers, int count) {
        for (int i = 0; i < count; i++) {
            text.append(rounded(numbers[i])).append(' ');
        }
        return text;
    }

    static Shape rectangle(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    private static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape path(double[] corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        return path;
    }
}
