package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.eclipse.swt.widgets.Composite;

/** The points of the series that is shown, the worst first, to be worked through by keyboard. Its other tables follow. */
public final class PointsView extends SeriesBoundView {
    /** What says why a point is bad must show without scrolling. */
    private static final List<Map.Entry<String, String>> HEADINGS = List.of(
            Map.entry("session", "Session"),
            Map.entry("code", "Code"),
            Map.entry("normalised", "Sigmas"),
            Map.entry("observations", "Obs."),
            Map.entry("delay_wrms_ps", "Delay [ps]"),
            Map.entry("residual_mm", "Residual [mm]"),
            Map.entry("residual_e_mm", "E [mm]"),
            Map.entry("residual_n_mm", "N [mm]"),
            Map.entry("residual_u_mm", "U [mm]"),
            Map.entry("sigma_mm", "Formal [mm]"),
            Map.entry("left_out", "Left out"),
            Map.entry("epoch", "Epoch"));

    private static final Map<String, String> PAGES =
            Map.of("points", "Points", "components", "Summary", "steps", "Steps", "suggested", "Suggested");

    @Inject
    private Stepper stepper;

    @Override
    protected void create(Composite parent) {
        stepper.create(parent);
        super.create(parent);
    }

    @Override
    protected ViewContent content(Report series) {
        return ViewContent.of(Page.all(
                        List.of(),
                        series.tables().get().stream()
                                .map(table -> table.id().equals("points")
                                        ? Tables.narrowed(withCodes(Tables.largestFirst(table, "normalised")), HEADINGS)
                                                .named(table.id(), series.title())
                                        : table)
                                .toList(),
                        PAGES))
                .withCaption(usual());
    }

    private Table withCodes(Table points) {
        Map<String, String> codes = new HashMap<>();
        service()
                .solution()
                .ifPresent(solution ->
                        solution.getSessions().forEach(session -> codes.put(session.getName(), session.getCode())));
        Column code = new Column(
                "code",
                "Code",
                -1,
                row -> codes.get(points.subjects().apply(row).session()),
                "The session's code in the IVS master schedule.");
        return new Table(
                points.id(),
                points.title(),
                points.size(),
                Stream.concat(points.columns().stream(), Stream.of(code)).toList(),
                points.subjects());
    }

    private String usual() {
        Optional<String> shown = service().seriesSubject().map(Subject::station);
        return service().solution().stream()
                .flatMap(solution -> solution.getStations().stream())
                .filter(station -> shown.equals(Optional.of(station.getName())) && station.getStatistics() != null)
                .flatMap(station -> station.getStatistics().usual().stream())
                .map(usual -> "Usually " + usual.observations() + " observations, with a delay WRMS of "
                        + Text.fixed(usual.delayWrmsPs(), 0) + " ps.")
                .findFirst()
                .orElse("");
    }
}
