package org.blr.analysis.faults;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.fit.Baseline;
import org.blr.fit.Quantity;
import org.blr.fit.Site;
import org.blr.fit.result.Fit;
import org.blr.results.LengthCheck;
import org.blr.results.positions.PositionAnalysis;

/** Sets the network's errors from lengths beside those from positions. */
final class LengthChecking {

    /** The shortest tenth of the baselines is taken to hold the curve's intercept. */
    private static final int SHORTEST_PART = 10;

    private LengthChecking() {}

    /** Empty if either side has nothing to say. */
    static Optional<LengthCheck> of(Fit niell, PositionAnalysis positions) {
        if (niell.quantity() != Quantity.WRMS) {
            return Optional.empty();
        }
        List<Baseline> byLength = Arrays.stream(niell.data().usableRows(Quantity.WRMS))
                .mapToObj(row -> niell.data().baselines()[row])
                .sorted(Comparator.comparingDouble(Baseline::lengthKm))
                .toList();
        return positions
                .network()
                .map(network -> new LengthCheck(
                        new LengthCheck.Pair(
                                niell.estimate("sigma_h_mm").orElseThrow(), network.horizontal(), !positions.isThin()),
                        new LengthCheck.Pair(
                                niell.estimate("sigma_v_mm").orElseThrow(), network.sigma(LocalAxis.UP), true),
                        intercept(
                                byLength.subList(0, Math.ceilDiv(byLength.size(), SHORTEST_PART)),
                                niell.data().sites(),
                                positions),
                        byLength.getLast().lengthKm()));
    }

    private static LengthCheck.Intercept intercept(
            List<Baseline> shortest, List<Site> sites, PositionAnalysis positions) {
        List<String> ends = shortest.stream()
                .flatMap(baseline -> Stream.of(baseline.station1(), baseline.station2()))
                .filter(site -> site >= 0)
                .map(site -> sites.get(site).name())
                .toList();
        double meanSquare = ends.stream()
                .flatMap(name -> positions.errorsOf(name).stream())
                .flatMap(errors -> Stream.of(errors.sigma(LocalAxis.EAST), errors.sigma(LocalAxis.NORTH)))
                .mapToDouble(sigma -> sigma.valueMm() * sigma.valueMm())
                .average()
                .orElse(Double.NaN);
        return new LengthCheck.Intercept(ends.stream().distinct().toList(), Math.sqrt(meanSquare));
    }
}
