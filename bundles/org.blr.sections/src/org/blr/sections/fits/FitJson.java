package org.blr.sections.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.results.Analysis;
import org.blr.results.Undetermined;
import org.blr.sections.common.Fields;

/** Fits in JSON. Their keys never change. */
public final class FitJson {

    private FitJson() {}

    public static List<Fields> of(Analysis analysis) {
        return analysis.fitted().map(FitJson::fit).toList();
    }

    private static Fields fit(Fit fit) {
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        for (Estimate estimate : fit.estimates()) {
            values.put(estimate.key(), estimate.value());
            intervals.put(estimate.key(), estimate.interval());
        }
        return Fields.of("model", fit.model().id())
                .and("quantity", fit.quantity().id())
                .and("estimator", fit.estimator().id())
                .and("values", values)
                .and("intervals", fit.replicates().isEmpty() ? null : intervals)
                .and("at_bound", keys(fit, Estimate::atBound))
                .and("undetermined", keys(fit, Undetermined::is))
                .and("baselines", fit.data().usableRows(fit.quantity()).length)
                .and("baselines_below_curve", fit.countBelow())
                .and("converged", fit.settled())
                .and("iterations", FitTables.iterations(fit));
    }

    private static List<String> keys(Fit fit, Predicate<Estimate> which) {
        return fit.estimates().stream().filter(which).map(Estimate::key).toList();
    }
}
