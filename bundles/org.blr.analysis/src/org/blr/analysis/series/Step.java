package org.blr.analysis.series;

import org.blr.results.series.Measured;

/** A jump in a series: the level from this epoch on, less the level before. */
public record Step(double epochMjd, Measured sizeMm) {}
