package org.blr.study.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.KnownNames;
import org.blr.model.NameResolver;
import org.blr.model.Studies;
import org.blr.model.StudyValidator;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Station;
import org.blr.model.study.Study;

/** The exclusions of a study. Two are the same if any solution takes their names to mean the same lengths. */
public record Exclusions(Study study) {
    /** What an exclusion leaves out of one solution, in that solution's own names. */
    public static Stream<Exclusion> respelled(Exclusion exclusion, NameResolver names) {
        String station = Optional.ofNullable(exclusion.getStation())
                .flatMap(names::station)
                .map(Station::getName)
                .orElse(exclusion.getStation());
        String baseline = Optional.ofNullable(exclusion.getBaseline())
                .flatMap(names::baseline)
                .orElse(exclusion.getBaseline());
        return exclusion.getSession() == null
                ? Stream.of(Studies.exclusion(station, null, baseline))
                : names.sessions(exclusion).stream()
                        .map(index ->
                                Studies.exclusion(station, names.session(index).getName(), baseline));
    }

    void add(Exclusion typed, String reason) {
        StudyValidator.requireValid(typed);
        KnownNames known = new KnownNames(study.getSolutions());
        String station = typed.getStation() == null ? null : known.requireStation(typed.getStation());
        String baseline = typed.getBaseline() == null ? null : known.requireBaseline(typed.getBaseline());
        for (String session : sessions(typed.getSession(), known)) {
            Exclusion added = known.pinned(Studies.exclusion(station, session, baseline));
            List<Exclusion> same = sameAs(added);
            if (same.isEmpty()) {
                study.getExclusions().add(added);
                same = List.of(added);
            }
            if (!reason.isBlank()) {
                same.forEach(exclusion -> exclusion.setReason(Names.printable(reason.strip())));
            }
        }
    }

    /** One null stands for all sessions. */
    private static List<String> sessions(String typed, KnownNames known) {
        if (typed == null || known.sessions().contains(typed)) {
            return Stream.of(typed).toList();
        }
        List<Session> found = known.sessions(Names.session(typed));
        if (found.isEmpty()) {
            throw new IllegalArgumentException(Names.unknown("session", typed, known.sessions()));
        }
        return found.stream().map(Session::getName).toList();
    }

    boolean remove(Exclusion typed) {
        List<Exclusion> same = sameAs(typed);
        if (same.isEmpty()) {
            same = sameAs(Studies.exclusion(
                    typed.getStation() == null ? null : Names.station(typed.getStation()),
                    typed.getSession() == null ? null : Names.session(typed.getSession()),
                    typed.getBaseline() == null ? null : Names.baseline(typed.getBaseline())));
        }
        return study.getExclusions().removeAll(same);
    }

    private List<Exclusion> sameAs(Exclusion wanted) {
        List<NameResolver> resolvers =
                study.getSolutions().stream().map(NameResolver::new).toList();
        List<Exclusion> meant = spellings(wanted, resolvers).toList();
        return study.getExclusions().stream()
                .filter(known -> spellings(known, resolvers)
                        .anyMatch(one -> meant.stream().anyMatch(other -> haveSameNames(one, other))))
                .toList();
    }

    private static Stream<Exclusion> spellings(Exclusion exclusion, List<NameResolver> resolvers) {
        return Stream.concat(Stream.of(exclusion), resolvers.stream().flatMap(names -> respelled(exclusion, names)));
    }

    private static boolean haveSameNames(Exclusion one, Exclusion other) {
        return Objects.equals(one.getStation(), other.getStation())
                && Objects.equals(one.getBaseline(), other.getBaseline())
                && Objects.equals(one.getSession(), other.getSession());
    }
}
