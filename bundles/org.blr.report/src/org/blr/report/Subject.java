package org.blr.report;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.model.study.Exclusion;

/**
 * What a row or a point stands for, and what is selected in the workbench. A name that does not apply is null.
 *
 * @param station a station's name
 * @param baseline a baseline's, of the form A/B
 * @param session a session's; together with a baseline it means one length, and with a station one position
 * @since 1.1
 */
public record Subject(String station, String baseline, String session) {
    /** Stands for nothing. */
    public static final Subject NONE = new Subject(null, null, null);

    /**
     * {@return what an exclusion leaves out}
     *
     * @param exclusion one of a study's
     */
    public static Subject of(Exclusion exclusion) {
        return new Subject(exclusion.getStation(), exclusion.getBaseline(), exclusion.getSession());
    }

    /**
     * {@return a station}
     *
     * @param name its name in the findings
     */
    public static Subject station(String name) {
        return new Subject(name, null, null);
    }

    /**
     * {@return a baseline}
     *
     * @param name of the form A/B, in alphabetical order
     */
    public static Subject baseline(String name) {
        return new Subject(null, name, null);
    }

    /**
     * {@return a session}
     *
     * @param name its name in the findings
     */
    public static Subject session(String name) {
        return new Subject(null, null, name);
    }

    /**
     * {@return whether the other should light up when this is selected}
     *
     * @param other what a row or a point stands for
     */
    public boolean lights(Subject other) {
        if (baseline != null) {
            return baseline.equals(other.baseline) && (other.session == null || other.session.equals(session))
                    || other.baseline == null && other.session != null && other.session.equals(session);
        }
        if (session != null && other.session != null) {
            return session.equals(other.session);
        }
        return station != null
                && other.session == null
                && (station.equals(other.station)
                        || other.baseline != null
                                && (other.baseline.startsWith(station + "/")
                                        || other.baseline.endsWith("/" + station)));
    }

    /** {@return its names for people, such as "KOKEE in 17NOV28XA"} */
    public String label() {
        return Stream.of(baseline == null ? station : baseline, session)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" in "));
    }
}
