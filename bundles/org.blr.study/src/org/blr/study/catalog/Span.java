package org.blr.study.catalog;

import java.util.Comparator;

/** A stretch of time, such as that for which a frame gives a station one position. An open start or end is NaN. */
record Span(double startMjd, double endMjd) {
    static final Span ALWAYS = new Span(Double.NaN, Double.NaN);
    static final Comparator<Span> IN_TIME = Comparator.comparingDouble(
                    (Span span) -> Double.isNaN(span.startMjd()) ? 0 : span.startMjd())
            .thenComparingDouble(Span::endMjd);

    Span union(Span other) {
        return new Span(Math.min(startMjd, other.startMjd), Math.max(endMjd, other.endMjd));
    }
}
