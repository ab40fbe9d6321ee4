package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SessionOffsets;
import org.blr.sections.check.CheckSentences;
import org.blr.sections.check.CheckTables;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.actions.EventActions;
import org.blr.ui.state.OneSession;
import org.blr.ui.state.ShownSession;
import org.blr.ui.state.StudyEdits;
import org.eclipse.swt.widgets.Composite;

/** Each station's offset in one session, with its observations and delay WRMS. Those that stand out come first. */
public final class SessionStationsView extends ResultView {
    static final List<Map.Entry<String, String>> OF_STATIONS = List.of(
            Map.entry("name", "Station"),
            Map.entry("verdict", "Verdict"),
            Map.entry("offset_e_mm", "E [mm]"),
            Map.entry("sigma_e_mm", "±"),
            Map.entry("offset_n_mm", "N [mm]"),
            Map.entry("sigma_n_mm", "±"),
            Map.entry("offset_u_mm", "U [mm]"),
            Map.entry("sigma_u_mm", "±"),
            Map.entry("observations", "Obs."),
            Map.entry("usual_observations", "Usual"),
            Map.entry("delay_wrms_ps", "Delay [ps]"),
            Map.entry("usual_delay_wrms_ps", "Usual"),
            Map.entry("left_out", "Left out"));
    private static final List<Map.Entry<String, String>> OF_LENGTHS = List.of(
            Map.entry("baseline", "Baseline"),
            Map.entry("residual_mm", "Residual [mm]"),
            Map.entry("sigma_mm", "±"),
            Map.entry("verdict", "Verdict"));

    @Inject
    private ShownSession session;

    @Inject
    private OneSession found;

    @Inject
    private Stepper stepper;

    @Inject
    private EventActions events;

    @Inject
    private StudyEdits edits;

    @Override
    protected void create(Composite parent) {
        stepper.create(parent, "Name, code or date");
        super.create(parent);
    }

    @Override
    protected ViewContent content() {
        if (service().findings().isPresent() && session.name().isEmpty()) {
            return ViewContent.message("This input has no sessions.");
        }
        return session.name().flatMap(found::offsetsIn).map(this::content).orElse(ViewContent.message("Fitting…"));
    }

    private ViewContent content(SessionOffsets offsets) {
        Subject subject = Subject.session(offsets.session().getName());
        List<Page> pages = List.of(
                Page.table("Stations", () -> arranged(CheckTables.stations(List.of(offsets)), OF_STATIONS, offsets)),
                Page.table("Lengths", () -> arranged(CheckTables.lengths(List.of(offsets)), OF_LENGTHS, offsets)));
        boolean placed = offsets.stations().stream()
                .anyMatch(station ->
                        station.offsetMm().isPresent() || station.statistics().isPresent());
        return ViewContent.of(placed ? pages : pages.reversed())
                .withCaption(edits.exclusionOf(subject).orElseGet(() -> CheckSentences.of(offsets)))
                .withOffers(events.offersFor(subject));
    }

    private static Table arranged(Table table, List<Map.Entry<String, String>> headings, SessionOffsets offsets) {
        return Tables.narrowed(unusualFirst(table), headings)
                .named(table.id(), table.title() + " in " + offsets.session().getName());
    }

    static Table unusualFirst(Table table) {
        Column verdict = Tables.column(table, "verdict").findFirst().orElseThrow();
        return Tables.sorted(
                table, Comparator.comparing(row -> Set.of("normal", "untested").contains(verdict.display(row))));
    }
}
