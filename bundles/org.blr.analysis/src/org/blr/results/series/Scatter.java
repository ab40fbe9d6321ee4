package org.blr.results.series;

/**
 * How much one baseline scatters, and how much it should. What is not known is NaN.
 *
 * @param sessions zero if not known
 */
public record Scatter(int sessions, int degreesOfFreedom, double wrmsMm, double formalMm, double chiSquare) {
    public double nrms() {
        return wrmsMm / formalMm;
    }
}
