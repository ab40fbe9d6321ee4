package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.SuggestedBreak;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.Measured;
import org.blr.analysis.series.Motion;
import org.blr.analysis.series.ReductionProblems;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Scatter;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.Report;
import org.blr.report.Table;

/** What {@code blr series} answers. */
public final class SeriesReport {
    private final SeriesContent content;
    private final Repeatabilities table;
    private final BaselineSeries series;
    private final Optional<Motion> motion;

    public SeriesReport(SeriesContent content) {
        this.content = content;
        table = content.table();
        series = content.series();
        motion = content.motion();
    }

    /** Throws {@link UnusableInputException} if no length of the baseline is used. */
    public Report report() {
        List<Problem> problems = ReductionProblems.of(table);
        Motion fit = motion.orElseThrow(
                () -> new UnusableInputException("every length of " + series.name() + " is left out", problems));
        Table steps = Table.of("steps", "Steps", fit.steps())
                .text("epoch", "Epoch", step -> Epochs.iso(step.epochMjd()))
                .number("step_mm", "Step [mm]", 2, step -> step.sizeMm().value())
                .number("step_sigma_mm", "Error [mm]", 2, step -> step.sizeMm().sigma())
                .build();
        List<SuggestedBreak> breaks = SuggestedBreak.on(table, fit).stream().toList();
        Table suggested = DataTables.suggestedBreaks(breaks);
        Table points = content.pointTable();
        List<String> answer = new ArrayList<>(answer(fit));
        BreaksSection.sentence(breaks).ifPresent(answer::add);
        return new Report(
                content.title(),
                answer,
                () -> List.of(steps, suggested, points),
                () -> List.of(points, steps, suggested),
                () -> List.of(content.lengthChart(), content.residualChart()),
                List.of(MethodNotes.tally(table), MethodNotes.settings(table)),
                problems,
                () -> {
                    Map<String, Object> body = summary(fit);
                    Stream.of(steps, suggested, points).forEach(part -> body.put(part.id(), part));
                    return JsonParts.document(table, body, problems);
                });
    }

    public List<String> answer() {
        return motion.map(this::answer).orElse(List.of("Every length of this baseline is left out."));
    }

    private List<String> answer(Motion fit) {
        Scatter scatter = fit.scatter();
        Measured rate = fit.rateMmPerYear();
        List<String> sentences = new ArrayList<>();
        sentences.add("WRMS " + Text.fixed(scatter.wrmsMm(), 3) + " mm over "
                + Text.count(scatter.sessions(), "session") + "; formal error " + Text.fixed(scatter.formalMm(), 3)
                + " mm, NRMS " + Text.fixed(scatter.nrms(), 2) + ", weighted Allan deviation "
                + Text.fixed(fit.allanDeviationMm(), 2) + " mm.");
        sentences.add("Length " + Text.fixed(fit.lengthMm() / 1000, 4) + " m"
                + (Double.isNaN(rate.value())
                        ? "."
                        : ", changing by " + Text.fixed(rate.value(), 3) + " ± " + Text.fixed(rate.sigma(), 3)
                                + " mm/yr (one sigma, for white noise)."));
        if (!fit.steps().isEmpty()) {
            sentences.add("Steps: "
                    + Text.some(
                            fit.steps().stream()
                                    .map(step -> Text.fixed(step.sizeMm().value(), 1) + " ± "
                                            + Text.fixed(step.sizeMm().sigma(), 1) + " mm on "
                                            + Epochs.date(step.epochMjd()))
                                    .toList(),
                            4)
                    + ".");
        }
        if (fit.isSeasonal()) {
            sentences.add("Annual amplitude " + Text.fixed(fit.amplitudeMm(1), 2) + " mm, semi-annual "
                    + Text.fixed(fit.amplitudeMm(2), 2) + " mm.");
        }
        return sentences;
    }

    private Map<String, Object> summary(Motion fit) {
        Scatter scatter = fit.scatter();
        return JsonParts.object(
                "solution",
                JsonParts.solution(table),
                "baseline",
                series.name(),
                "sessions",
                scatter.sessions(),
                "length_m",
                fit.lengthMm() / 1000,
                "wrms_mm",
                scatter.wrmsMm(),
                "formal_mm",
                scatter.formalMm(),
                "nrms",
                scatter.nrms(),
                "allan_deviation_mm",
                fit.allanDeviationMm(),
                "rate_mm_per_yr",
                fit.rateMmPerYear().value(),
                "rate_sigma_mm_per_yr",
                fit.rateMmPerYear().sigma(),
                "annual_mm",
                fit.amplitudeMm(1),
                "semiannual_mm",
                fit.amplitudeMm(2),
                "window_days",
                content.windowDays());
    }
}
