package org.blr.results;

import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;

/**
 * One baseline over time, with what is too costly to find for every baseline.
 *
 * @param frame empty unless the study's frame has both stations
 * @param problems with the frame, for this baseline
 */
public record BaselineHistory(
        Repeatabilities table,
        BaselineSeries series,
        RateErrors rates,
        List<SuggestedBreak> suggested,
        Optional<AgainstFrame> frame,
        List<Problem> problems) {}
