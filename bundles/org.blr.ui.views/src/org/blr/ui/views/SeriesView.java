package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.blr.ui.actions.Browsing;
import org.blr.ui.state.Reactions;
import org.blr.ui.widgets.Layouts;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The selected baseline or station over time, with its breaks. Residuals come first, as plate motion would fill the plot. */
public final class SeriesView extends SeriesBoundView {
    private static final Map<String, String> PAGES = Map.of(
            "series",
            "Lengths",
            "residuals",
            "Residuals",
            "station",
            "Positions",
            "station-both",
            "Both",
            "station-residuals",
            "Residuals",
            "observing",
            "Observing",
            "place",
            "Place",
            "delay-link",
            "By delay",
            "twins",
            "Twins");
    private static final List<String> FIRST = List.of("Both", "Residuals");
    private static final String OWN_COLOURS = "Colour by poor data";

    @Inject
    private Browsing browsing;

    private final WritableValue<Optional<PointColours>> chosen = Reactions.observable(Optional.empty());
    private List<PointColours> offered = List.of();
    private Combo colours;

    @Override
    protected void create(Composite parent) {
        colours = new Combo(parent, SWT.READ_ONLY);
        colours.setToolTipText("Colours the points, and adds that quantity as a panel");
        GridDataFactory.swtDefaults().indent(4, 2).hint(230, SWT.DEFAULT).applyTo(colours);
        Layouts.show(colours, false);
        colours.addListener(
                SWT.Selection,
                event -> chosen.setValue(offered.stream()
                        .filter(one -> label(one).equals(colours.getText()))
                        .findFirst()));
        super.create(parent);
    }

    private static String label(PointColours way) {
        return "Colour by " + way.label;
    }

    @Override
    protected ViewContent content(Report series) {
        Optional<Table> sessions = series.tables().get().stream()
                .filter(table -> table.id().equals("station_sessions") && browsing.isOnStation())
                .findFirst();
        offered = sessions.stream()
                .flatMap(table -> Stream.of(PointColours.values())
                        .filter(way -> !way.valuesIn(table).isEmpty()))
                .toList();
        Optional<PointColours> way = chosen.getValue().filter(offered::contains);
        Combos.show(
                colours,
                Stream.concat(Stream.of(OWN_COLOURS), offered.stream().map(SeriesView::label))
                        .toList(),
                way.map(offered::indexOf).orElse(-1) + 1);
        Layouts.show(colours, !offered.isEmpty());
        List<Chart> charts = series.charts().get().stream()
                .filter(chart -> !chart.series().isEmpty())
                .map(chart -> way.filter(any -> chart.id().startsWith("station-"))
                        .map(one -> one.applyTo(chart, sessions.orElseThrow()))
                        .orElse(chart))
                .toList();
        if (charts.isEmpty()) {
            return ViewContent.message(series.answer().getFirst());
        }
        return ViewContent.of(Page.all(charts, List.of(), PAGES).stream()
                .sorted(Comparator.comparingInt(
                        page -> FIRST.contains(page.name()) ? FIRST.indexOf(page.name()) : FIRST.size()))
                .toList());
    }
}
