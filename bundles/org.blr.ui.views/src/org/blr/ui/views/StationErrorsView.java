package org.blr.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** Each station's errors in charts, from its positions and from its lengths. */
public final class StationErrorsView extends SectionView {
    private static final Map<String, String> PAGES =
            Map.of("station-errors", "East, north, up", "stations", "From lengths", "scale", "Scale");

    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Section> both = Stream.of("positions", "stations")
                .flatMap(id -> service().section(id).stream())
                .toList();
        List<Chart> charts =
                both.stream().flatMap(one -> one.charts(findings).stream()).toList();
        Optional<String> ofStationsView =
                StationsView.table(service(), findings).map(Table::id);
        List<Table> tables = both.stream()
                .flatMap(one -> one.tables(findings).stream())
                .filter(table -> table.size() > 0 && !ofStationsView.equals(Optional.of(table.id())))
                .toList();
        List<Page> pages = new ArrayList<>(Page.all(charts, List.of(), PAGES));
        pages.addAll(Page.all(
                List.of(),
                tables,
                Map.of("length_check", "Check", "stations", "Table from lengths", "station_velocities", "Velocities")));
        return pages.isEmpty() ? ViewContent.message(StationsView.NO_STATIONS) : ViewContent.of(pages);
    }
}
