package org.blr.analysis.status;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.series.ReductionProblems;
import org.blr.base.Interval;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.blr.base.support.Problems;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Event;
import org.blr.model.study.Station;
import org.blr.numerics.Median;
import org.blr.results.SolutionFindings;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.Verdicts;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.Attendance;
import org.blr.results.status.LastingFault;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;

/** Puts together how each station did in a period. */
public final class StatusGathering {
    private static final double MOST_YEARS_BY_MONTH = 6;

    /** The median of fewer offsets says more about one station than about the network. */
    private static final int LEAST_OFFSETS = 10;

    private StatusGathering() {}

    /**
     * @param period gives the sessions, and the stations' errors in them
     * @param whole the same findings, or those of a longer time. They give each session's verdict and offsets, so that
     *     these do not depend on the period, and the past that a station is set against.
     */
    public static NetworkStatus of(SolutionFindings period, SolutionFindings whole, Progress progress) {
        Repeatabilities table = period.table();
        BitSet chosen = StationSessions.chosen(table);
        Interval periodMjd = periodMjd(table, chosen.isEmpty() ? StationSessions.chosen(whole.table()) : chosen);
        StationSessions sessions = new StationSessions(whole, progress);
        Schedules schedules = new Schedules(table, chosen, periodMjd);
        Verdicts verdicts = whole.blunders().verdicts();
        Map<Boolean, List<StationStatus>> byActivity = List.copyOf(
                        table.solution().getStations())
                .parallelStream()
                .map(station ->
                        statusOf(station, sessions.of(station.getName()), periodMjd, schedules, period, verdicts))
                .collect(
                        Collectors.partitioningBy(station -> !station.sessions().isEmpty()
                                || !station.absences().isEmpty()
                                || !station.openEvents().isEmpty()));
        List<StationStatus> stations = byActivity.get(true);
        NetworkStatus.Usual usual = new NetworkStatus.Usual(
                Median.ofKnown(stations.stream().mapToDouble(station -> station.median(StationSession::delayWrmsPs))),
                Median.ofKnown(stations.stream().mapToDouble(station -> station.median(StationSession::usedShare))));
        List<Problem> problems = new ArrayList<>(period.positionFindings().after(ReductionProblems.of(table)));
        schedules.gap().map(Problems::note).ifPresent(problems::add);
        return new NetworkStatus(
                period,
                periodMjd,
                stations,
                byActivity.get(false),
                usual,
                course(stations, periodMjd),
                schedules.gap(),
                List.copyOf(problems));
    }

    /** An end that the settings leave open is that of the sessions, but never lies beyond the other end. */
    private static Interval periodMjd(Repeatabilities table, BitSet sessions) {
        if (sessions.isEmpty()) {
            throw new UnusableInputException(
                    table.solution().getName() + " has no session to show", ReductionProblems.of(table));
        }
        Double fromMjd = table.settings().getFromMjd();
        double lastMjd = table.session(sessions.length() - 1).getEpochMjd();
        double endMjd = Objects.requireNonNullElse(
                table.settings().getToMjd(), fromMjd == null ? lastMjd : Math.max(fromMjd, lastMjd));
        return new Interval(
                Objects.requireNonNullElse(
                        fromMjd,
                        Math.min(endMjd, table.session(sessions.nextSetBit(0)).getEpochMjd())),
                endMjd);
    }

    private static StationStatus statusOf(
            Station station,
            List<StationSession> all,
            Interval periodMjd,
            Schedules schedules,
            SolutionFindings period,
            Verdicts verdicts) {
        String name = station.getName();
        List<StationSession> before =
                all.stream().filter(one -> one.epochMjd() < periodMjd.low()).toList();
        List<StationSession> own =
                all.stream().filter(one -> periodMjd.holds(one.epochMjd())).toList();
        StationFindings found = period.stationFindings();
        return new StationStatus(
                name,
                own,
                schedules.of(station, own),
                found.positions().flatMap(positions -> positions.errorsOf(name)),
                rankOf(name, found.ranks()),
                RecentChanges.of(before, own, StationSession::distanceMm),
                RecentChanges.of(before, own, StationSession::delayWrmsPs),
                DelayLinks.in(own),
                faultsOf(Stream.concat(before.stream(), own.stream()).toList(), periodMjd, verdicts),
                station.getStatistics().usual(),
                eventsOf(station, all, period.table().decisions().getEvents()));
    }

