package org.blr.analysis.groups;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.numerics.Holm;
import org.blr.numerics.Median;
import org.blr.results.KeyValues;
import org.blr.results.Undetermined;
import org.blr.results.compare.Verdict;
import org.blr.results.groups.Contrast;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.SharedStation;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.series.Repeatabilities;
import org.hipparchus.distribution.continuous.FDistribution;

/** The unpaired tests of two groups: on the baselines that both have, of each shared station, and of their curves. */
public final class GroupTesting {
    private record Curves(double lengthKm, Contrast heightsMm, Map<String, Contrast> values) {}

    private GroupTesting() {}

    /** Empty unless they share enough baselines, or have curves of the same model. */
    public static Optional<GroupDifference> of(Group first, Group second) {
        Repeatabilities firstTable = first.analysis().table();
        Repeatabilities secondTable = second.analysis().table();
        MatchedBaselines matched = MatchedBaselines.of(firstTable, secondTable);
        boolean enough = matched.areEnough(
                Math.min(firstTable.rows().size(), secondTable.rows().size()));
        Optional<Curves> curves = curves(first, second);
        if (curves.isEmpty() && !enough) {
            return Optional.empty();
        }
        Curves known = curves.orElse(new Curves(Double.NaN, Contrast.NONE, Map.of()));
        return Optional.of(new GroupDifference(
                first,
                second,
                known.lengthKm,
                known.heightsMm,
                known.values,
                matched.count(),
                enough ? matched.wrmsMm() : Contrast.NONE,
                stations(first, second, matched)));
    }

    private static Optional<Curves> curves(Group first, Group second) {
        Optional<Fit> one = first.curve();
        Optional<Fit> other = second.curve()
                .filter(fit -> one.isPresent()
                        && fit.model().id().equals(one.get().model().id()));
        if (other.isEmpty()) {
            return Optional.empty();
        }
        double lengthKm = Median.of(
                DoubleStream.concat(first.lengthsKm(), second.lengthsKm()).toArray());
        try {
            return Optional.of(new Curves(
                    lengthKm,
                    curveAt(lengthKm, other.get(), second.analysis().table())
                            .against(curveAt(
                                    lengthKm, one.get(), first.analysis().table())),
                    values(one.get(), other.get())));
        } catch (FitException e) {
            // A model may fail at a length that it was never fitted to.
            return Optional.empty();
        }
    }

    private static Reading curveAt(double lengthKm, Fit curve, Repeatabilities table) {
        Baseline baseline = curve.baselineOf(lengthKm);
        return Reading.of(curve.modelMm(baseline), curve.replicatesMm(baseline), table);
    }

    private static Map<String, Contrast> values(Fit first, Fit second) {
        Map<String, Contrast> values = new HashMap<>();
        for (String key : KeyValues.hasErrors(first) ? KeyValues.ERRORS : List.<String>of()) {
            values.put(
                    key,
                    contrast(
                            first.estimate(key).orElseThrow(),
                            second.estimate(key).orElseThrow()));
        }
        return Map.copyOf(values);
    }

    /** The ratio's interval adds those of the two values in quadrature, on the log scale. It has no p-value. */
    private static Contrast contrast(Estimate first, Estimate second) {
        if (Undetermined.is(first) || Undetermined.is(second)) {
            return Contrast.NONE;
        }
        double ratio = second.value() / first.value();
        double down = Math.hypot(
                Math.log(second.value() / second.interval().low()),
                Math.log(first.interval().high() / first.value()));
        double up = Math.hypot(
                Math.log(second.interval().high() / second.value()),
                Math.log(first.value() / first.interval().low()));
        return new Contrast(
                first.value(), second.value(), new Interval(ratio * Math.exp(-down), ratio * Math.exp(up)), Double.NaN);
    }

    private static List<SharedStation> stations(Group first, Group second, MatchedBaselines matched) {
        List<SharedStation> shared = first.stations().stream()
                .filter(Set.copyOf(second.stations())::contains)
                .map(station -> station(station, first, second, matched))
                .toList();
        Holm tests = new Holm(
                shared.stream().mapToDouble(station -> station.errorMm().pValue()));
        return shared.stream().map(station -> station.among(tests)).toList();
    }

    private static SharedStation station(String name, Group first, Group second, MatchedBaselines matched) {
        List<PositionErrors> both = Stream.of(first, second)
                .flatMap(group -> group.positionErrors().stream())
                .filter(errors ->
                        errors.station().equals(name) && errors.total().isDetermined())
                .toList();
        return both.size() == 2
                ? new SharedStation(
                        name,
                        both,
                        contrast(both.getFirst().total(), both.getLast().total()),
                        Double.NaN)
                : new SharedStation(name, List.of(), matched.at(name).wrmsMm(), Double.NaN);
    }

    /** Fisher's F-test. Both sides get the heavier tails of the two, since one may have missed its rare bad session by luck. */
    private static Contrast contrast(Sigma first, Sigma second) {
        double kept = Math.min(
                first.tailFreedom() / first.degreesOfFreedom(), second.tailFreedom() / second.degreesOfFreedom());
        FDistribution chance = new FDistribution(
                Math.max(1, kept * second.degreesOfFreedom()), Math.max(1, kept * first.degreesOfFreedom()));
        double ratio = second.valueMm() / first.valueMm();
        double below = chance.cumulativeProbability(ratio * ratio);
        return new Contrast(
                first.valueMm(),
                second.valueMm(),
                new Interval(
                        ratio / Math.sqrt(chance.inverseCumulativeProbability(1 - Verdict.LEVEL / 2)),
                        ratio / Math.sqrt(chance.inverseCumulativeProbability(Verdict.LEVEL / 2))),
                2 * Math.min(below, 1 - below));
    }
}
