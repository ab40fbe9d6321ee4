package org.blr.analysis.series;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.Measured;
import org.blr.results.series.RateErrors;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The white and flicker noise of a series, by restricted maximum likelihood, and the errors of its rate and steps
 * under both. The estimates stay those of the fit. Time and memory are linear in the number of values.
 */
public final class FlickerNoise {
    /** The search for ρ covers this many powers of ten on either side of the formal variance. */
    private static final int DECADES = 6;

    private static final int FEW_SESSIONS = 10;
    private static final double TOLERANCE_DECADES = 0.01;
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    /** A smaller gain in the deviance is rounding, as where one degree of freedom fits every ρ equally well. */
    private static final double LEAST_GAIN = 1e-6;

    /** With this much more deviance than the best, a level of flicker noise still counts as possible. Simulation chose it. */
    private static final double ALLOWED_DEVIANCE = 1.5;

    /**
     * One covariance k·(diag(s²) + ρ·K).
     *
     * @param scale the best k for this ρ
     * @param deviance −2 times the restricted log-likelihood, less a constant
     */
    private record Trial(double rhoMm2, double scale, double deviance) {}

    private final MotionFit fit;
    private final FlickerCovariance covariance;
    private final double formalMm2;
    private final Trial best;

    private FlickerNoise(MotionFit fit) {
        this.fit = fit;
        covariance = new FlickerCovariance(fit);
        formalMm2 = fit.size()
                / IntStream.range(0, fit.size()).mapToDouble(fit::weight).sum();
        Trial white = trial(0);
        Trial coloured = fit.degreesOfFreedom() > 1 && white.scale() > 0 ? search() : white;
        best = coloured.deviance() < white.deviance() - LEAST_GAIN ? coloured : white;
    }

    public static FlickerNoise in(MotionFit fit) {
        return new FlickerNoise(fit);
    }

    public static RateErrors errorsOf(MotionFit fit) {
        List<Step> white = fit.steps();
        if (!fit.design().linear() && white.isEmpty()) {
            return RateErrors.NONE;
        }
        FlickerNoise noise = in(fit);
        List<Step> coloured = noise.steps();
        List<RateErrors.StepErrors> steps = IntStream.range(0, white.size())
                .mapToObj(k -> new RateErrors.StepErrors(
                        white.get(k).epochMjd(),
                        coloured.get(k).sizeMm(),
                        white.get(k).sizeMm().sigma()))
                .toList();
        Measured rate = noise.rateMmPerYear();
        // A few sessions know their own scatter poorly, so that 1.96 errors would hold the truth too seldom.
        boolean few = fit.size() < FEW_SESSIONS && rate.sigma() > 0;
        double widening =
                few ? new TDistribution(fit.degreesOfFreedom()).inverseCumulativeProbability(0.975) / 1.96 : 1;
        return new RateErrors(
                new Measured(rate.value(), widening * rate.sigma()),
                fit.rateMmPerYear().sigma(),
                steps,
                noise.isWhite() && !few);
    }

    public Measured rateMmPerYear() {
        return fit.rateMmPerYear(variance(best));
    }

    /** Of a fit that has nothing but a mean. */
    public Measured meanMm() {
        return new Measured(
                fit.trajectory().atMm(fit.design().meanMjd()),
                fit.degreesOfFreedom() > 0
                        ? Math.sqrt(best.scale() * covariance.varianceWithinSpan(new double[] {1}, best.rhoMm2()))
                        : Double.NaN);
    }

    public List<Step> steps() {
        return fit.steps(variance(best));
    }

    /** Whether the series shows no flicker noise, so that its errors are those of white noise. */
    public boolean isWhite() {
        return best.rhoMm2() == 0;
    }

    /**
     * The steps, with their errors if the flicker noise is at the upper end of its interval. A step that was picked for its size has
     * taken the largest swing out of the residuals, so the best estimate of the flicker noise is too low to judge it by.
     */
    List<Step> stepsAtMostFlicker() {
        double allowed = Math.max(-DECADES, Math.log10(best.rhoMm2() / formalMm2));
        double refused = DECADES + 1;
        while (refused - allowed > TOLERANCE_DECADES) {
            double middle = (allowed + refused) / 2;
            if (atDecade(middle).deviance() > best.deviance() + ALLOWED_DEVIANCE) {
                refused = middle;
            } else {
                allowed = middle;
            }
        }
        return fit.steps(variance(atDecade(allowed)));
    }

    private ToDoubleFunction<double[]> variance(Trial trial) {
        return gradient -> trial.scale() * covariance.variance(gradient, trial.rhoMm2());
    }

    /** The likelihood can have two peaks, so a coarse scan comes before the golden-section search. */
    private Trial search() {
        double[] scan = IntStream.rangeClosed(-DECADES, DECADES)
                .mapToDouble(decade -> atDecade(decade).deviance())
                .toArray();
        int nearest = IntStream.range(0, scan.length)
                        .reduce((a, b) -> scan[b] < scan[a] ? b : a)
                        .orElseThrow()
                - DECADES;
        double low = nearest - 1;
        double width = 2;
        Trial left = atDecade(low + (1 - GOLDEN_SECTION) * width);
        Trial right = atDecade(low + GOLDEN_SECTION * width);
        while (width > TOLERANCE_DECADES) {
            if (left.deviance() < right.deviance()) {
                width *= GOLDEN_SECTION;
                right = left;
                left = atDecade(low + (1 - GOLDEN_SECTION) * width);
            } else {
                low += (1 - GOLDEN_SECTION) * width;
                width *= GOLDEN_SECTION;
                left = right;
                right = atDecade(low + GOLDEN_SECTION * width);
            }
        }
        return left.deviance() < right.deviance() ? left : right;
    }

    private Trial atDecade(double decade) {
        return trial(formalMm2 * Math.pow(10, decade));
    }

    private Trial trial(double rhoMm2) {
        FlickerCovariance.Whitened whitened = covariance.whiten(rhoMm2);
        SemidefiniteSolver solver = whitened.sums().factorise();
        double scale = whitened.sums().chiSquare(solver) / fit.degreesOfFreedom();
        return new Trial(
                rhoMm2,
                scale,
                fit.degreesOfFreedom() * Math.log(scale) + whitened.logDeterminant() + solver.logDeterminant());
    }
}
