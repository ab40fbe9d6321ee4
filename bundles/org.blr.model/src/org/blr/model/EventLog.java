package org.blr.model;

import java.util.function.Predicate;
import org.blr.base.ProblemCode;
import org.blr.base.support.Names;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.EventState;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;

/** The news that checks have told about a study. No event is ever removed, so an id keeps its meaning. */
public record EventLog(Study study) {
    /** How well the onset of a lasting fault is known. Each new session can move it. */
    public static final double ONSET_DAYS = 56;

    /** An event that is not yet in a log. */
    public static Event event(EventKind kind, String summary) {
        Event event = StudyFactory.eINSTANCE.createEvent();
        event.setKind(kind);
        event.setSummary(summary);
        return event;
    }

    /** @param location null if the input has none */
    public static Event ofFile(String location, ProblemCode cause, String summary) {
        Event event = event(EventKind.FILE, summary);
        event.setFile(location);
        event.setCause(cause.id());
        return event;
    }

    /** Gives the event the next id, and returns it. */
    public Event add(Event event) {
        event.setId("E" + (study.getEvents().size() + 1));
        study.getEvents().add(event);
        return event;
    }

    /** Ends the events that match, because their cause has gone or a later event takes their place. A note stays. */
    public void end(Predicate<Event> which) {
        study.getEvents().stream().filter(which).forEach(event -> event.setState(EventState.ENDED));
    }

    /** A break explains the station's lasting fault, unless it is older, and the unusual sessions that led up to its alarm. */
    public void endFault(String station, double breakMjd) {
        Predicate<Event> fault = event -> event.getOnsetMjd() != null
                && station.equals(event.getStation())
                && breakMjd > event.getOnsetMjd() - ONSET_DAYS;
        double alarmMjd = study.getEvents().stream()
                .filter(fault)
                .mapToDouble(Event::getEpochMjd)
                .max()
                .orElse(breakMjd);
        end(fault.or(event -> event.getKind() == EventKind.UNUSUAL
                && station.equals(event.getStation())
                && event.getEpochMjd() >= breakMjd
                && event.getEpochMjd() <= alarmMjd));
    }

    public void endFile(String location) {
        end(event -> location != null && location.equals(event.getFile()));
    }

    public void followFile(String from, String to) {
        study.getEvents().stream().filter(event -> from.equals(event.getFile())).forEach(event -> event.setFile(to));
    }

    /** A second note is added to the first, so that nobody's words are lost. */
    public void acknowledge(String id, String note) {
        Event event = study.getEvents().stream()
                .filter(one -> one.getId().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no event '" + Names.printable(id) + "'"
                        + (study.getEvents().isEmpty()
                                ? ""
                                : "; its latest is "
                                        + study.getEvents().getLast().getId())));
        if (event.getState() == EventState.OPEN) {
            event.setState(EventState.ACKNOWLEDGED);
        }
        String words = Names.printable(note.strip());
        if (!words.isEmpty() && !words.equals(event.getNote())) {
            event.setNote(event.getNote() == null ? words : event.getNote() + "; " + words);
        }
    }
}
