package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The spans for which a reference frame gives a station one position. Between each two there is a break. */
final class Segments {
    private record Span(double startMjd, double endMjd) {}

    private final Map<String, List<Span>> byStation = new TreeMap<>();

    /** An open start or end is NaN. */
    void add(String station, double startMjd, double endMjd) {
        byStation.computeIfAbsent(station, key -> new ArrayList<>()).add(new Span(startMjd, endMjd));
    }

    /** Some frames give the last data before a break and the first after it, so the break goes half way. */
    void addBreaksTo(Entries entries) {
        byStation.forEach((station, spans) -> {
            spans.sort(Comparator.comparingDouble((Span span) -> Double.isNaN(span.startMjd()) ? 0 : span.startMjd())
                    .thenComparingDouble(Span::endMjd));
            for (int k = 1; k < spans.size(); k++) {
                DoubleStream.of(spans.get(k - 1).endMjd(), spans.get(k).startMjd())
                        .filter(Double::isFinite)
                        .average()
                        .ifPresent(mjd -> entries.addBreak(station, mjd));
            }
        });
    }
}
