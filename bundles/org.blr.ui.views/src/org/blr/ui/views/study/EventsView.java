package org.blr.ui.views.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.sections.check.EventsSection;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.views.Tables;

/** What checks have told about the study, the open events first and the newest of them on top. */
public final class EventsView extends ResultView {
    private static final List<Map.Entry<String, String>> HEADINGS = List.of(
            Map.entry("id", "Event"),
            Map.entry("state", "State"),
            Map.entry("kind", "Kind"),
            Map.entry("date", "Date"),
            Map.entry("station", "Station"),
            Map.entry("note", "Note"),
            Map.entry("summary", "What was told"));

    @Override
    protected ViewContent content() {
        List<Event> events = service().study().getEvents().reversed().stream()
                .sorted(Comparator.comparing(event -> event.getState() != EventState.OPEN))
                .toList();
        if (events.isEmpty()) {
            return ViewContent.message("The study has no events. They come from checks of new sessions.");
        }

        return ViewContent.of(new Page.OfTable(
                "Events", () -> Tables.narrowed(EventsSection.table(events), HEADINGS), Optional.of(events::get)));
    }

    @Override
    protected List<String> command() {
        return List.of("analyze", "--table=events");
    }
}
