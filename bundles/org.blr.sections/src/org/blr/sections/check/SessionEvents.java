package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import org.blr.model.EventLog;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.Session;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.Standing;

/** Writes what a check of sessions has found into the study's log. */
public final class SessionEvents {
    private SessionEvents() {}

    /** Returns the events that it adds. What was told of an earlier run of a session ends with the new run. */
    public static List<Event> record(SessionChecks checks, EventLog log) {
        List<Event> added = new ArrayList<>();
        for (SessionOffsets checked : checks.sessions()) {
            Session session = checked.session();
            log.end(event -> event.getKind() == EventKind.UNUSUAL
                    && (session.getName().equals(event.getSession())
                            || session.getAliases().contains(event.getSession())));
            if (checked.standing() == Standing.STANDS_OUT) {
                Event event = EventLog.event(EventKind.UNUSUAL, CheckSentences.of(checked));
                event.setSession(session.getName());
                event.setEpochMjd(session.getEpochMjd());
                event.setStation(
                        checked.stationsOff().size() == 1
                                ? checked.stationsOff().getFirst().station()
                                : null);
                added.add(log.add(event));
            }
        }
        return added;
    }
}
