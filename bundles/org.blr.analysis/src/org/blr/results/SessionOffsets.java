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
 * The judge's record of one session: how its stations and lengths stand to their other sessions, and what is to blame.
 *
 * @param stations in order of name
 * @param lengths in order of name
 */
public record SessionOffsets(Session session, Blame blame, List<OfStation> stations, List<OfLength> lengths) {
    /** The verdict on a session, a station or a length. */
    public enum Standing {
        NORMAL,
        STANDS_OUT,
        /** It has too few other sessions, or is excluded, or its session is off as a whole. */
        UNTESTED,
        /** Of a station alone: it is one of several explanations. */
        SUSPECT,
        /** Of a station alone: its sigmas pass the ceiling, or it has no usable length. */
        FAILED
    }

    /** A station's observations and delay WRMS over its usual ones, and over those ratios at the session's other stations. */
    public record PoorData(double observationsRatio, double delayRatio) {}

    /**
     * @param offsetMm east, north and up, from where its own motion and the session's other stations put it; empty
     *     without positions, or with under three other stations that have enough sessions
     * @param usual the medians of its statistics over all sessions
     * @param poorData empty unless a ratio passes its limit. It changes no verdict.
     * @param offBefore the earlier sessions in which it was named, failed, or was excluded and far off, in order of time
     */
    public record OfStation(
            String station,
            Standing standing,
            Optional<List<Measured>> offsetMm,
            Optional<StationStatistics> statistics,
            Optional<StationStatistics> usual,
            Optional<PoorData> poorData,
            List<Session> offBefore) {
        /** Whether it is named, or has failed. */
        public boolean isOff() {
            return standing == Standing.STANDS_OUT || standing == Standing.FAILED;
        }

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
            String station1,
            String station2,
            double lengthKm,
            PointStatus status,
            Standing standing,
            Optional<Measured> residualMm) {
        /** Whether it passed the screen, be it an outlier or not. */
        public boolean isUsable() {
            return status == PointStatus.USED || status == PointStatus.OUTLIER;
        }

        public String baseline() {
            return Names.baseline(station1, station2);
        }

        public boolean has(String station) {
            return station1.equals(station) || station2.equals(station);
        }
    }

    /** It stands out if it has a cause, and is untested if no station is tested. */
    public Standing standing() {
        if (cause().isPresent()) {
            return Standing.STANDS_OUT;
        }
        return with(Standing.NORMAL).isEmpty() ? Standing.UNTESTED : Standing.NORMAL;
    }

    /** As {@link Blame#cause}, but with the stations that failed. */
    public Optional<Blame.Cause> cause() {
        if (isLost()) {
            return Optional.of(with(Standing.FAILED).size() > 2 ? Blame.Cause.SESSION : Blame.Cause.ONE_OF);
        }
        return with(Standing.FAILED).isEmpty() ? blame.cause() : Optional.of(Blame.Cause.STATION);
    }

    /** The stations that go with the cause. */
    public List<String> candidates() {
        return switch (cause().orElse(Blame.Cause.SESSION)) {
            case STATION -> stationsOff().stream().map(OfStation::station).toList();
            case ONE_OF ->
                isLost()
                        ? with(Standing.FAILED).stream().map(OfStation::station).toList()
                        : blame.suspects();
            case SCALE, SESSION, LENGTH -> blame.suspects();
        };
    }

    /** Whether the sigmas have left it no usable length, so that no one station can be blamed. */
    public boolean isLost() {
        return !with(Standing.FAILED).isEmpty() && lengths.stream().noneMatch(OfLength::isUsable);
    }

    /** Those that are named, or that failed while others did not. */
    public List<OfStation> stationsOff() {
        return isLost() ? List.of() : stations.stream().filter(OfStation::isOff).toList();
    }

    public List<OfStation> with(Standing standing) {
        return stations.stream().filter(station -> station.standing == standing).toList();
    }

    /** Those that stand out and end at no station that is named, the clearest first. */
    public List<OfLength> lengthsOff() {
        return clearestFirst(lengths.stream()
                .filter(length -> length.standing == Standing.STANDS_OUT)
                .filter(length -> blame.named().stream().noneMatch(length::has)));
    }

    /** Those of a station that have a residual, the clearest first. */
    public List<OfLength> residualsOf(String station) {
        return clearestFirst(lengths.stream().filter(length -> length.has(station)));
    }

    private static List<OfLength> clearestFirst(Stream<OfLength> lengths) {
        return lengths.filter(length -> length.residualMm.isPresent())
                .sorted(Comparator.comparingDouble(
                        length -> -length.residualMm.orElseThrow().significance()))
                .toList();
    }

    public List<OfLength> lengthsOf(String station) {
        return lengths.stream().filter(length -> length.has(station)).toList();
    }

    public Optional<OfStation> of(String station) {
        return stations.stream().filter(one -> one.station.equals(station)).findFirst();
    }
}
