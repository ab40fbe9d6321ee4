package org.blr.sections.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.FrameVelocity;
import org.blr.results.offsets.InFrame;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ComponentMotion;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Measured;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.breaks.BreakTables;
import org.blr.sections.breaks.BreaksSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.common.Words;
import org.blr.sections.offsets.OffsetSentences;
import org.blr.sections.offsets.OffsetsSection;
import org.blr.sections.positions.PositionJson;

/** A station's motion: the part of its page that is for the analyst. */
public final class StationSeriesReport {
    private static final int MOST_STEPS_SAID = 3;

    private StationSeriesReport() {}

    /** @param ofTable the problems, to which those of the frame are added */
    public static Report of(SolutionFindings findings, StationMotion motion, List<Problem> ofTable) {
        Repeatabilities table = findings.table();
        Optional<FrameOffsets> frame = findings.againstFrame();
        List<Problem> problems = Stream.concat(
                        ofTable.stream(), frame.stream().flatMap(known -> known.problems().stream()))
                .distinct()
                .toList();
        List<InFrame> inFrame =
                frame.map(known -> known.inFrame().apply(motion)).orElse(List.of());
        StationSeriesCharts content = new StationSeriesCharts(table, motion, findings.breakFindings(), inFrame);
        StationSeriesTables tables = new StationSeriesTables(table, content);
        Table components = tables.componentTable();
        Table steps = tables.stepTable();
        Table suggested = BreakTables.suggestedBreaks(content.suggested());
        Table points = tables.pointTable();
        List<String> answer = new ArrayList<>(answer(content));
        frame.ifPresent(known -> answer.add(OffsetSentences.ofStation(known, motion.station(), inFrame)));
        BreaksSection.sentence(content.suggested()).ifPresent(answer::add);
        return new Report(
                content.title(),
                answer,
                () -> List.of(components, steps, suggested, points),
                () -> List.of(points, components, steps, suggested),
                () -> List.of(content.positionChart(), content.residualChart()),
                List.of(tally(motion.aligned()), MethodNotes.settings(table)),
                problems,
                () -> {
                    Fields body =
                            Fields.of("solution", JsonParts.solution(table)).and("station", motion.station());
                    body.putAll(PositionJson.json(motion.errors()));
                    body.put("median_position_m", motion.aligned().place().toArray());
                    List<AgainstFrame> offsets = inFrame.stream()
                            .flatMap(axis -> axis.frame().stream())
                            .toList();
                    for (int axis = 0; axis < offsets.size(); axis++) {
                        String letter = LocalAxis.values()[axis].letter();
                        Measured mm = offsets.get(axis).offsetMm();
                        body.and("offset_" + letter + "_mm", mm.value())
                                .and("offset_sigma_" + letter + "_mm", mm.sigma());
                    }
                    frame.ifPresent(known -> body.putAll(OffsetsSection.json(known)));
                    return JsonParts.document(table, body.andTables(components, steps, suggested, points), problems);
                });
    }

    private static List<String> answer(StationSeriesCharts content) {
        StationMotion motion = content.motion();
        List<String> sentences = new ArrayList<>();
        ComponentMotion up = motion.along(LocalAxis.UP);
        Optional<FrameVelocity> inFrame = content.frameVelocity(LocalAxis.UP);
        if (!Double.isNaN(content.velocityMmPerYear(LocalAxis.UP).value())) {
            sentences.add("Velocity in " + (inFrame.isPresent() ? "the reference frame: " : "the files' mean frame: ")
                    + Words.eachAxis(axis -> content.velocityMmPerYear(axis).text())
                    + " mm/yr (one sigma, under white and flicker noise).");
        }
        if (inFrame.filter(known -> Double.isFinite(known.referenceMmPerYear())).isPresent()) {
            sentences.add("The frame itself has "
                    + Words.eachAxis(axis -> Text.fixed(
                            content.frameVelocity(axis)
                                    .orElse(FrameVelocity.NONE)
                                    .referenceMmPerYear(),
                            1))
                    + " mm/yr.");
        }
        if (inFrame.isEmpty() && motion.components().stream().anyMatch(ComponentMotion::isFrameUncertain)) {
            sentences.add(
                    "The files' frame jumps between sessions, as where producers hold different stations fixed. Against the other stations, the velocity's error is only "
                            + Words.eachAxis(
                                    axis -> Text.fixed(motion.along(axis).relativeRateSigmaMmPerYear(), 1))
                            + " mm/yr.");
        }
        List<RateErrors.StepErrors> steps = up.terms().steps();
        IntStream.range(0, steps.size() > MOST_STEPS_SAID ? 0 : steps.size())
                .forEach(
                        k -> sentences.add("Step on " + Epochs.date(steps.get(k).epochMjd()) + ": "
                                + Words.eachAxis(axis -> motion.along(axis)
                                        .terms()
                                        .steps()
                                        .get(k)
                                        .sizeMm()
                                        .text()) + " mm."));
        if (steps.size() > MOST_STEPS_SAID) {
            sentences.add("It has " + steps.size() + " steps, which the table of steps gives.");
        }
        if (up.trajectory().design().seasonal()) {
            sentences.add("Annual amplitude: "
                    + Words.eachAxis(
                            axis -> Text.fixed(motion.along(axis).trajectory().amplitudeMm(1), 1)) + " mm.");
        }
        return sentences;
    }

    private static String tally(AlignedPositions aligned) {
        int read = aligned.positions().size();
        SortedMap<String, Integer> reasons = new TreeMap<>();
        IntStream.range(0, read)
                .forEach(i -> aligned.whyLeftOut(i).ifPresent(reason -> reasons.merge(reason, 1, Integer::sum)));
        String leftOut = reasons.entrySet().stream()
                .map(reason -> reason.getValue() + " (" + reason.getKey() + ")")
                .collect(Collectors.joining(", "));
        return "Read " + Text.count(read, "position") + " of "
                + aligned.positions().station() + "; left out " + (reasons.isEmpty() ? "none" : leftOut) + ".";
    }
}
