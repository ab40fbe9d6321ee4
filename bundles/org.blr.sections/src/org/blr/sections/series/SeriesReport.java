package org.blr.sections.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.BaselineHistory;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Scatter;
import org.blr.sections.breaks.BreakTables;
import org.blr.sections.breaks.BreaksSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.offsets.OffsetSentences;
import org.blr.sections.offsets.OffsetsSection;

/** What {@code blr series} answers. */
public final class SeriesReport {
    private static final int MOST_STEPS_SAID = 4;

    /** With fewer degrees of freedom, flicker noise can hardly show. */
    private static final int FREEDOM_TO_SEE_FLICKER = 20;

    private final BaselineHistory history;
    private final SeriesCharts content;
    private final Repeatabilities table;
    private final RateErrors rates;

    /** @param windowDays of the moving WRMS; NaN for the usual one */
    public SeriesReport(BaselineHistory history, double windowDays) {
        this.history = history;
        content = new SeriesCharts(history, windowDays);
        table = history.table();
        rates = history.rates();
    }

    /**
     * Where every length is left out it still has them, so that they can be restored.
     *
     * @param others solutions whose lengths of the baseline are drawn too
     */
    public Report report(List<Problem> ofTable, Optional<FrameOffsets> frame, List<Repeatabilities> others) {
        List<Problem> problems =
                Stream.concat(ofTable.stream(), history.problems().stream()).toList();
        Optional<Motion> motion = content.points().motion();
        Table steps = content.stepTable();
        Table suggested = BreakTables.suggestedBreaks(history.suggested());
        Table points = content.pointTable();
        return new Report(
                content.title(),
                motion.map(this::answer).orElse(List.of("Every length is left out.")),
                () -> List.of(steps, suggested, points),
                () -> List.of(points, steps, suggested),
                () -> List.of(content.lengthChart(others), content.residualChart(others)),
                List.of(MethodNotes.tally(table), MethodNotes.settings(table)),
                problems,
                () -> {
                    Fields body = motion.map(this::summary).orElseGet(Fields::new);
                    history.frame()
                            .map(AgainstFrame::offsetMm)
                            .ifPresent(mm -> body.and("offset_mm", mm.value()).and("offset_sigma_mm", mm.sigma()));
                    frame.map(OffsetsSection::json).ifPresent(body::putAll);
                    return JsonParts.document(table, body.andTables(steps, suggested, points), problems);
                });
    }

    private List<String> answer(Motion motion) {
        List<String> sentences = new ArrayList<>(List.of(scatter(motion)));
        Measured rate = rates.rateMmPerYear();
        sentences.add("Length " + Text.fixed(motion.lengthMm() / 1000, 4) + " m"
                + (Double.isNaN(rate.value()) ? "." : ", changing by " + rate.text() + " mm/yr."));
        List<String> steps = rates.steps().stream()
                .map(step -> (Double.isNaN(step.sizeMm().value())
                                ? "not determined"
                                : step.sizeMm().text() + " mm") + " on " + Epochs.date(step.epochMjd()))
                .toList();
        if (!steps.isEmpty()) {
            sentences.add("Steps: " + Text.some(steps, MOST_STEPS_SAID) + ".");
        }
        if (rate.sigma() > 0
                || rates.steps().stream().anyMatch(step -> step.sizeMm().sigma() > 0)) {
            sentences.add(noise(motion));
        }
        if (motion.isSeasonal()) {
            sentences.add("Annual amplitude " + Text.fixed(motion.amplitudeMm(1), 2) + " mm, semi-annual "
                    + Text.fixed(motion.amplitudeMm(2), 2) + " mm.");
        }
        history.frame().map(OffsetSentences::ofBaseline).ifPresent(sentences::add);
        BreaksSection.sentence(history.suggested()).ifPresent(sentences::add);
        return sentences;
    }

    private static String scatter(Motion motion) {
        Scatter scatter = motion.scatter();
        String sessions = Text.count(scatter.sessions(), "session");
        String formal = "formal error " + Text.fixed(scatter.formalMm(), 3) + " mm";
        return scatter.wrmsMm() >= 0
                ? "WRMS " + Text.fixed(scatter.wrmsMm(), 3) + " mm over " + sessions + "; " + formal + ", NRMS "
                        + Text.fixed(scatter.nrms(), 2) + ", weighted Allan deviation "
                        + Text.fixed(motion.allanDeviationMm(), 2) + " mm."
                : "No scatter can be measured over " + sessions + "; " + formal + ".";
    }

    private String noise(Motion motion) {
        String opening = "Errors are one sigma, under white and flicker noise";
        if (motion.scatter().degreesOfFreedom() < FREEDOM_TO_SEE_FLICKER) {
            return opening + "; so few sessions can hardly tell the two apart.";
        }
        if (rates.isWhite()) {
            return opening + "; this series shows no flicker.";
        }
        double widening = rates.widening();
        return opening
                + (Double.isNaN(widening)
                        ? "."
                        : "; the rate's is " + Text.fixed(widening, 1) + " times that for white noise alone.");
    }

    private Fields summary(Motion motion) {
        Scatter scatter = motion.scatter();
        return Fields.of("solution", JsonParts.solution(table))
                .and("baseline", motion.series().name())
                .and("sessions", scatter.sessions())
                .and("length_m", motion.lengthMm() / 1000)
                .and("wrms_mm", scatter.wrmsMm())
                .and("formal_mm", scatter.formalMm())
                .and("nrms", scatter.nrms())
                .and("allan_deviation_mm", motion.allanDeviationMm())
                .and("rate_mm_per_yr", rates.rateMmPerYear().value())
                .and("rate_sigma_mm_per_yr", rates.whiteRateSigmaMmPerYear())
                .and("rate_sigma_coloured_mm_per_yr", rates.rateMmPerYear().sigma())
                .and("annual_mm", motion.amplitudeMm(1))
                .and("semiannual_mm", motion.amplitudeMm(2))
                .and("window_days", content.windowDays());
    }
}
