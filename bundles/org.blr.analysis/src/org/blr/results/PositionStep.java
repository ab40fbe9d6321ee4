package org.blr.results;

import org.blr.findings.LocalAxis;
import org.blr.results.series.FoundStep;

/** A step in a station's aligned positions, in the direction in which it is clearest. */
public record PositionStep(String station, LocalAxis direction, FoundStep step) {}
