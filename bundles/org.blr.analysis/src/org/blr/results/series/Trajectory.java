package org.blr.results.series;

/** A fitted motion as a function of time. */
public final class Trajectory {
    private final Design design;
    private final double referenceMm;
    private final double[] coefficients;

    public Trajectory(Design design, double referenceMm, double[] coefficients) {
        this.design = design;
        this.referenceMm = referenceMm;
        this.coefficients = coefficients;
    }

    public Design design() {
        return design;
    }

    public double atMm(double mjd) {
        return referenceMm + design.sumAt(mjd, coefficients);
    }

    /** More exact than subtracting {@link #atMm}, which is rounded to the size of the value. */
    public double residualMm(double mjd, double valueMm) {
        return valueMm - referenceMm - design.sumAt(mjd, coefficients);
    }

    /** @param cyclesPerYear 1 or 2
     * @return NaN without seasonal terms */
    public double amplitudeMm(int cyclesPerYear) {
        int cosine = design.firstSeasonal() + 2 * (cyclesPerYear - 1);
        return design.seasonal() ? Math.hypot(coefficients[cosine], coefficients[cosine + 1]) : Double.NaN;
    }
}