    /** The watch is slow on decades of sessions, and has no news of a station that has stopped observing. */
    private static List<LastingFault> faultsOf(List<StationSession> own, Interval periodMjd, Verdicts verdicts) {
        if (own.isEmpty() || own.getLast().epochMjd() < periodMjd.high() - Epochs.DAYS_PER_YEAR) {
            return List.of();
        }
        return verdicts.faultsOf(own.getLast().station()).stream()
                .filter(fault -> fault.alarm().getEpochMjd() <= periodMjd.high()
                        && fault.end()
                                .filter(end -> end.getEpochMjd() < periodMjd.low())
                                .isEmpty())
                .flatMap(fault -> LastingFaults.confirmed(fault, own).stream())
                .toList();
    }

    /** An event of a session in which several stations were off names none of them, but concerns each. */
    private static List<Event> eventsOf(Station station, List<StationSession> sessions, List<Event> events) {
        Set<String> offIn = sessions.stream()
                .filter(one -> one.attendance().isUnusual())
                .map(one -> one.session().getName())
                .collect(Collectors.toSet());
        return events.stream()
                .filter(event -> event.getStation() == null
                        ? offIn.contains(event.getSession())
                        : station.getName().equals(event.getStation())
                                || station.getAliases().contains(event.getStation()))
                .toList();
    }

    /** Among stations with positions, what one without them adds to its baselines has nothing to be set against. */
    private static Optional<StationRank> rankOf(String station, List<StationRank> ranks) {
        long fromLengths = ranks.stream().filter(rank -> !rank.fromPositions()).count();
        return ranks.stream()
                .filter(rank ->
                        rank.station().equals(station) && rank.interval().isKnown())
                .filter(rank -> rank.fromPositions() || 2 * fromLengths >= ranks.size())
                .findFirst();
    }

    private static List<NetworkStatus.Stretch> course(List<StationStatus> stations, Interval periodMjd) {
        boolean byMonth = periodMjd.high() - periodMjd.low() <= MOST_YEARS_BY_MONTH * Epochs.DAYS_PER_YEAR;
        return stations.stream()
                .flatMap(station -> station.sessions().stream())
                .filter(one -> one.attendance() != Attendance.EXCLUDED)
                .collect(Collectors.groupingBy(
                        one -> firstDay(one.epochMjd(), byMonth), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(some -> new NetworkStatus.Stretch(
                        some.stream()
                                .mapToDouble(StationSession::epochMjd)
                                .average()
                                .orElseThrow(),
                        (int) some.stream()
                                .map(StationSession::session)
                                .distinct()
                                .count(),
                        medianSize(some, StationSession::horizontalMm),
                        medianSize(some, one -> one.along(LocalAxis.UP).value()),
                        medianSize(some, StationSession::lengthResidualMm)))
                .toList();
    }

    private static LocalDate firstDay(double mjd, boolean ofMonth) {
        LocalDate day = LocalDate.ofInstant(Epochs.instant(mjd), ZoneOffset.UTC);
        return ofMonth ? day.withDayOfMonth(1) : day.withDayOfYear(1);
    }

    private static double medianSize(List<StationSession> sessions, ToDoubleFunction<StationSession> valueMm) {
        double[] sizesMm = sessions.stream()
                .mapToDouble(valueMm)
                .filter(Double::isFinite)
                .map(Math::abs)
                .toArray();
        return sizesMm.length < LEAST_OFFSETS ? Double.NaN : Median.of(sizesMm);
    }
}
