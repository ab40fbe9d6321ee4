package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Prediction;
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
        List<Prediction> predictions = plan.predictions();
        if (predictions.isEmpty()) {
            return ViewContent.message("Pick two stations or more, on the map or in the list.");
        }
        Report report = PredictionReport.of(predictions, plan.basis(), List.of());
        return ViewContent.of(new Page.OfTable("Baselines", () -> table(predictions), Optional.of(row -> Subject.NONE)))
                .withCaption(report.answer().getFirst());
    }

    /** Narrower than that of {@code blr predict}, to stand beside the map. Its export has the same columns. */
    private static Table table(List<Prediction> predictions) {
        return Table.of("baselines", "Expected repeatability", predictions)
                .text("name", "Baseline", Prediction::name)
                .help("A pair of the planned stations.")
                .number("length_m", null, 0, prediction -> 1000 * prediction.lengthKm())
                .number(null, "km", 0, Prediction::lengthKm)
                .help("The baseline's length, straight through the Earth.")
                .number("repeatability_mm", "mm", 1, Prediction::repeatabilityMm)
                .help("The scatter of the baseline's length to expect from one session to the next.")
                .interval("repeatability_", "_mm", 1, Prediction::interval)
                .build();
    }
}
