package org.blr.analysis.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.positions.Lazy;
import org.blr.analysis.positions.RobustPositions.Miss;
import org.blr.base.Progress;
import org.blr.model.study.Session;
import org.blr.results.Blame;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.StationFault;
import org.blr.results.VerdictLimits;
import org.blr.results.Verdicts;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/** Puts together the record of any session, when it is asked for. */
final class SessionRecords implements Verdicts {
    /** @param offsetMm empty if the other stations cannot place it */
    private record Placed(Optional<List<Measured>> offsetMm, boolean counts, boolean sure) {}

    private final Repeatabilities table;
    private final Judgement judgement;
    private final LengthResiduals residuals;
    private final Lazy<StationHealth> health;
    private final Progress progress;
    private final Map<Integer, Map<String, Placed>> placed = new ConcurrentHashMap<>();
    private final Map<String, List<Integer>> off = new ConcurrentHashMap<>();
    private final Map<String, List<StationFault>> faults = new ConcurrentHashMap<>();

    /** @param judged the table's series as the judgement has marked them */
    SessionRecords(Repeatabilities table, List<BaselineSeries> judged, Judgement judgement, Progress progress) {
        this.table = table;
        this.judgement = judgement;
        this.progress = progress;
        residuals = new LengthResiduals(judged, table.solution().getSessions().size(), judgement::testingMotion);
        health = new Lazy<>(() -> new StationHealth(table));
    }

    @Override
    public Blame blame(int session) {
        return judgement.blame(session);
    }

    @Override
    public SessionOffsets of(int session) {
        List<OfLength> lengths = residuals.in(session);
        SortedMap<String, List<OfLength>> ofStations = new TreeMap<>();
        List<String> failed = health.get().failedIn(session);
        failed.forEach(station -> ofStations.put(station, new ArrayList<>()));
        for (OfLength length : lengths) {
            Stream.of(length.station1(), length.station2())
                    .forEach(station -> ofStations
                            .computeIfAbsent(station, name -> new ArrayList<>())
                            .add(length));
        }

        List<OfStation> stations = new ArrayList<>();
        ofStations.forEach((station, own) -> stations.add(new OfStation(
                station,
                failed.contains(station) ? Standing.FAILED : standing(station, session, own),
                Optional.ofNullable(placedIn(session).get(station)).flatMap(Placed::offsetMm),
                health.get().statistics(station, session),
                health.get().usual(station),
                health.get().poorData(station, session, ofStations.keySet()),
                offBefore(station, session))));
        return new SessionOffsets(table.session(session), blame(session), List.copyOf(stations), lengths);
    }

    private List<Session> offBefore(String station, int session) {
        List<Integer> all = off.computeIfAbsent(
                station,
                name -> Stream.of(
                                judgement.sessionsNamed(name),
                                health.get().sessionsFailed(name),
                                health.get().sessionsExcluded(name).filter(other -> isFarOff(name, other)))
                        .flatMapToInt(Function.identity())
                        .sorted()
                        .boxed()
                        .toList());
        return all.stream().filter(other -> other < session).map(table::session).toList();
    }

    /** An excluded position is not judged, but it belongs to the station's record. */
    private boolean isFarOff(String station, int session) {
        return Optional.ofNullable(placedIn(session).get(station)).flatMap(Placed::offsetMm).orElse(List.of()).stream()
                .anyMatch(mm -> mm.significance() > VerdictLimits.BLUNDER_ERRORS);
    }

    private Standing standing(String station, int session, List<OfLength> lengths) {
        Blame blame = blame(session);
        if (blame.named().contains(station)) {
            return Standing.STANDS_OUT;
        }
        if (blame.suspects().contains(station)) {
            return Standing.SUSPECT;
        }
        if (blame.candidates().stream()
                .limit(1)
                .anyMatch(best -> best.cause() == Blame.Cause.SESSION || best.cause() == Blame.Cause.SCALE)) {
            return Standing.UNTESTED;
        }
        Placed own = placedIn(session).get(station);
        boolean passed = judgement.isByPosition(station, session)
                ? own != null && own.counts && own.sure
                : lengths.stream().anyMatch(length -> length.standing() == Standing.NORMAL);
        return passed ? Standing.NORMAL : Standing.UNTESTED;
    }

    /** Each station is placed by the others that count and are not named. */
    private Map<String, Placed> placedIn(int session) {
        return placed.computeIfAbsent(session, key -> {
            Blame blame = blame(session);
            // Beside a wrong scale, a named station's offset is what the scale leaves.
            double ppb = !blame.named().isEmpty() && blame.causeOfRest().equals(Optional.of(Blame.Cause.SCALE))
                    ? blame.candidates().getFirst().size().value()
                    : 0;
            List<Miss> misses = PositionEvidence.lessScale(misses(session), ppb);
            PositionEvidence trusted = PositionEvidence.ofTrusted(misses, blame);
            return misses.stream()
                    .collect(Collectors.toUnmodifiableMap(
                            Miss::station, miss -> new Placed(trusted.offsetMm(miss), miss.counts(), miss.sure())));
        });
    }

    private List<Miss> misses(int session) {
        return judgement.positions().map(all -> all.in(session)).orElse(List.of());
    }

    @Override
    public Optional<Measured> scalePpb(int session) {
        PositionEvidence trusted = PositionEvidence.ofTrusted(misses(session), blame(session));
        return trusted.stations() < PositionEvidence.LEAST_STATIONS
                ? Optional.empty()
                : Optional.of(trusted.scalePpb());
    }

    @Override
    public List<Point> pointsOf(String station) {
        List<Point> points = new ArrayList<>();
        judgement
                .sessionsWithPosition(station)
                .forEach(session -> Optional.ofNullable(placedIn(session).get(station))
                        .flatMap(Placed::offsetMm)
                        .ifPresent(mm -> points.add(
                                new Point(session, mm, blame(session).named().contains(station)))));
        return points;
    }

    @Override
    public SortedMap<Integer, OfLength> residualsOf(String baseline) {
        return residuals.of(baseline);
    }

    @Override
    public List<StationFault> seenAt(String station) {
        return faults.computeIfAbsent(station, key -> {
            progress.update("Watching stations", 0, 0);
            return Watch.on(station, samples(station)).stream()
                    .flatMap(fault -> new MoveBlame(
                                    judgement.positions().orElseThrow(),
                                    table.solution().getSessions())
                            .of(fault).stream())
                    .toList();
        });
    }

    @Override
    public boolean isWatched(String station) {
        return Watch.canSee(samples(station));
    }

    private List<Watch.Sample> samples(String station) {
        return judgement
                .sessionsWithPosition(station)
                .boxed()
                .flatMap(session -> sample(station, session).stream())
                .toList();
    }

    /** The watch fits its own line, and so takes the positions as the robust fit has them, not as it would predict them. */
    private Optional<Watch.Sample> sample(String station, int session) {
        List<Miss> misses =
                judgement.positions().map(all -> all.asFitted(session)).orElse(List.of());
        return misses.stream()
                .filter(miss -> miss.station().equals(station))
                .findFirst()
                .flatMap(own -> PositionEvidence.ofTrusted(misses, Blame.NONE).offsetMm(own))
                .map(mm -> new Watch.Sample(table.session(session), mm));
    }
}
