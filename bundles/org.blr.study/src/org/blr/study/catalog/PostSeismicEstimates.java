package org.blr.study.catalog;

import java.util.Optional;
import java.util.regex.Pattern;
import org.blr.model.study.Direction;

/** The post-seismic terms of a SINEX, where an amplitude (ALOG_E) is followed by its relaxation time (TLOG_E). */
final class PostSeismicEstimates {
    private static final Pattern TYPE = Pattern.compile("[AT](?:LOG|EXP)_[ENUH]");

    private record Term(String station, double earthquakeMjd, String shapeAndDirection) {}

    private record Amplitude(Term term, double mm, int line) {}

    private final Entries entries;
    private Optional<Amplitude> waiting = Optional.empty();

    PostSeismicEstimates(Entries entries) {
        this.entries = entries;
    }

    static boolean isType(String type) {
        return TYPE.matcher(type).matches();
    }

    /** ITRF labels relaxation times with the unit m, though they are years, so only an amplitude's unit is checked. */
    void read(String type, String station, double earthquakeMjd, String unit, double value, int line) {
        Term term = new Term(station, earthquakeMjd, type.substring(1));
        if (type.startsWith("A")) {
            finish();
            if (!unit.equals("m")) {
                throw new IllegalArgumentException("an amplitude must be in m, and is in " + unit);
            }
            waiting = Optional.of(new Amplitude(term, 1000 * value, line));
            return;
        }
        Amplitude amplitude = waiting.filter(before -> before.term().equals(term))
                .orElseThrow(
                        () -> new IllegalArgumentException("the relaxation time follows no amplitude of its term"));
        waiting = Optional.empty();
        Direction direction = type.endsWith("E") ? Direction.EAST : type.endsWith("N") ? Direction.NORTH : Direction.UP;
        entries.decays()
                .add(new Entries.Decay(station, earthquakeMjd, direction, type.contains("LOG"), amplitude.mm(), value));
    }

    void finish() {
        waiting.ifPresent(amplitude -> entries.warn(
                amplitude.line(),
                "a catalogue row cannot be read: the amplitude is not followed by its relaxation time"));
        waiting = Optional.empty();
    }
}
