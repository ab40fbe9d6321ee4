package org.blr.results.series;

import org.blr.model.study.GivenRepeatability;

/** A repeatability that the input gave as a number, without the sessions that it came from. */
public record GivenRow(String station1, String station2, double lengthMm, Scatter scatter) implements Repeatability {
    /** Without a count of sessions, every row weighs the same. */
    public static GivenRow of(GivenRepeatability given) {
        Scatter scatter = new Scatter(
                given.getSessions(),
                Math.max(1, given.getSessions() - 1),
                given.getWrmsMm(),
                given.getFormalMm(),
                Double.NaN);
        return new GivenRow(given.getStation1(), given.getStation2(), given.getLengthMm(), scatter);
    }
}
