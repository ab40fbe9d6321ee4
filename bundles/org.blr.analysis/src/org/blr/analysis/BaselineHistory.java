package org.blr.analysis;

import java.util.List;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.RateErrors;
import org.blr.analysis.series.Repeatabilities;

/** One baseline over time, with what is too costly to find for every baseline. */
public record BaselineHistory(
        Repeatabilities table, BaselineSeries series, RateErrors rates, List<SuggestedBreak> suggested) {}
