package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;
import org.blr.ui.dialogs.Keys;

/** The sessions that were added last, each with its verdict and its stations' offsets. A row opens its session. */
public final class NewSessionsView extends SectionView {

    private static final List<Map.Entry<String, String>> OF_STATIONS = Stream.concat(
                    Stream.of(Map.entry("session", "Session")), SessionStationsView.OF_STATIONS.stream())
            .toList();

    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Table> tables = section.tables(findings);
        if (tables.isEmpty()) {
            return ViewContent.message(Keys.named("The sessions that Ctrl+D or Ctrl+R adds are checked here."));
        }
        Table sessions = Tables.withId(tables, "checked");

        return ViewContent.of(
                Page.table("Sessions", () -> SessionStationsView.unusualFirst(sessions)),
                Page.table(
                        "Stations",
                        () -> Tables.narrowed(
                                SessionStationsView.unusualFirst(Tables.withId(tables, "checked_stations")),
                                OF_STATIONS)));
    }
}
