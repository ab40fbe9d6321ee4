package org.blr.results.offsets;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.results.series.Measured;

/**
 * How far a station lies from where something else puts it.
 *
 * @param componentsMm east, north and up, each with the error by which it is judged
 * @param ownSigmasMm their errors from the station's own scatter, without the spread among the stations
 */
public record StationOffset(String station, int sessions, List<Measured> componentsMm, List<Double> ownSigmasMm) {
    /** In errors. */
    public static final double LIMIT = 3.5;

    /** The most significant first. */
    public static final Comparator<StationOffset> ORDER =
            Comparator.comparingDouble(offset -> -offset.mm(offset.clearest()).significance());

    /** Of one that is judged by its own errors. */
    public StationOffset(String station, int sessions, List<Measured> componentsMm) {
        this(
                station,
                sessions,
                componentsMm,
                componentsMm.stream().map(Measured::sigma).toList());
    }

    public Measured mm(LocalAxis axis) {
        return componentsMm.get(axis.ordinal());
    }

    public LocalAxis clearest() {
        return Stream.of(LocalAxis.values())
                .max(Comparator.comparingDouble(axis -> mm(axis).significance()))
                .orElseThrow();
    }

    /** The directions in which it stands out. */
    public List<LocalAxis> standingOut() {
        return Stream.of(LocalAxis.values())
                .filter(axis -> mm(axis).significance() > LIMIT)
                .toList();
    }

    public boolean standsOut() {
        return !standingOut().isEmpty();
    }
}
