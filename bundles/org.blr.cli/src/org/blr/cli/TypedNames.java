package org.blr.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.KnownNames;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.study.identity.DatabaseStyle;

/** Finds the station, baseline or session that a user typed, under any of its names. Throws at one that is not there. */
final class TypedNames {
    private final List<Solution> solutions;
    private final KnownNames known;
    private final List<Problem> notes = new ArrayList<>();

    TypedNames(List<Solution> solutions) {
        this.solutions = solutions;
        known = new KnownNames(solutions);
    }

    Optional<String> findStation(String typed) {
        return known.station(Names.station(typed));
    }

    Optional<String> findBaseline(String typed) {
        return known.baseline(Names.baseline(typed));
    }

    boolean isSession(String typed) {
        return !known.sessions(Names.session(typed)).isEmpty();
    }

    String station(String typed) {
        return WrongCallException.unlessRefused(() -> known.requireStation(typed));
    }

    String baseline(String typed) {
        return WrongCallException.unlessRefused(() -> known.requireBaseline(typed));
    }

    /** Several only where they share the very name that was typed, as the sessions of one unnamed table may. */
    List<Session> sessions(String typed) {
        String name = Names.session(typed);
        List<Session> found = known.sessions(name);
        boolean differInCase = found.size() > 1
                && found.stream()
                        .noneMatch(session -> session.getAliases().contains(name) || name.equals(session.getCode()));
        WrongCallException.require(
                !differInCase, "'" + name + "' may be any of " + namesOf(found) + "; type one as it is written");
        return found.isEmpty() ? List.of(underOtherName(name)) : found;
    }

    /** What was assumed in finding them. */
    List<Problem> notes() {
        return notes;
    }

    private Session underOtherName(String name) {
        List<Session> sameDay = solutions.stream()
                .map(solution -> DatabaseStyle.candidates(name, solution.getSessions()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new WrongCallException(Names.unknown("session", name, known.sessions())));
        WrongCallException.require(
                sameDay.size() == 1,
                name + " may be any of " + namesOf(sameDay) + "; name one of those, or let --master tell");
        notes.add(Problems.note("a session is taken by its day, which --master would confirm: " + name + " for "
                + sameDay.getFirst().getName()));
        return sameDay.getFirst();
    }

    private static String namesOf(List<Session> sessions) {
        return Text.some(sessions.stream().map(Session::getName).toList(), 4);
    }
}
