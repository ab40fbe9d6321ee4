package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.LevelShifts;
import org.blr.findings.LocalAxis;
import org.blr.results.PositionStep;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.FoundStep;
import org.blr.results.series.PointStatus;

/** Searches each station's aligned east, north and up for steps. A step in a height hides in the noise of lengths. */
final class StationSteps {
    private final Map<String, AlignedPositions> byStation = new TreeMap<>();

    /** @param positions aligned without the blunders, which may be the short side of a step */
    StationSteps(Optional<PositionAnalysis> positions) {
        positions.ifPresent(found ->
                found.aligned().forEach(one -> byStation.put(one.positions().station(), one)));
    }

    /** The clearest first. */
    List<PositionStep> found(Function<String, double[]> dismissedMjd, Runnable checkpoint) {
        List<PositionStep> candidates = new ArrayList<>();
        byStation.forEach((station, aligned) -> {
            checkpoint.run();
            double[] knownMjd = DoubleStream.concat(
                            Arrays.stream(aligned.positions().breaksMjd()), Arrays.stream(dismissedMjd.apply(station)))
                    .sorted()
                    .toArray();
            for (LocalAxis axis : LocalAxis.values()) {
                series(aligned, axis)
                        .steps(knownMjd)
                        .forEach(step -> candidates.add(new PositionStep(station, axis, step)));
            }
        });
        candidates.sort(
                Comparator.comparingDouble(candidate -> -candidate.step().significance()));
        List<PositionStep> steps = new ArrayList<>();
        for (PositionStep candidate : candidates) {
            boolean dismissed =
                    Arrays.stream(dismissedMjd.apply(candidate.station())).anyMatch(mjd -> isNear(candidate, mjd, mjd));
            // The alignment passes a part of one station's step on to the others.
            boolean echo = steps.stream()
                    .anyMatch(clearer -> isNear(
                                    candidate,
                                    clearer.step().fromMjd(),
                                    clearer.step().toMjd())
                            && (clearer.station().equals(candidate.station())
                                    || sizeMm(candidate) < sizeMm(clearer) / 2));
            if (!dismissed && !echo) {
                steps.add(candidate);
            }
        }
        return steps;
    }

    private static double sizeMm(PositionStep found) {
        return Math.abs(found.step().sizeMm().value());
    }

    private boolean isNear(PositionStep found, double fromMjd, double toMjd) {
        ScreenedPositions own = byStation.get(found.station()).positions();
        return BreakSearch.isNear(
                found.step(), (own.epochMjd(own.size() - 1) - own.epochMjd(0)) / own.size(), fromMjd, toMjd);
    }

    /** Whether the station's positions show that it moved by less than half of a baseline's step. */
    boolean clears(String station, FoundStep step) {
        double squaresMm2 = byStation.containsKey(station)
                ? Stream.of(LocalAxis.values())
                        .mapToDouble(axis -> series(byStation.get(station), axis)
                                .shiftMm(step.toMjd())
                                .orElse(Double.NaN))
                        .map(mm -> mm * mm)
                        .sum()
                : Double.NaN;
        return Math.sqrt(squaresMm2) < Math.abs(step.sizeMm().value()) / 2;
    }

    private static LevelShifts series(AlignedPositions aligned, LocalAxis axis) {
        ScreenedPositions positions = aligned.positions();
        int[] counted = IntStream.range(0, positions.size())
                .filter(i -> aligned.isShown(i) && positions.status(i) != PointStatus.EXCLUDED)
                .toArray();
        double[] epochsMjd = new double[counted.length];
        double[] residualsMm = new double[counted.length];
        double[] weights = new double[counted.length];
        for (int k = 0; k < counted.length; k++) {
            epochsMjd[k] = positions.epochMjd(counted[k]);
            residualsMm[k] = aligned.residualMm(axis, counted[k]);
            weights[k] = aligned.weight(counted[k]);
        }
        return new LevelShifts(epochsMjd, residualsMm, weights);
    }
}
