package org.blr.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.results.series.Measured;

/**
 * What the judge makes of one session. Both lists are empty unless the session is unusual.
 *
 * @param named the stations that are off beyond doubt, the clearest first
 * @param candidates the explanations of what the named stations leave unexplained, the best first. The data cannot
 *     choose among them.
 */
public record Blame(List<String> named, List<Explanation> candidates) {
    public static final Blame NONE = new Blame(List.of(), List.of());

    /** Why a session is unusual. */
    public enum Cause {
        STATION,
        /** A station fits best, but not clearly better than another explanation. */
        ONE_OF,
        SCALE,
        /** It is bad as a whole. */
        SESSION,
        /** Single lengths are off, and their ends are not. Only a session without positions can have this cause. */
        LENGTH;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param cause any but {@link Cause#ONE_OF}
     * @param station null unless that is the cause
     * @param size of the scale in ppb, or of a bad session's errors over the usual ones; otherwise none
     */
    public record Explanation(Cause cause, String station, Measured size) {
        public static Explanation ofStation(String station) {
            return new Explanation(Cause.STATION, station, Measured.NONE);
        }
    }

    public boolean isUnusual() {
        return !named.isEmpty() || !candidates.isEmpty();
    }

    /** Empty unless the session is unusual. */
    public Optional<Cause> cause() {
        return named.isEmpty() ? causeOfRest() : Optional.of(Cause.STATION);
    }

    /** Of what the named stations leave unexplained. A scale or a bad session may have suspects beside it. */
    public Optional<Cause> causeOfRest() {
        return candidates.stream()
                .findFirst()
                .map(best -> best.cause == Cause.STATION
                                || best.cause == Cause.LENGTH && !suspects().isEmpty()
                        ? Cause.ONE_OF
                        : best.cause);
    }

    /** The stations among the candidates. */
    public List<String> suspects() {
        return candidates.stream()
                .filter(one -> one.cause == Cause.STATION)
                .map(Explanation::station)
                .toList();
    }

    /** Those that go with {@link #cause}: the named stations, or else the suspects. */
    public List<String> stations() {
        return named.isEmpty() ? suspects() : named;
    }

    /** With this station named before the others. */
    public Blame after(String station) {
        return new Blame(Stream.concat(Stream.of(station), named.stream()).toList(), candidates);
    }
}
