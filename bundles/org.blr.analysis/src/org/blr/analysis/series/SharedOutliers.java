package org.blr.analysis.series;

import java.util.List;
import org.blr.results.series.BaselineSeries;

/** A search for the outliers of all baselines together, since a station that is off spoils many. */
public interface SharedOutliers {
    /**
     * @param linear whether rates are fitted
     * @return the same series in the same order, with all outliers marked
     */
    List<BaselineSeries> withoutOutliers(List<BaselineSeries> series, boolean linear);
}
