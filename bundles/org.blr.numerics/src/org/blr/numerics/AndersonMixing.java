package org.blr.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Speeds up a fixed-point iteration x = f(x) near its end, by Anderson's method: of the last few steps, it takes the mix
 * whose changes cancel best. It starts afresh whenever a step made things worse.
 */
public final class AndersonMixing {
    private static final int MOST_REMEMBERED = 6;
    private static final double RANK_TOLERANCE = 1e-8;

    /** @param change the value less what gave it */
    private record Step(double[] value, double[] change) {
        double size() {
            return SemidefiniteSolver.dot(change, change);
        }

        Step minus(Step other) {
            return new Step(difference(value, other.value), difference(change, other.change));
        }
    }

    private final double farthest;
    private final List<Step> earlier = new ArrayList<>();

    /** @param farthest how far any coordinate may be taken from the plain iteration's */
    public AndersonMixing(double farthest) {
        this.farthest = farthest;
    }

    /** The next x to try, given the last and what the iteration made of it. */
    public double[] next(double[] tried, double[] value) {
        Step last = new Step(value, difference(value, tried));
        if (!earlier.isEmpty() && last.size() > earlier.getLast().size()) {
            earlier.clear();
        }
        List<Step> offsets = earlier.stream().map(step -> step.minus(last)).toList();
        double[][] normal = SemidefiniteSolver.triangle(offsets.size());
        double[] right = new double[offsets.size()];
        for (int j = 0; j < right.length; j++) {
            right[j] = -SemidefiniteSolver.dot(offsets.get(j).change, last.change);
            for (int k = 0; k <= j; k++) {
                normal[j][k] = SemidefiniteSolver.dot(offsets.get(j).change, offsets.get(k).change);
            }
        }
        double[] shares = new SemidefiniteSolver(normal, RANK_TOLERANCE).solve(right);
        double[] next = new double[value.length];
        for (int i = 0; i < next.length; i++) {
            double jump = 0;
            for (int j = 0; j < shares.length; j++) {
                jump += shares[j] * offsets.get(j).value[i];
            }
            next[i] = value[i] + Math.clamp(jump, -farthest, farthest);
        }
        earlier.add(last);
        if (earlier.size() > MOST_REMEMBERED) {
            earlier.removeFirst();
        }
        return next;
    }

    private static double[] difference(double[] first, double[] second) {
        double[] difference = new double[first.length];
        Arrays.setAll(difference, i -> first[i] - second[i]);
        return difference;
    }
}
