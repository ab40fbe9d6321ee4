package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.blr.model.EventLog;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.Session;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;

/** Writes what a check of sessions has found into the study's log. */
public final class SessionEvents {
    private static final Set<EventKind> OF_SESSIONS = Set.of(EventKind.UNUSUAL, EventKind.FAILED, EventKind.POOR_DATA);

    private SessionEvents() {}

    /** Returns the events that it adds. What was told of an earlier run of a session ends with the new run. */
    public static List<Event> record(SessionChecks checks, EventLog log) {
        FaultEvents faults = new FaultEvents(checks, log);
        faults.endWhatIsOver();
        List<Event> added = new ArrayList<>(faults.tell());
        for (SessionOffsets checked : checks.sessions()) {
            Session session = checked.session();
            log.end(event -> OF_SESSIONS.contains(event.getKind())
                    && (session.getName().equals(event.getSession())
                            || session.getAliases().contains(event.getSession())));
            if (checked.isLost() || checked.blame().isUnusual() && !faults.explain(checked)) {
                added.add(log.add(unusual(checked)));
            }
            for (OfStation station : checked.stations()) {
                String start = BlameSentences.label(session) + ": ";
                if (station.standing() == Standing.FAILED && !checked.isLost()) {
                    added.add(log.add(event(
                            EventKind.FAILED,
                            start + BlameSentences.ofStation(checked, station),
                            session,
                            station.station())));
                }
                if (station.poorData().isPresent()) {
                    added.add(log.add(event(
                            EventKind.POOR_DATA,
                            start + BlameSentences.ofPoorData(station),
                            session,
                            station.station())));
                }
            }
        }

        return added;
    }

    private static Event unusual(SessionOffsets checked) {
        List<String> named = checked.blame().named();
        Event event = event(
                EventKind.UNUSUAL,
                String.join(" ", CheckSentences.lines(checked)),
                checked.session(),
                named.size() == 1 ? named.getFirst() : null);
        event.setCause(checked.blame().cause().or(checked::cause).orElseThrow().key());
        return event;
    }

    /** @param station null if the event is about no one station */
    static Event event(EventKind kind, String summary, Session session, String station) {
        Event event = EventLog.event(kind, summary);
        event.setSession(session.getName());
        event.setEpochMjd(session.getEpochMjd());
        event.setStation(station);
        return event;
    }
}
