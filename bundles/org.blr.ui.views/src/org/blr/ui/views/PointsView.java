package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.Statement;
import org.blr.sections.stations.StationsSection;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.swt.widgets.Composite;

/** What a station's page says, over the points of its series, the worst first. Its other tables follow. */
public final class PointsView extends SeriesBoundView {
    /** What says why a point is bad must show without scrolling. */
    private static final List<Map.Entry<String, String>> OF_STATION = List.of(
            Map.entry("session", "Session"),
            Map.entry("code", "Code"),
            Map.entry("date", "Date"),
            Map.entry("left_out", "Left out"),
            Map.entry("offset_e_mm", "E [mm]"),
            Map.entry("offset_n_mm", "N [mm]"),
            Map.entry("offset_u_mm", "U [mm]"),
            Map.entry("observations", "Obs."),
            Map.entry("delay_wrms_ps", "Delay [ps]"));

    private static final List<Map.Entry<String, String>> OF_BASELINE = List.of(
            Map.entry("session", "Session"),
            Map.entry("date", "Date"),
            Map.entry("normalised", "Sigmas"),
            Map.entry("residual_mm", "Residual [mm]"),
            Map.entry("sigma_mm", "Formal [mm]"),
            Map.entry("left_out", "Left out"));

    private static final Map<String, String> PAGES = Map.of(
            "points",
            "Points",
            "components",
            "Summary",
            "steps",
            "Steps",
            "suggested",
            "Suggested",
            "absences",
            "Absent",
            "events",
            "Events",
            "twins",
            "Twins",
            "twin_points",
            "Twins' points");

    /** Of a station's page, the third sentence says what to look at, after one that sets it against the others. */
    private static final int CAUSE = 2;

    @Inject
    private Stepper stepper;

    @Inject
    private Dialogs dialogs;

    @Override
    protected void create(Composite parent) {
        stepper.create(parent, "Station or baseline");
        super.create(parent);
    }

    @Override
    protected ViewContent content(Report series) {
        List<Table> tables = series.tables().get();
        Optional<Table> sessions = tables.stream()
                .filter(table -> table.id().equals("station_sessions"))
                .findFirst();
        Table points = Tables.withId(tables, "points");
        Table shown = sessions.map(own -> worstFirst(
                        Tables.with(
                                Tables.with(own, joined(own, points, "normalised")), joined(own, points, "left_out")),
                        OF_STATION))
                .orElseGet(() -> worstFirst(points, OF_BASELINE));
        Stream<Table> others = tables.stream().filter(table -> table != points && table != sessions.orElse(null));
        return ViewContent.of(Page.all(
                        List.of(),
                        Stream.concat(Stream.of(shown.named("points", series.title())), others)
                                .toList(),
                        PAGES))
                .withCaption(
                        sessions.isPresent()
                                ? ofStation(series.answer())
                                : ofWorstStation().orElse(series.answer().getFirst()))
                .withOffers(withEvents(
                        new ViewContent.Offer("More…", () -> dialogs.inform(String.join("\n\n", series.answer())))));
    }

    /** A station without positions has no page of its own, but the worst one has its cause. */
    private Optional<String> ofWorstStation() {
        return service()
                .findings()
                .map(SolutionFindings::of)
                .flatMap(StationsSection::worst)
                .filter(worst -> worst.subject().isPresent() && worst.subject().equals(wanted()))
                .map(Statement::sentence);
    }

    private String ofStation(List<String> sentences) {
        Stream<String> inFrame = service().study().getFrameSegments().isEmpty()
                ? Stream.empty()
                : sentences.stream().skip(CAUSE + 1).filter(sentence -> sentence.contains(" frame"));
        return Stream.concat(sentences.subList(CAUSE - 1, CAUSE + 1).stream(), inFrame)
                .collect(Collectors.joining(" "));
    }

    private static Table worstFirst(Table points, List<Map.Entry<String, String>> headings) {
        Column epoch = Tables.column(points, "epoch").findFirst().orElseThrow();
        Column date = new Column("date", "Date", -1, row -> epoch.display(row).replaceFirst("T.*", ""), "In UTC.");
        return Tables.narrowed(Tables.largestFirst(Tables.with(points, date), "normalised"), headings);
    }

    /** A column of the points, for each of the station's sessions. */
    private static Column joined(Table sessions, Table points, String key) {
        Column column = Tables.column(points, key).findFirst().orElseThrow();
        Map<Subject, Object> values = new HashMap<>();
        IntStream.range(0, points.size())
                .forEach(row -> values.put(points.subjects().apply(row), column.value(row)));
        return new Column(
                column.key(),
                column.title(),
                column.decimals(),
                row -> values.get(sessions.subjects().apply(row)),
                column.help());
    }
}
