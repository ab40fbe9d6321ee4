package org.blr.sections.status;

import java.util.ArrayList;
import java.util.List;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Event;
import org.blr.results.status.Attendance;
import org.blr.results.status.StationSession;
import org.blr.sections.common.Words;

/** The words that the pages share. They are for a station's operators. */
final class StatusWords {
    static final String OFFSET_HELP =
            "How far the station was from where its own steady motion and the other stations put it.";
    static final String DELAY_HELP =
            "The scatter of the station's measured delays about the solution. Lower is better.";

    private StatusWords() {}

    static String of(Attendance attendance) {
        return switch (attendance) {
            case UNUSUAL -> "unusual";
            case FAILED -> "failed";
            case POOR_DATA -> "poor data";
            case UNUSUAL_SESSION -> "unusual session, not pinned on this station";
            case DROPPED -> "dropped";
            case MISSING -> "planned, but no result";
            case NORMAL -> "normal";
            case EXCLUDED -> "left out by the analyst";
            case UNTESTED -> "not tested";
        };
    }

    static String period(Interval periodMjd) {
        String first = Epochs.date(periodMjd.low());
        String last = Epochs.date(periodMjd.high());
        return first.equals(last) ? "of " + first : "from " + first + " to " + last;
    }

    static String session(StationSession one) {
        return Words.name(one.session()) + " on " + Epochs.date(one.epochMjd());
    }

    /** A line for each of the first events. */
    static List<String> events(List<Event> events, int most) {
        List<String> lines = new ArrayList<>();
        events.stream()
                .limit(most)
                .forEach(event ->
                        lines.add(event.getId() + " (" + event.getState().getLiteral() + "): " + event.getSummary()
                                + (event.getNote() == null ? "" : " Note: " + event.getNote())));
        if (events.size() > most) {
            lines.add("The table of events has " + (events.size() - most) + " more.");
        }
        return lines;
    }

    static String mm(double sizeMm) {
        return Text.fixed(sizeMm, sizeMm < 20 ? 1 : 0) + " mm";
    }

    static String ps(double delayPs) {
        return Text.fixed(delayPs, 0) + " ps";
    }

    static String percent(double share) {
        return Text.fixed(100 * share, 0) + " %";
    }

    /** As in "40 mm too low". */
    static String offset(LocalAxis axis, double mm) {
        return mm(Math.abs(mm)) + " too "
                + switch (axis) {
                    case EAST -> mm > 0 ? "far east" : "far west";
                    case NORTH -> mm > 0 ? "far north" : "far south";
                    case UP -> mm > 0 ? "high" : "low";
                };
    }
}
