package org.blr.ui.charts;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blr.report.Subject;

/**
 * The rule by which a selection lights up rows and points, the same in every view.
 */
public final class Highlight {
    private Highlight() {}

    /**
     * {@return whether a row or point lights up} A station lights itself and its baselines, and a baseline itself, but
     * neither lights its every session. A session lights all that belongs to it. A station or baseline in one session
     * lights that session, and what the station or baseline lights, as a whole and in that session.
     *
     * @param selected what the user chose
     * @param other what the row or point stands for
     */
    public static boolean lights(Subject selected, Subject other) {
        if (other.session() == null) {
            return takesPart(selected, other);
        }
        boolean eitherIsWholeSession = isWholeSession(selected) || isWholeSession(other);
        return other.session().equals(selected.session()) && (eitherIsWholeSession || takesPart(selected, other));
    }

    private static boolean isWholeSession(Subject subject) {
        return subject.station() == null && subject.baseline() == null;
    }

    private static boolean takesPart(Subject selected, Subject other) {
        if (selected.baseline() != null) {
            return selected.baseline().equals(other.baseline());
        }
        String station = selected.station();
        if (station == null) {
            return false;
        }
        String baseline = Objects.requireNonNullElse(other.baseline(), "");
        return station.equals(other.station())
                || baseline.startsWith(station + "/")
                || baseline.endsWith("/" + station);
    }

    /** The rule for many selected subjects at once, which looks only at those of the same session. */
    static Predicate<Subject> of(Collection<Subject> selection) {
        List<Subject> wholes = selection.stream()
                .map(one -> new Subject(one.station(), one.baseline(), null))
                .distinct()
                .toList();
        Map<String, List<Subject>> bySession = selection.stream()
                .filter(one -> one.session() != null)
                .collect(Collectors.groupingBy(Subject::session));
        return other -> (other.session() == null ? wholes : bySession.getOrDefault(other.session(), List.of()))
                .stream().anyMatch(selected -> lights(selected, other));
    }
}
