package org.blr.sections.offsets;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.sections.positions.PositionCharts;

/** Offsets and scales as charts. */
public final class OffsetCharts {
    private static final int MOST_STATIONS = 30;

    private OffsetCharts() {}

    /** @param caption says from what the offsets count */
    public static Chart stations(String id, String title, String caption, List<StationOffset> all) {
        List<StationOffset> shown = all.stream().limit(MOST_STATIONS).toList();
        return Chart.of(
                        id,
                        title
                                + (shown.size() < all.size()
                                        ? ", the " + shown.size() + " clearest of " + all.size()
                                        : ""),
                        Axis.of(shown.stream().map(StationOffset::station).toList()),
                        Axis.free("Offset ± error [mm]"),
                        Stream.of(LocalAxis.values())
                                .map(axis -> PositionCharts.series(
                                        axis,
                                        IntStream.range(0, shown.size())
                                                .mapToObj(i -> PositionCharts.dot(
                                                        PositionCharts.beside(i, axis),
                                                        shown.get(i).mm(axis),
                                                        Subject.station(
                                                                shown.get(i).station())))
                                                .toList()))
                                .toList())
                .withLevel(0)
                .withCaption(caption + " Bars are one sigma, and a station stands out beyond " + StationOffset.LIMIT
                        + " of them.");
    }

    static Chart scales(SolutionFindings findings, NetworkOffsets network, Measured driftPpbPerYear) {
        Series sessions = PositionCharts.scales(findings, network.sessionScales());
        Measured meanPpb = network.scalePpb();
        double weights = 0;
        double weightedMjd = 0;
        for (SessionScale scale : network.sessionScales()) {
            double weight = Math.pow(scale.ppb().sigma(), -2);
            weights += weight;
            weightedMjd += weight * findings.table().session(scale.session()).getEpochMjd();
        }
        double middleMjd = weightedMjd / weights;
        boolean drifts = !Double.isNaN(driftPpbPerYear.value());
        double ppbPerDay = drifts ? driftPpbPerYear.value() / Epochs.DAYS_PER_YEAR : 0;
        List<Dot> mean = Stream.of(sessions.dots().getFirst(), sessions.dots().getLast())
                .map(end -> Dot.at(end.x(), meanPpb.value() + ppbPerDay * (end.x() - middleMjd)))
                .toList();
        return Chart.of(
                        "frame-scale",
                        findings.title() + ": the scale of each session, against the frame",
                        Axis.time(),
                        Axis.free("Scale [ppb]"),
                        List.of(
                                sessions,
                                Series.of(Mark.LINE, Ink.FITTED, mean)
                                        .withLabel("Mean, " + OffsetSentences.signed(meanPpb) + " ppb"
                                                + (drifts
                                                        ? "; drift, " + OffsetSentences.signed(driftPpbPerYear)
                                                                + " ppb/yr"
                                                        : ""))))
                .withLevel(0)
                .withCaption(
                        "Each dot says how much larger a session's network is than the reference frame has it, with its one-sigma error. "
                                + "The error of the weighted mean also holds what the stations' offsets leave open."
                                + (drifts
                                        ? " The drift comes from the stations' velocities, and is not fitted to the dots."
                                        : ""));
    }
}
