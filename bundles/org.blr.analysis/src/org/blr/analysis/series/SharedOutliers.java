package org.blr.analysis.series;

import java.util.List;
import java.util.function.UnaryOperator;
import org.blr.results.series.BaselineSeries;

/** A search for the outliers that baselines share, around each baseline's own search. */
public interface SharedOutliers {
    /**
     * @param linear whether rates are fitted
     * @param ownSearch marks the outliers of one baseline
     * @return the same series in the same order, with all outliers marked
     */
    List<BaselineSeries> withoutOutliers(
            List<BaselineSeries> series, boolean linear, UnaryOperator<BaselineSeries> ownSearch);
}
