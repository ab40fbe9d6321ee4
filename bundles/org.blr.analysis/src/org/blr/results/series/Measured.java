package org.blr.results.series;

import org.blr.base.Interval;
import org.blr.base.support.Text;

/** A fitted value and its standard error. What the data does not determine is NaN. */
public record Measured(double value, double sigma) {
    public static final Measured NONE = new Measured(Double.NaN, Double.NaN);

    private static final int DECIMALS_WITHOUT_ERROR = 2;
    private static final int MOST_DECIMALS = 6;

    /** As in "-76 ± 29": the error to two digits, and the value to the same place. */
    public String text() {
        if (!(sigma > 0)) {
            return Text.fixed(value, DECIMALS_WITHOUT_ERROR);
        }
        // From 9.95 on, two digits round to 10.
        int decimals = Math.clamp((long) Math.ceil(Math.log10(9.95 / sigma)), 0, MOST_DECIMALS);
        return Text.fixed(value, decimals) + " ± " + Text.fixed(sigma, decimals);
    }

    /** One error to either side, as a chart's bar shows it. */
    public Interval bar() {
        return new Interval(value - sigma, value + sigma);
    }

    /** How many errors it lies from zero. */
    public double significance() {
        return Math.abs(value) / sigma;
    }
}
