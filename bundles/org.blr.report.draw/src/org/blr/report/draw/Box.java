package org.blr.report.draw;

/** A rectangle, in pixels. */
public record Box(double left, double top, double width, double height) {
    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public double centreX() {
        return left + width / 2;
    }

    public double centreY() {
        return top + height / 2;
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    public boolean holds(double x, double y) {
        return left <= x && x <= right() && top <= y && y <= bottom();
    }

    public boolean holds(Box other) {
        return holds(other.left, other.top) && holds(other.right(), other.bottom());
    }

    public boolean overlaps(Box other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    /** Zero inside. */
    double distance(double x, double y) {
        double across = Math.max(0, Math.max(left - x, x - right()));
        double down = Math.max(0, Math.max(top - y, y - bottom()));
        return Math.sqrt(across * across + down * down);
    }

    /** As a closed line. */
    public double[] outline() {
        return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
    }
}
