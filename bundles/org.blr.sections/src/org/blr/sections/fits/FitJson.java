package org.blr.sections.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.Undetermined;

/** Fits in JSON. Their keys never change. */
public final class FitJson {

    /** @param intervals null if the fit has none */
    public record Entry(
            String model,
            String quantity,
            String estimator,
            Map<String, Double> values,
            Map<String, Interval> intervals,
            List<String> atBound,
            List<String> undetermined,
            int baselines,
            int baselinesBelowCurve,
            boolean converged,
            Table iterations) {}

    private FitJson() {}

    public static List<Entry> of(Analysis analysis) {
        return analysis.fitted().map(FitJson::fit).toList();
    }

    private static Entry fit(Fit fit) {
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        for (Estimate estimate : fit.estimates()) {
            values.put(estimate.key(), estimate.value());
            intervals.put(estimate.key(), estimate.interval());
        }
        return new Entry(
                fit.model().id(),
                fit.quantity().id(),
                fit.estimator().id(),
                values,
                fit.replicates().isEmpty() ? null : intervals,
                keys(fit, Estimate::atBound),
                keys(fit, Undetermined::is),
                fit.data().usableRows(fit.quantity()).length,
                fit.countBelow(),
                fit.settled(),
                FitTables.iterations(fit));
    }

    private static List<String> keys(Fit fit, Predicate<Estimate> which) {
        return fit.estimates().stream().filter(which).map(Estimate::key).toList();
    }
}
