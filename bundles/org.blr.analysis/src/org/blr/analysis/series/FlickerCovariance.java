package org.blr.analysis.series;

import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.Vectors;

/**
 * The covariance diag(s²) + ρ·K of a series, with K(Δt) = Σ exp(−|Δt|/τ) over τ = 7·4ʲ days. From a week to decades
 * that sum has the spectrum of flicker noise, and as each term is a Markov process, the matrix is never formed.
 */
final class FlickerCovariance {
    private static final int TERMS = 7;
    private static final double SHORTEST_DAYS = 7;
    private static final double SPACING = 4;

    /** The normal equations under the covariance, and the logarithm of its determinant. */
    record Whitened(Sums sums, double logDeterminant) {}

    private final MotionFit fit;

    /** How much of each term is left from the epoch before; nothing, at the first. */
    private final double[][] decays;

    /** The design in a basis of full rank, so that determinants for two values of ρ are those of the same unknowns. */
    private final double[][] basis;

    FlickerCovariance(MotionFit fit) {
        this.fit = fit;
        decays = new double[fit.size()][TERMS];
        for (int i = 1; i < decays.length; i++) {
            double exponent = (fit.epochMjd(i - 1) - fit.epochMjd(i)) / SHORTEST_DAYS;
            for (int term = 0; term < TERMS; term++) {
                decays[i][term] = Math.exp(exponent);
                exponent /= SPACING;
            }
        }
        basis = fit.solver().whitened(fit.columns());
    }

    /** Runs a Kalman filter over the residuals and every column of the design, whose innovations are independent. */
    Whitened whiten(double rhoMm2) {
        int columns = fit.rank();
        double[][] covariance = new double[TERMS][TERMS];
        double[][] states = new double[columns + 1][TERMS];
        double[] gain = new double[TERMS];
        double[] innovations = new double[columns];
        Sums sums = new Sums(columns);
        double logDeterminant = 0;
        for (int i = 0; i < fit.size(); i++) {
            double variance = advance(covariance, gain, i, rhoMm2);
            for (int column = 0; column < columns; column++) {
                innovations[column] = innovation(states[column], decays[i], gain, basis[column][i]);
            }
            sums.add(innovations, innovation(states[columns], decays[i], gain, fit.residualMm(i)), 1 / variance);
            logDeterminant += Math.log(variance);
        }
        return new Whitened(sums, logDeterminant);
    }

    /** Takes the terms' covariance through one epoch, fills in the gain, and returns the innovation's variance. */
    private double advance(double[][] covariance, double[] gain, int index, double rhoMm2) {
        double[] decay = decays[index];
        double variance = 1 / fit.weight(index);
        for (int j = 0; j < TERMS; j++) {
            double fresh = rhoMm2 * (1 - decay[j] * decay[j]);
            double[] row = covariance[j];
            double own = decay[j];
            double sum = fresh;
            for (int k = 0; k < TERMS; k++) {
                double decayed = row[k] * (own * decay[k]);
                row[k] = decayed;
                sum += decayed;
            }
            row[j] += fresh;
            gain[j] = sum;
            variance += sum;
        }
        for (int j = 0; j < TERMS; j++) {
            gain[j] /= variance;
        }
        for (int j = 0; j < TERMS; j++) {
            double[] row = covariance[j];
            double own = gain[j];
            for (int k = 0; k < TERMS; k++) {
                row[k] -= own * gain[k] * variance;
            }
        }
        return variance;
    }

    /** The part of a value that the earlier ones did not predict. The state learns from it. */
    private static double innovation(double[] state, double[] decay, double[] gain, double value) {
        double innovation = value;
        for (int j = 0; j < TERMS; j++) {
            state[j] *= decay[j];
            innovation -= state[j];
        }
        for (int j = 0; j < TERMS; j++) {
            state[j] += gain[j] * innovation;
        }
        return innovation;
    }

    /** The variance of the weighted least-squares estimate of the function of the coefficients that has this gradient. */
    double variance(double[] gradient, double rhoMm2) {
        return variance(gradient, rhoMm2, TERMS);
    }

    /** Likewise, without the flicker noise that is slower than the series is long. Over the series, that is an offset. */
    double varianceWithinSpan(double[] gradient, double rhoMm2) {
        double spanDays = fit.epochMjd(fit.size() - 1) - fit.epochMjd(0);
        return variance(gradient, rhoMm2, (int)
                Math.clamp(1 + Math.log(spanDays / SHORTEST_DAYS) / Math.log(SPACING), 1, TERMS));
    }

    private double variance(double[] gradient, double rhoMm2, int terms) {
        SemidefiniteSolver.Projection projection = fit.solver().project(gradient);
        double[] earlier = new double[TERMS];
        double correlated = 0;
        double[] shares = new double[fit.size()];
        for (int column = 0; column < basis.length; column++) {
            Vectors.add(shares, projection.whitened()[column], basis[column]);
        }
        for (int i = 0; i < shares.length; i++) {
            double influence = fit.weight(i) * shares[i];
            for (int term = 0; term < terms; term++) {
                earlier[term] *= decays[i][term];
                correlated += influence * (influence + 2 * earlier[term]);
                earlier[term] += influence;
            }
        }
        return projection.variance() + rhoMm2 * correlated;
    }
}
