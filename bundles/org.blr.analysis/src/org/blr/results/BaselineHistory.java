package org.blr.results;

import java.util.List;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;

/** One baseline over time, with what is too costly to find for every baseline. */
public record BaselineHistory(
        Repeatabilities table, BaselineSeries series, RateErrors rates, List<SuggestedBreak> suggested) {}
