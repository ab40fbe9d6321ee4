package org.blr.analysis.status;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.Progress;
import org.blr.model.study.Station;
import org.blr.numerics.Median;
import org.blr.results.Blame;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.results.Verdicts;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.Attendance;
import org.blr.results.status.StationSession;

/** Turns the record of each session into each station's list of sessions. It judges nothing itself. */
final class StationSessions {
    private final Verdicts verdicts;
    private final Set<String> unplaced;
    private final Map<String, List<StationSession>> byStation = new HashMap<>();

    /** For each station, the sessions in which the analyst has excluded all its lengths. */
    private final Map<String, BitSet> excluded;

    StationSessions(SolutionFindings findings, Progress progress) {
        verdicts = findings.blunders().verdicts();
        Repeatabilities table = findings.table();
        unplaced = table.solution().getStations().stream()
                .map(Station::getName)
                .filter(name -> verdicts.pointsOf(name).isEmpty())
                .collect(Collectors.toSet());
        excluded = excluded(table);
        BitSet chosen = chosen(table);
        chosen.stream().forEach(index -> {
            progress.update("Gathering each station's sessions", index, chosen.length());
            add(index);
        });
    }

    /** The indices of the sessions that the settings choose, whether or not their lengths count. */
    static BitSet chosen(Repeatabilities table) {
        BitSet chosen = new BitSet();
        for (BaselineSeries series : table.series()) {
            for (int i = 0; i < series.size(); i++) {
                if (series.status(i).isChosen()) {
                    chosen.set(series.session(i));
                }
            }
        }
        return chosen;
    }

    private static Map<String, BitSet> excluded(Repeatabilities table) {
        Map<String, BitSet> excluded = new HashMap<>();
        Map<String, BitSet> kept = new HashMap<>();
        for (BaselineSeries series : table.series()) {
            series.ends().forEach(station -> {
                BitSet out = excluded.computeIfAbsent(station, name -> new BitSet());
                BitSet in = kept.computeIfAbsent(station, name -> new BitSet());
                for (int i = 0; i < series.size(); i++) {
                    (series.status(i) == PointStatus.EXCLUDED ? out : in).set(series.session(i));
                }
            });
        }
        excluded.forEach((station, sessions) -> sessions.andNot(kept.get(station)));
        return excluded;
    }

    /** In order of time. */
    List<StationSession> of(String station) {
        return byStation.getOrDefault(station, List.of());
    }

    private void add(int index) {
        SessionOffsets judged = verdicts.of(index);
        for (SessionOffsets.OfStation station : judged.stations()) {
            String name = station.station();
            // A fault in a station's height lengthens or shortens all its baselines alike, so their median shows it.
            double lengthResidualMm = unplaced.contains(name)
                    ? Median.of(
                            judged.residualsOf(name),
                            length -> length.residualMm().orElseThrow().value())
                    : Double.NaN;
            byStation
                    .computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new StationSession(
                            name,
                            judged.session(),
                            attendance(station, judged, index),
                            station.poorData().isPresent(),
                            station.offsetMm(),
                            lengthResidualMm,
                            station.statistics()));
        }
    }

    private Attendance attendance(SessionOffsets.OfStation station, SessionOffsets judged, int index) {
        if (excluded.containsKey(station.station())
                && excluded.get(station.station()).get(index)) {
            return Attendance.EXCLUDED;
        }
        boolean offAsAWhole = judged.blame().candidates().stream()
                .limit(1)
                .anyMatch(best -> best.cause() == Blame.Cause.SESSION || best.cause() == Blame.Cause.SCALE);
        Attendance verdict =
                switch (station.standing()) {
                    case STANDS_OUT -> Attendance.UNUSUAL;
                    case FAILED -> judged.isLost() ? Attendance.UNUSUAL_SESSION : Attendance.FAILED;
                    case SUSPECT -> Attendance.UNUSUAL_SESSION;
                    case NORMAL -> Attendance.NORMAL;
                    case UNTESTED -> offAsAWhole ? Attendance.UNUSUAL_SESSION : Attendance.UNTESTED;
                };
        return station.poorData().isPresent() && (verdict == Attendance.NORMAL || verdict == Attendance.UNTESTED)
                ? Attendance.POOR_DATA
                : verdict;
    }
}
