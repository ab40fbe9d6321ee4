package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.blr.base.Position;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.Prediction;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** The planned network on a map, where a click takes or drops a station, or places a new one. */
public final class PlanMapView extends ResultView implements Page.Clicks {
    @Inject
    private PlannedNetwork plan;

    @Override
    protected ViewContent content() {
        SortedMap<String, Position> chosen = plan.stations();
        List<Dot> arcs = plan.predictions().stream()
                .map(prediction -> arc(prediction, chosen))
                .toList();
        List<Dot> others =
                plan.otherSites().entrySet().stream().map(PlanMapView::dot).toList();
        List<Dot> planned = chosen.entrySet().stream()
                .map(station -> dot(station).withName(station.getKey()))
                .toList();
        Chart map = Chart.map(
                "plan",
                "The planned network",
                List.of(
                        Series.of(Mark.ARC, Ink.FITTED, arcs).inLayer("Baselines"),
                        Series.of(Mark.CIRCLE, Ink.LEFT_OUT, others)
                                .withLabel("Site of an antenna, past or present")
                                .inLayer("Other sites"),
                        Series.of(Mark.DIAMOND, Ink.MEASURED, planned).withLabel("Planned")));
        return ViewContent.of(new Page.OfChart("Map", () -> map, Optional.of(this)))
                .withCaption("Click a site to take or drop it, or empty ground to place a new station.");
    }

    private static Dot dot(Map.Entry<String, Position> station) {
        return Dot.of(
                longitudeDeg(station.getValue()), latitudeDeg(station.getValue()), Subject.station(station.getKey()));
    }

    private static Dot arc(Prediction prediction, Map<String, Position> places) {
        String[] ends = prediction.name().split("/");
        Position from = places.get(ends[0]);
        Position to = places.get(ends[1]);
        return Dot.at(longitudeDeg(from), latitudeDeg(from)).withEnd(longitudeDeg(to), latitudeDeg(to));
    }

    private static double longitudeDeg(Position place) {
        return Math.toDegrees(Math.atan2(place.yM(), place.xM()));
    }

    private static double latitudeDeg(Position place) {
        return Math.toDegrees(Math.asin(place.localAxes()[2].zM()));
    }

    @Override
    public void onDots(List<Subject> subjects) {
        plan.toggle(
                subjects.stream().map(Subject::station).filter(Objects::nonNull).toList());
    }

    @Override
    public void onGround(double longitudeDeg, double latitudeDeg) {
        if (Math.abs(latitudeDeg) <= 90) {
            plan.place(longitudeDeg, latitudeDeg);
        }
    }
}
