package org.blr.report.chart;

import java.util.Objects;
import org.blr.report.Subject;

/**
 * A vertical line through every panel of a chart, such as that of a break. It does not set the range.
 *
 * @since 1.1
 */
public final class Marker {
    /** What a marker stands for, which sets its look and its entry in the legend. */
    public enum Kind {
        /** A break that the user made, and may drag. */
        BREAK,
        /** A break from a catalogue, which stays where it is. */
        CATALOGUED_BREAK,
        /** A break that the data suggest, for the user to accept or dismiss. */
        SUGGESTED_BREAK,
        /** Any other place of note. It has no entry in the legend. */
        NOTE
    }

    private final double x;
    private final Kind kind;
    private final Subject subject;
    private final String label;

    private Marker(double x, Kind kind, Subject subject, String label) {
        this.x = x;
        this.kind = Objects.requireNonNull(kind, "kind");
        this.subject = Objects.requireNonNull(subject, "subject");
        this.label = Objects.requireNonNull(label, "label");
    }

    /**
     * {@return a marker with no label}
     *
     * @param x along the x axis: on a time axis, a modified Julian date
     * @param kind what it stands for
     * @param subject whose it is, such as the station that has the break
     */
    public static Marker of(double x, Kind kind, Subject subject) {
        return new Marker(x, kind, subject, "");
    }

    /**
     * {@return this marker with words at its top} They are written where there is room, and when the mouse rests on it.
     *
     * @param text a word or two, such as the station and the size of its step
     */
    public Marker withLabel(String text) {
        return new Marker(x, kind, subject, text);
    }

    /** {@return the place along the x axis} */
    public double x() {
        return x;
    }

    /** {@return what it stands for} */
    public Kind kind() {
        return kind;
    }

    /** {@return whose it is, or {@link Subject#NONE}} */
    public Subject subject() {
        return subject;
    }

    /** {@return the words at its top, which may be empty} */
    public String label() {
        return label;
    }
}
