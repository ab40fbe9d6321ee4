package org.blr.analysis.judge;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.series.SharedOutliers;
import org.blr.base.Progress;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.series.BaselineSeries;

/** What {@code --outliers} drops: the lengths that the judge's blame spoils, and each baseline's own outliers. */
public record JudgedOutliers(Solution solution, Study decisions, Progress progress) implements SharedOutliers {
    @Override
    public List<BaselineSeries> withoutOutliers(List<BaselineSeries> series, boolean linear) {
        Optional<AdjustedPositions> aligned = AdjustedPositions.aligned(solution, decisions, series, linear, progress);
        return new Judgement(solution, decisions, linear, aligned, progress)
                .judge(series, decisions.getSettings().getOutlierFactor(), progress);
    }
}
