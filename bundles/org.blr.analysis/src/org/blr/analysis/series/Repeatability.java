package org.blr.analysis.series;

import java.util.function.ToDoubleFunction;
import org.blr.base.support.Names;
import org.blr.model.study.GivenRepeatability;

/**
 * One row of the baseline table.
 *
 * @param station1 null, as is station2, if the input names no stations
 * @param motion null if the input gave the repeatability itself
 */
public record Repeatability(String station1, String station2, double lengthMm, Scatter scatter, Motion motion) {
    static Repeatability of(Motion motion) {
        return new Repeatability(
                motion.series().station1(), motion.series().station2(), motion.lengthMm(), motion.scatter(), motion);
    }

    /** Without a count of sessions, every row weighs the same. */
    static Repeatability of(GivenRepeatability given) {
        Scatter scatter = new Scatter(
                given.getSessions(),
                Math.max(1, given.getSessions() - 1),
                given.getWrmsMm(),
                given.getFormalMm(),
                Double.NaN);
        return new Repeatability(given.getStation1(), given.getStation2(), given.getLengthMm(), scatter, null);
    }

    /** Null if the input names no stations. */
    public String name() {
        return station1 == null ? null : Names.baseline(station1, station2);
    }

    public double lengthKm() {
        return lengthMm / 1e6;
    }

    public double wrmsMm() {
        return scatter.wrmsMm();
    }

    public double formalMm() {
        return scatter.formalMm();
    }

    public double fromMotion(ToDoubleFunction<Motion> value) {
        return motion == null ? Double.NaN : value.applyAsDouble(motion);
    }
}
