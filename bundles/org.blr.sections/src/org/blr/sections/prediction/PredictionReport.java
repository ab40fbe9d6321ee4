package org.blr.sections.prediction;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.Prediction;

/** What {@code blr predict} answers. */
public final class PredictionReport {
    private PredictionReport() {}

    /** @param basis where the errors come from */
    public static Report of(List<Prediction> predictions, String basis, List<Problem> problems) {
        Table table = Table.of("baselines", "Expected repeatability", predictions)
                .text("name", "Baseline", Prediction::name)
                .number("length_m", null, 0, prediction -> 1000 * prediction.lengthKm())
                .number(null, "Length [km]", 1, Prediction::lengthKm)
                .number("repeatability_mm", "Repeatability [mm]", 3, Prediction::repeatabilityMm)
                .interval("repeatability_", "_mm", 2, Prediction::interval)
                .build();
        DoubleSummaryStatistics all = predictions.stream()
                .mapToDouble(Prediction::repeatabilityMm)
                .filter(Double::isFinite)
                .summaryStatistics();
        String answer = all.getCount() == 1
                ? "Expect a repeatability of " + Text.fixed(all.getMax(), 2) + " mm"
                : "Expect repeatabilities from " + Text.fixed(all.getMin(), 2) + " to " + Text.fixed(all.getMax(), 2)
                        + " mm on " + all.getCount() + " baselines";
        return Report.of(table, List.of(answer + ", from " + basis + "."), problems);
    }
}
