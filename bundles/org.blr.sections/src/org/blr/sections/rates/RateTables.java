package org.blr.sections.rates;

import java.util.List;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.RateErrors;
import org.blr.results.series.RateErrors.StepErrors;
import org.blr.results.series.Repeatabilities;

/** The tables of baselines' rates and steps, with their errors. */
public final class RateTables {
    public static final String RATE_HELP = "The change of the length per year, where a line is fitted.";
    public static final String COLOURED_HELP =
            "One sigma under white and flicker noise, which allows for slow variations.";
    public static final String WHITE_HELP =
            "One sigma if the noise were white. That is too small for noise that is correlated in time.";

    private record StepRow(String baseline, StepErrors step) {}

    private RateTables() {}

    /** For people: its key is that of the table of baselines, in which programs find the same figures. */
    static Table rates(List<MeasuredRow> rows) {
        return Table.of("baselines", "Rates, the best known first", rows)
                .text(null, "Baseline", MeasuredRow::name)
                .help("Its two stations, in alphabetical order.")
                .count(null, "Sessions", row -> row.scatter().sessions())
                .help("How many sessions gave a length that is used.")
                .text(null, "Rate [mm/yr]", row -> row.rates().rateMmPerYear().text())
                .help(COLOURED_HELP)
                .number(null, "± if white", 3, row -> row.rates().whiteRateSigmaMmPerYear())
                .help(WHITE_HELP)
                .build(row -> Subject.baseline(row.name()));
    }

    /** Those of every baseline. */
    public static Table steps(Repeatabilities table) {
        List<StepRow> rows =
                table.measured().flatMap(row -> rows(row.name(), row.rates())).toList();
        return withSteps(Table.of("steps", "Steps", rows)
                .text("baseline", "Baseline", StepRow::baseline)
                .help("A break of either station gives it a step."));
    }

    /** Those of one baseline. */
    public static Table steps(String baseline, RateErrors errors) {
        return withSteps(Table.of("steps", "Steps", rows(baseline, errors).toList()));
    }

    private static Stream<StepRow> rows(String baseline, RateErrors errors) {
        return errors.steps().stream().map(step -> new StepRow(baseline, step));
    }

    /** Programs have the white error first, and people the coloured one. */
    private static Table withSteps(Table.Builder<StepRow> table) {
        return table.text("epoch", "Epoch", row -> Epochs.iso(row.step.epochMjd()))
                .help("Of the break, in UTC.")
                .number("step_mm", "Step [mm]", 2, row -> row.step.sizeMm().value())
                .help("The level after the break, minus that before.")
                .number("step_sigma_mm", null, 2, row -> row.step.whiteSigmaMm())
                .number(
                        "step_sigma_coloured_mm",
                        "± [mm]",
                        2,
                        row -> row.step.sizeMm().sigma())
                .help(COLOURED_HELP)
                .number(null, "± if white", 2, row -> row.step.whiteSigmaMm())
                .help(WHITE_HELP)
                .build(row -> Subject.baseline(row.baseline));
    }
}
