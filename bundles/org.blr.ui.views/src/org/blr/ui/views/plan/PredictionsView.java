package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.sections.prediction.PredictionReport;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** The repeatability to expect on each planned baseline. */
public final class PredictionsView extends ResultView {
    @Inject
    private PlannedNetwork plan;

    @Override
    protected ViewContent content() {
        if (plan.predictions().isEmpty()) {
            return ViewContent.message(
                    plan.stations().size() < 2
                            ? "Pick two stations or more, on the map or in the list."
                            : "Predicting…");
        }
        try {
            Report report = plan.outlook()
                    .map(outlook -> PredictionReport.of(
                            plan.predictions(),
                            outlook,
                            plan.measured().orElseThrow().title(),
                            List.of()))
                    .orElseGet(() -> PredictionReport.of(plan.predictions(), plan.basis(), List.of()));
            Table table = PredictionReport.table(plan.predictions(), false);
            return ViewContent.of(new Page.OfTable("Baselines", () -> table, Optional.of(row -> Subject.NONE)))
                    .withCaption(Stream.concat(
                                    Stream.of(report.answer().getFirst()),
                                    report.problems().stream().map(problem -> "Warning: " + problem.message() + "."))
                            .collect(Collectors.joining(" ")));
        } catch (UnusableInputException e) {
            return ViewContent.message("For this plan " + e.getMessage() + ".");
        }
    }
}
