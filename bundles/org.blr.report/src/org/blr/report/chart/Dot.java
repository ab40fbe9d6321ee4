package org.blr.report.chart;

import org.blr.base.Interval;
import org.blr.report.Subject;

/** A point of a series. Its bar, or a band's width, runs from low to high, which are NaN if it has none. */
public record Dot(double x, double y, double low, double high, Subject subject) {
    public static Dot at(double x, double y) {
        return of(x, y, Subject.NONE);
    }

    public static Dot of(double x, double y, Subject subject) {
        return new Dot(x, y, Double.NaN, Double.NaN, subject);
    }

    public static Dot of(double x, double y, Interval bar, Subject subject) {
        return new Dot(x, y, bar.low(), bar.high(), subject);
    }

    public boolean hasBar() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
