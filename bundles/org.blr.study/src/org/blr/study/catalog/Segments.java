package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.blr.base.support.Names;

/** The spans of a reference frame's stations. Between each two there is a break. */
final class Segments {
    private final Map<String, List<Span>> byStation = new TreeMap<>();

    void add(String station, Span span) {
        byStation
                .computeIfAbsent(Names.station(station), key -> new ArrayList<>())
                .add(span);
    }

    /** Some frames give the last data before a break and the first after it. The break then keeps that gap. */
    void addBreaksTo(Entries entries) {
        byStation.forEach((station, spans) -> {
            spans.sort(Span.IN_TIME);
            for (int k = 1; k < spans.size(); k++) {
                Span gap = new Span(spans.get(k - 1).endMjd(), spans.get(k).startMjd());
                DoubleStream.of(gap.startMjd(), gap.endMjd())
                        .filter(Double::isFinite)
                        .average()
                        .ifPresent(mjd -> entries.addBreak(Entries.Jump.between(station, mjd, gap)));
            }
        });
    }
}
