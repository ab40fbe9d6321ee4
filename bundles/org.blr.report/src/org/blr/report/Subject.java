package org.blr.report;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.model.study.Exclusion;

/** What a row or a point stands for. A name that does not apply is null. */
public record Subject(String station, String baseline, String session) {
    public static final Subject NONE = new Subject(null, null, null);

    public static Subject of(Exclusion exclusion) {
        return new Subject(exclusion.getStation(), exclusion.getBaseline(), exclusion.getSession());
    }

    public static Subject station(String name) {
        return new Subject(name, null, null);
    }

    public static Subject baseline(String name) {
        return new Subject(null, name, null);
    }

    public static Subject session(String name) {
        return new Subject(null, null, name);
    }

    /** Whether the other should light up when this is selected. */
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

    public String label() {
        return Stream.of(baseline == null ? station : baseline, session)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" in "));
    }
}
