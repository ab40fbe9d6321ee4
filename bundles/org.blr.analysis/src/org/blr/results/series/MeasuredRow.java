package org.blr.results.series;

/**
 * A repeatability that was measured from the lengths of sessions.
 *
 * @param scatter that of the motion, or its formal error alone if there are too few sessions
 * @param rates {@link RateErrors#NONE} unless the settings ask for them
 */
public record MeasuredRow(Motion motion, double lengthMm, Scatter scatter, RateErrors rates) implements Repeatability {

    public MeasuredRow formalOnly() {
        return new MeasuredRow(
                motion,
                lengthMm,
                new Scatter(scatter.sessions(), 0, Double.NaN, scatter.formalMm(), Double.NaN),
                rates);
    }

    @Override
    public String station1() {
        return motion.series().station1();
    }

    @Override
    public String station2() {
        return motion.series().station2();
    }
}
