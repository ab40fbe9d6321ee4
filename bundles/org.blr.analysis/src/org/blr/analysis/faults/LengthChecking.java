package org.blr.analysis.faults;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.analysis.fits.Analyzer;
import org.blr.findings.LocalAxis;
import org.blr.fit.Baseline;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Observations;
import org.blr.results.KeyValues;
import org.blr.results.LengthCheck;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.Sigma;

/** Sets the network's errors from lengths beside those from positions. */
final class LengthChecking {

    /** Wettzell's twins differ by about this share of what independent errors would give, in 2017 to 2020. */
    private static final double LEFT_BETWEEN_NEIGHBOURS = 0.5;

    private LengthChecking() {}

    /** Empty if either side has nothing to say. */
    static Optional<LengthCheck> of(Fit niell, PositionAnalysis positions, Analyzer.Run fits) {
        return positions
                .network()
                .filter(network -> niell.quantity() == Quantity.WRMS)
                .map(network -> {
                    Optional<Fit> expected = fits.like(niell, expected(niell.data(), positions, network));
                    return new LengthCheck(
                            pair(KeyValues.HORIZONTAL, niell, expected, network.horizontal(), !positions.isThin()),
                            pair(KeyValues.VERTICAL, niell, expected, network.sigma(LocalAxis.UP), true),
                            Arrays.stream(niell.data().usableRows(Quantity.WRMS))
                                    .mapToDouble(
                                            row -> niell.data().baselines()[row].lengthKm())
                                    .max()
                                    .orElseThrow());
                });
    }

    private static LengthCheck.Pair pair(
            String key, Fit niell, Optional<Fit> expected, Sigma positions, boolean testable) {
        double expectedMm =
                expected.flatMap(fit -> fit.estimate(key)).map(Estimate::value).orElse(Double.NaN);
        double leastMm = key.equals(KeyValues.HORIZONTAL) ? LEFT_BETWEEN_NEIGHBOURS * expectedMm : expectedMm;
        return new LengthCheck.Pair(niell.estimate(key).orElseThrow(), positions, expectedMm, leastMm, testable);
    }

    /** The same baselines, with the WRMS that their stations' errors from positions would give. */
    private static Observations expected(Observations data, PositionAnalysis positions, NetworkErrors network) {
        double[] wrmsMm = data.wrmsMm().clone();
        for (int row : data.usableRows(Quantity.WRMS)) {
            Baseline baseline = data.baselines()[row];
            wrmsMm[row] = Math.sqrt(IntStream.of(baseline.station1(), baseline.station2())
                    .mapToDouble(site -> Optional.of(site)
                            .filter(index -> index >= 0)
                            .flatMap(index ->
                                    positions.errorsOf(data.sites().get(index).name()))
                            .map(own -> varianceMm2(own::sigma, baseline))
                            .orElseGet(() -> varianceMm2(network::sigma, baseline)))
                    .sum());
        }
        return new Observations(
                data.sites(), data.baselines(), wrmsMm, data.formalMm(), data.degreesOfFreedom(), data.chiSquare());
    }

    /** What one end adds to a length. */
    private static double varianceMm2(Function<LocalAxis, Sigma> errors, Baseline baseline) {
        ToDoubleFunction<LocalAxis> mm2 = axis -> Math.pow(errors.apply(axis).valueMm(), 2);
        double vertical = baseline.verticalShare();
        return (1 - vertical) * (mm2.applyAsDouble(LocalAxis.EAST) + mm2.applyAsDouble(LocalAxis.NORTH)) / 2
                + vertical * mm2.applyAsDouble(LocalAxis.UP);
    }
}
