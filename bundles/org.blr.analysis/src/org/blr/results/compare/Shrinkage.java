package org.blr.results.compare;

/**
 * Whether one of two solutions is the other scaled down, as constraints to a priori positions make it. Noise that is
 * really removed is independent of what remains, and what a constraint removes is not.
 *
 * @param correlation the median, over the baselines, of that between what is removed from the residuals and what
 *     remains; NaN if the lengths are the same
 * @param ofReference whether it is the reference that would be shrunk, and not the other solution
 */
public record Shrinkage(double correlation, boolean suspected, boolean ofReference) {
    public static final Shrinkage NONE = new Shrinkage(Double.NaN, false, false);
}
