package org.blr.report.draw;

/** What a chart is painted on: a window or a file. Lines and polygons are x and y in turn. */
public interface Surface extends Lettering {
    void stroke(double[] line, Pen pen);

    /** A level or upright line of the thinnest kind, which a screen keeps sharp. */
    void rule(double x1, double y1, double x2, double y2, Pen pen);

    void fill(double[] polygon, Tint tint);

    /** Boxes that touch leave no seam. */
    void fill(Box box, Tint tint);

    void disc(double x, double y, double radius, Tint tint);

    void ring(double x, double y, double radius, Pen pen);

    void text(String text, Type type, double left, double top, Tint tint);

    /** Text that is turned anticlockwise about its top left corner. */
    void turnedText(String text, Type type, double left, double top, double degrees, Tint tint);

    /** Paints nothing outside the box. */
    void clipped(Box box, Runnable painting);
}
