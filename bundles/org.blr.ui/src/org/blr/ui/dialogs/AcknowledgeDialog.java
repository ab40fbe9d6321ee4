package org.blr.ui.dialogs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.blr.model.study.Event;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Says what each event told, and asks which to close, and with what note. */
public final class AcknowledgeDialog extends FormDialog {
    /** More would not fit on a small screen. */
    private static final int MOST_LISTED = 5;

    private final List<Event> events;
    private final BiConsumer<List<Event>, String> accepted;
    private final Map<Event, Button> ticks = new HashMap<>();
    private Text note;

    public AcknowledgeDialog(Shell parent, List<Event> events, BiConsumer<List<Event>, String> accepted) {
        super(parent, "Acknowledge");
        this.events = events;
        this.accepted = accepted;
    }

    @Override
    protected void createFields() {
        for (Event event : events.subList(0, Math.min(MOST_LISTED, events.size()))) {
            if (events.size() > 1) {
                ticks.put(event, tick(event.getId(), "Untick it to leave it as it is", true));
            }
            words(event.getSummary());
        }
        if (events.size() > MOST_LISTED) {
            words("And also "
                    + events.stream().skip(MOST_LISTED).map(Event::getId).collect(Collectors.joining(", ")) + ".");
        }
        note = text("&Note", "It is kept with the event. Acknowledging leaves no data out.", "");
        note.setFocus();
    }

    @Override
    protected void accept() {
        accepted.accept(
                events.stream()
                        .filter(event ->
                                !ticks.containsKey(event) || ticks.get(event).getSelection())
                        .toList(),
                note.getText());
    }
}
