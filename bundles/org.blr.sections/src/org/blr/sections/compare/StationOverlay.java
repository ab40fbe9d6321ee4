package org.blr.sections.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.StationMotion;
import org.blr.sections.offsets.OffsetSentences;

/** One station in both solutions of a comparison, so that more noise and a move can each be seen. */
public final class StationOverlay {
    private StationOverlay() {}

    /** Each about its own fitted motion, and the other solution's moved by the station's mean offset. */
    public static Chart of(Difference difference, StationMotion reference, StationMotion other) {
        Optional<StationOffset> moved = difference.moves().stations().stream()
                .filter(offset -> offset.station().equals(reference.station()))
                .findFirst();
        List<Panel> panels = Stream.of(LocalAxis.values())
                .map(axis -> Panel.of(
                                Axis.free(axis.title() + " [mm]"),
                                List.of(
                                        points(0, reference, axis, 0)
                                                .withLabel(
                                                        difference.reference().title()),
                                        points(
                                                        1,
                                                        other,
                                                        axis,
                                                        moved.map(offset -> offset.mm(axis)
                                                                        .value())
                                                                .orElse(0.0))
                                                .withLabel(difference.other().title())))
                        .withLevel(0)
                        .withCaption("WRMS " + Text.fixed(reference.errors().wrmsMm(axis), 1) + " → "
                                + Text.fixed(other.errors().wrmsMm(axis), 1) + " mm"
                                + moved.map(offset -> ", moved " + OffsetSentences.signed(offset.mm(axis)) + " mm")
                                        .orElse("")))
                .toList();
        return Chart.stacked(
                        "station-both-" + reference.station(),
                        reference.station() + ", in both solutions",
                        Axis.time(),
                        panels)
                .withCaption(
                        "Residuals from each solution's own fitted motion. The station's mean offset is added to the second's.");
    }

    private static Series points(int solution, StationMotion motion, LocalAxis axis, double shiftMm) {
        return Series.of(
                Mark.symbol(solution),
                Ink.number(solution),
                IntStream.range(0, motion.size())
                        .filter(i -> motion.leftOut(i).isEmpty())
                        .mapToObj(i -> Dot.of(
                                motion.epochMjd(i),
                                motion.residualMm(axis, i) + shiftMm,
                                new Subject(motion.station(), null, motion.session(i))))
                        .toList());
    }
}
