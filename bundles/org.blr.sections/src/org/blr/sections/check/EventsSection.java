package org.blr.sections.check;

import java.util.List;
import org.blr.base.support.Epochs;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.EventState;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** The study's log of events. It is empty until a check has had something to tell. */
@Component(service = Section.class, property = "service.ranking:Integer=20")
public final class EventsSection extends BuiltInSection {
    public EventsSection() {
        super("events", "Events");
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        List<Event> events = findings.table().decisions().getEvents();
        return events.isEmpty() ? List.of() : List.of(table(events));
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        return List.of();
    }

    public static Table table(List<Event> events) {
        return Table.of("events", "Events", events)
                .text("id", "Event", Event::getId)
                .text("kind", "Kind", event -> event.getKind().getLiteral())
                .text("station", "Station", Event::getStation)
                .text("session", "Session", Event::getSession)
                .text("open", null, event -> event.getState() == EventState.OPEN)
                .text("state", "State", event -> event.getState().getLiteral())
                .help("Open until it is acknowledged, or until its cause has ended, as when a file is mended.")
                .text("date", "Date", event -> event.getEpochMjd() == null ? null : Epochs.date(event.getEpochMjd()))
                .text("cause", null, Event::getCause)
                .text("file", null, Event::getFile)
                .text("summary", "What was told", Event::getSummary)
                .text("note", "Note", Event::getNote)
                .build(EventsSection::subject);
    }

    /** A lasting fault shows in its station's series, and not in the one session that made it clear. */
    public static Subject subject(Event event) {
        boolean lasting = event.getKind() == EventKind.MOVED || event.getKind() == EventKind.NOISY;
        if (event.getSession() != null && !lasting) {
            return Subject.session(event.getSession());
        }
        return event.getStation() == null ? Subject.NONE : Subject.station(event.getStation());
    }
}
