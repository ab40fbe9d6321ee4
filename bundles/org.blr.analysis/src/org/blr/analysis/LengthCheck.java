package org.blr.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.positions.LocalAxis;
import org.blr.analysis.positions.PositionAnalysis;
import org.blr.analysis.positions.Sigma;
import org.blr.fit.Baseline;
import org.blr.fit.Quantity;
import org.blr.fit.Site;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;

/**
 * The network's errors from lengths, by the memo's model, beside those from positions. Each checks the other.
 *
 * @param intercept the stations of the shortest baselines, on which σh from lengths rests
 */
public record LengthCheck(Pair horizontal, Pair vertical, Intercept intercept, double longestKm) {
    /** Long series have intervals so narrow that differences of no consequence would show. */
    private static final double LEAST_RATIO = 1.15;

    /** Files round their lengths to this. */
    private static final double LEAST_DIFFERENCE_MM = 0.01;

    /** The shortest tenth of the baselines is taken to hold the curve's intercept. */
    private static final int SHORTEST_PART = 10;

    public enum Outcome {
        AGREE,
        DISAGREE,
        UNTESTED
    }

    /** One error, found both ways. */
    public record Pair(Estimate fromLengths, Sigma fromPositions) {
        /** They disagree where each lies outside the other's interval. Both come from the same sessions, so that is cautious. */
        public Outcome outcome() {
            if (!fromLengths.interval().isKnown() || !fromPositions.isDetermined()) {
                return Outcome.UNTESTED;
            }
            double lengthsMm = fromLengths.value();
            double positionsMm = fromPositions.valueMm();
            boolean apart = !fromLengths.interval().holds(positionsMm)
                    && !fromPositions.interval().holds(lengthsMm);
            boolean matters = Math.abs(lengthsMm - positionsMm) > LEAST_DIFFERENCE_MM
                    && Math.max(lengthsMm, positionsMm) > LEAST_RATIO * Math.min(lengthsMm, positionsMm);
            return apart && matters ? Outcome.DISAGREE : Outcome.AGREE;
        }
    }

    /** @param horizontalMm the root mean square of their errors from positions; NaN if they have none */
    public record Intercept(List<String> stations, double horizontalMm) {}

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
                        new Pair(niell.estimate("sigma_h_mm").orElseThrow(), network.horizontal()),
                        new Pair(niell.estimate("sigma_v_mm").orElseThrow(), network.sigma(LocalAxis.UP)),
                        intercept(
                                byLength.subList(0, Math.ceilDiv(byLength.size(), SHORTEST_PART)),
                                niell.data().sites(),
                                positions),
                        byLength.getLast().lengthKm()));
    }

    private static Intercept intercept(List<Baseline> shortest, List<Site> sites, PositionAnalysis positions) {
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
        return new Intercept(ends.stream().distinct().toList(), Math.sqrt(meanSquare));
    }
}
