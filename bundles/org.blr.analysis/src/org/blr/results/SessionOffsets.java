package org.blr.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Session;
import org.blr.results.series.Measured;
import org.blr.results.series.PointStatus;

/**
 * How the stations and lengths of one session stand to their other sessions, with all blunders left out of those.
 *
 * @param stations in order of name
 * @param lengths in order of name
 */
public record SessionOffsets(Session session, List<OfStation> stations, List<OfLength> lengths) {
    /** What the search for blunders made of a station or a length. */
    public enum Standing {
        NORMAL,
        STANDS_OUT,
        /** It has too few other sessions, or is excluded, or is an end of a lone baseline that is off. */
        UNTESTED
    }

    /**
     * @param offsetMm east, north and up, from where its own motion and the session's other stations put it; empty
     *     without positions, or with under three other stations that have enough sessions
     * @param usual the medians of its statistics over all sessions
     */
    public record OfStation(
            String station,
            Standing standing,
            Optional<List<Measured>> offsetMm,
            Optional<StationStatistics> statistics,
            Optional<StationStatistics> usual) {
        public Measured along(LocalAxis axis) {
            return offsetMm.map(mm -> mm.get(axis.ordinal())).orElse(Measured.NONE);
        }

        /** The direction in which it is off by the most errors. */
        public Optional<LocalAxis> clearest() {
            return offsetMm.flatMap(mm -> Stream.of(LocalAxis.values())
                    .max(Comparator.comparingDouble(axis -> along(axis).significance())));
        }
    }

    /** @param residualMm from the motion of the baseline's other lengths; empty if those are too few */
    public record OfLength(
            String station1, String station2, PointStatus status, Standing standing, Optional<Measured> residualMm) {
        public String baseline() {
            return Names.baseline(station1, station2);
        }

        public boolean has(String station) {
            return station1.equals(station) || station2.equals(station);
        }
    }

    /** It stands out if any station or length does, and is untested if no length is tested. */
    public Standing standing() {
        if (!stationsOff().isEmpty() || !lengthsOff().isEmpty()) {
            return Standing.STANDS_OUT;
        }
        return lengths.stream().anyMatch(length -> length.standing == Standing.NORMAL)
                ? Standing.NORMAL
                : Standing.UNTESTED;
    }

    public List<OfStation> stationsOff() {
        return stations.stream()
                .filter(station -> station.standing == Standing.STANDS_OUT)
                .toList();
    }

    /** Those that stand out, and end at no station that does. */
    public List<OfLength> lengthsOff() {
        return lengths.stream()
                .filter(length -> length.standing == Standing.STANDS_OUT)
                .filter(length -> stationsOff().stream().noneMatch(station -> length.has(station.station)))
                .toList();
    }

    public List<OfLength> lengthsOf(String station) {
        return lengths.stream().filter(length -> length.has(station)).toList();
    }

    public Optional<OfStation> of(String station) {
        return stations.stream().filter(one -> one.station.equals(station)).findFirst();
    }
}
