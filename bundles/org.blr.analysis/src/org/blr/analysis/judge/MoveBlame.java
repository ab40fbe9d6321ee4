package org.blr.analysis.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blr.analysis.positions.RobustPositions;
import org.blr.analysis.positions.RobustPositions.Miss;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;
import org.blr.numerics.Median;
import org.blr.results.StationFault;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/**
 * Decides whose move the watch on a station has seen. In a small network one station's move shows at the others too, and
 * a change of scale shows in every height. So the judge's explanations are compared on the stations' mean departures
 * from their old lines, between the onset and the alarm.
 */
final class MoveBlame {
    /** Stations wander, so a mean of many sessions keeps this share of one session's variance. */
    private static final double WANDER_SHARE = 0.1;

    private static final double LINE_DAYS = 3 * Epochs.DAYS_PER_YEAR;

    private record Dated(double mjd, Miss miss) {}

    private final RobustPositions positions;
    private final List<Session> sessions;

    MoveBlame(RobustPositions positions, List<Session> sessions) {
        this.positions = positions;
        this.sessions = sessions;
    }

    /** Empty if the move is only the echo of another station's. */
    Optional<StationFault> of(StationFault fault) {
        List<Miss> means = fault.kind() == StationFault.Kind.MOVED ? meanDepartures(fault) : List.of();
        String own = fault.station();
        if (means.size() <= PositionEvidence.LEAST_STATIONS
                || means.stream().noneMatch(miss -> miss.station().equals(own))) {
            return Optional.of(fault);
        }
        PositionEvidence evidence = new PositionEvidence(means);
        double ofOwn = logRatio(evidence, own);
        Measured scalePpb = evidence.scalePpb();
        boolean othersHaveIt = evidence.without(own)
                .map(Evidence::scalePpb)
                .filter(ppb -> ppb.value() * fault.size() > 0
                        && Misfit.logRatio(ppb, VerdictLimits.BLUNDER_SCALE_PPB) > VerdictLimits.CANDIDATE_LOG_RATIO)
                .isPresent();
        if (fault.axis() == LocalAxis.UP
                && othersHaveIt
                && logRatio(new PositionEvidence(PositionEvidence.lessScale(means, scalePpb.value())), own)
                        < VerdictLimits.CANDIDATE_LOG_RATIO) {
            return Optional.of(fault.blaming(List.of(), scalePpb.value()));
        }
        // A rival fits nearly as well, and takes away the evidence against this station.
        List<String> rivals = evidence.suspects().stream()
                .filter(other ->
                        !other.equals(own) && logRatio(evidence, other) > ofOwn - VerdictLimits.CANDIDATE_LOG_RATIO)
                .filter(other -> evidence.without(other)
                        .filter(rest -> logRatio(rest, own) < Math.min(0, ofOwn - VerdictLimits.CANDIDATE_LOG_RATIO))
                        .isPresent())
                .toList();
        return rivals.stream().anyMatch(other -> logRatio(evidence, other) > ofOwn + VerdictLimits.CANDIDATE_LOG_RATIO)
                ? Optional.empty()
                : Optional.of(fault.blaming(rivals, Double.NaN));
    }

    private static double logRatio(Evidence evidence, String station) {
        return Judge.ofAnySize(times -> evidence.logRatioOf(station, times));
    }

    /** Of the stations that have a line, over the sessions of the fault's station. */
    private List<Miss> meanDepartures(StationFault fault) {
        int onset = sessions.indexOf(fault.onset());
        Map<String, List<Dated>> during = new TreeMap<>();
        IntStream.rangeClosed(onset, sessions.indexOf(fault.alarm()))
                .filter(session -> positions.asFitted(session).stream()
                        .anyMatch(miss -> miss.station().equals(fault.station())))
                .forEach(session -> add(session, during));
        Map<String, List<Dated>> before = new HashMap<>();
        double firstMjd = fault.onset().getEpochMjd() - LINE_DAYS;
        IntStream.range(0, onset)
                .filter(session -> sessions.get(session).getEpochMjd() > firstMjd)
                .forEach(session -> add(session, before));
        return during.keySet().stream()
                .filter(station -> before.getOrDefault(station, List.of()).size() >= VerdictLimits.LEAST_SESSIONS)
                .map(station -> meanDeparture(before.get(station), during.get(station)))
                .toList();
    }

    private void add(int session, Map<String, List<Dated>> byStation) {
        for (Miss miss : positions.asFitted(session)) {
            byStation
                    .computeIfAbsent(miss.station(), name -> new ArrayList<>())
                    .add(new Dated(sessions.get(session).getEpochMjd(), miss));
        }
    }

    private static Measured along(Dated point, int axis) {
        return new Measured(point.miss.mm()[axis], Math.sqrt(point.miss.variancesMm2()[axis]));
    }

    private static Miss meanDeparture(List<Dated> before, List<Dated> during) {
        Miss first = during.getFirst().miss;
        double[] mm = new double[LocalAxis.COUNT];
        double[] variancesMm2 = new double[LocalAxis.COUNT];
        IntStream.range(0, LocalAxis.COUNT).forEach(axis -> {
            RobustLine line = RobustLine.through(
                    before.stream().mapToDouble(Dated::mjd).toArray(),
                    before.stream().map(point -> along(point, axis)).toList());
            List<Measured> departuresMm = during.stream()
                    .map(point -> line.departureMm(point.mjd, along(point, axis)))
                    .toList();
            mm[axis] = Median.of(departuresMm, Measured::value);
            variancesMm2[axis] =
                    Math.pow(Median.of(departuresMm, Measured::sigma), 2) * (1.0 / during.size() + WANDER_SHARE);
        });
        return new Miss(first.station(), mm, variancesMm2, first.partials(), 1, true, true);
    }
}
