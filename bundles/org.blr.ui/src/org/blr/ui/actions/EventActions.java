package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.report.Subject;
import org.blr.ui.ViewContent;
import org.blr.ui.dialogs.AcknowledgeDialog;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StudyEdits;

/** The study's open events, and acknowledging them. */
public final class EventActions {
    @Inject
    private Dialogs dialogs;

    @Inject
    private SharedSelection selection;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    public List<Event> open() {
        return current.study().getEvents().stream()
                .filter(event -> event.getState() == EventState.OPEN)
                .toList();
    }

    /** The open events of a session or a station. */
    private List<Event> openOf(Subject subject) {
        return open().stream()
                .filter(event -> subject.session() != null
                        ? subject.session().equals(event.getSession())
                        : subject.station() != null && subject.station().equals(event.getStation()))
                .toList();
    }

    /** Those that are selected, and the open ones of what else is. */
    public List<Event> selected() {
        List<String> ids = selection.all(Event.class).stream().map(Event::getId).toList();
        return Stream.concat(
                        current.study().getEvents().stream().filter(event -> ids.contains(event.getId())),
                        selection.all(Subject.class).stream().flatMap(subject -> openOf(subject).stream()))
                .distinct()
                .toList();
    }

    /** The button for a page, if its session or station has open events. */
    public List<ViewContent.Offer> offersFor(Subject subject) {
        return offers(openOf(subject));
    }

    public List<ViewContent.Offer> offers(List<Event> events) {
        return events.isEmpty()
                ? List.of()
                : List.of(new ViewContent.Offer("Acknowledge " + names(events) + "…", () -> acknowledge(events)));
    }

    private static String names(List<Event> events) {
        return events.size() == 1 ? events.getFirst().getId() : Text.count(events.size(), "event");
    }

    public void acknowledge(List<Event> events) {
        new AcknowledgeDialog(
                        dialogs.shell(),
                        events,
                        (chosen, note) -> edits.edit(
                                "Acknowledge " + names(chosen),
                                study -> chosen.forEach(event -> study.acknowledge(event.getId(), note))))
                .open();
    }
}
