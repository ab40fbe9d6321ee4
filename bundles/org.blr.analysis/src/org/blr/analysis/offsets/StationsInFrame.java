package org.blr.analysis.offsets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.positions.RateAdjustment;
import org.blr.analysis.positions.RateAdjustment.Departure;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.WeightedMean;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.StationEvents;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.offsets.FrameVelocity;
import org.blr.results.offsets.InFrame;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Trajectory;

/** Puts the stations' series and velocities into the reference frame. One that the frame lacks follows the others. */
final class StationsInFrame {
    private final Map<String, FramePath> paths;
    private final Map<String, StationOffset> offsets = new HashMap<>();
    private final Predicate<String> hasVelocity;
    private final Optional<RateAdjustment> rates;
    private final Map<String, List<FrameVelocity>> velocities = new ConcurrentHashMap<>();

    StationsInFrame(
            Repeatabilities table, Map<String, FramePath> ofFrame, List<StationOffset> found, Progress progress) {
        found.forEach(offset -> offsets.put(offset.station(), offset));
        paths = new HashMap<>(ofFrame);
        StationEvents events = new StationEvents(table.solution(), table.decisions());
        table.solution().getStations().stream()
                .filter(station -> station.getPlace() != null)
                .forEach(station -> paths.computeIfAbsent(
                        station.getName(), name -> FramePath.standingAt(name, station.getPlace(), events)));
        hasVelocity = station -> paths.get(station).hasVelocities();
        rates = found.isEmpty()
                ? Optional.empty()
                : RateAdjustment.of(
                        table,
                        (station, session) -> Optional.ofNullable(paths.get(station))
                                .map(path -> path.at(table.session(session).getEpochMjd())),
                        hasVelocity,
                        progress);
    }

    Measured scaleDriftPpbPerYear() {
        return rates.map(RateAdjustment::scaleDriftPpbPerYear).orElse(Measured.NONE);
    }

    private List<Departure> departures(String station) {
        return rates.map(known -> known.departures(station)).orElse(List.of());
    }

    FrameVelocity velocity(String station, LocalAxis axis) {
        List<FrameVelocity> all = velocities.computeIfAbsent(station, name -> {
            List<Departure> departures = departures(name);
            return IntStream.range(0, departures.size())
                    .mapToObj(k -> velocity(name, k, departures.get(k)))
                    .toList();
        });
        return all.isEmpty() ? FrameVelocity.NONE : all.get(axis.ordinal());
    }

    private FrameVelocity velocity(String station, int axis, Departure departure) {
        FramePath path = paths.get(station);
        MotionFit fit = departure.fit();
        Position direction = path.at(fit.epochMjd(0)).localAxes()[axis];
        double referenceMm = IntStream.range(0, fit.size())
                .mapToDouble(i -> 1000 * path.metresPerYear(fit.epochMjd(i)).dot(direction))
                .average()
                .orElseThrow();
        Measured beyond = departure.rateMmPerYear();
        return new FrameVelocity(
                new Measured(referenceMm + beyond.value(), beyond.sigma()),
                fit.rateMmPerYear().sigma() / Math.sqrt(departure.shownShare()),
                hasVelocity.test(station) ? referenceMm : Double.NaN);
    }

    /** East, north and up, or nothing if the station has neither an offset nor a velocity in the frame. */
    List<InFrame> series(StationMotion motion) {
        List<Departure> departures = departures(motion.station());
        boolean placed = offsets.containsKey(motion.station())
                || !Double.isNaN(scaleDriftPpbPerYear().value());
        return departures.isEmpty() || !placed
                ? List.of()
                : Stream.of(LocalAxis.values())
                        .map(axis -> series(motion, axis, departures.get(axis.ordinal())))
                        .toList();
    }

    /** The positions keep their level, and the frame's line lies as far from their mean as the station's offset says. */
    private InFrame series(StationMotion motion, LocalAxis axis, Departure departure) {
        FramePath path = paths.get(motion.station());
        Position place = motion.aligned().place();
        Position direction = place.localAxes()[axis.ordinal()];
        DoubleUnaryOperator pathMm = mjd -> 1000 * path.at(mjd).minus(place).dot(direction);
        MotionFit fit = departure.fit();
        Trajectory beyond = fit.trajectory();
        int[] ranks = IntStream.range(0, fit.size())
                .filter(k -> motion.aligned().isShown(indexOf(motion, departure, k)))
                .toArray();
        double[] epochsMjd = Arrays.stream(ranks).mapToDouble(fit::epochMjd).toArray();
        double[] weights = Arrays.stream(ranks).mapToDouble(fit::weight).toArray();
        double[] departuresMm = Arrays.stream(ranks)
                .mapToDouble(k -> beyond.atMm(fit.epochMjd(k)) + fit.residualMm(k))
                .toArray();
        double[] datumMm = IntStream.range(0, ranks.length)
                .mapToDouble(k -> motion.offsetMm(axis, indexOf(motion, departure, ranks[k]))
                        - pathMm.applyAsDouble(epochsMjd[k])
                        - departuresMm[k])
                .toArray();
        Trajectory datum =
                MotionFit.withoutSteps(true, epochsMjd, datumMm, weights).trajectory();
        double middleMjd = datum.design().meanMjd();
        double levelMm = datum.atMm(middleMjd);
        double meanMm = WeightedMean.of(departuresMm, weights).value();
        return new InFrame(
                mjd -> datum.atMm(mjd) - levelMm,
                mjd -> pathMm.applyAsDouble(mjd) + levelMm + beyond.atMm(mjd),
                DoubleStream.concat(
                                Arrays.stream(path.dividersMjd()),
                                Arrays.stream(fit.design().stepsMjd()))
                        .toArray(),
                velocity(motion.station(), axis),
                Optional.ofNullable(offsets.get(motion.station()))
                        .map(offset -> new AgainstFrame(
                                offset.mm(axis),
                                mjd -> pathMm.applyAsDouble(mjd)
                                        + levelMm
                                        + meanMm
                                        - offset.mm(axis).value(),
                                path.dividersMjd())));
    }

    private static int indexOf(StationMotion motion, Departure departure, int rank) {
        return motion.aligned().positions().indexOf(departure.sessions()[rank]).orElseThrow();
    }
}
