package org.blr.analysis.status;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blr.base.Progress;
import org.blr.model.study.Session;
import org.blr.numerics.Median;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.Attendance;
import org.blr.results.status.StationSession;

/** Turns the record of each session into each station's list of sessions. It judges nothing itself. */
final class StationSessions {
    private final SolutionFindings findings;
    private final Map<String, List<StationSession>> byStation = new HashMap<>();

    /** For each station, the sessions in which the analyst has excluded all its lengths. */
    private final Map<String, BitSet> excluded;

    StationSessions(SolutionFindings findings, Progress progress) {
        this.findings = findings;
        Repeatabilities table = findings.table();
        excluded = excluded(table);
        BitSet chosen = chosen(table);
        chosen.stream().forEach(index -> {
            progress.update("Gathering each station's sessions", index, chosen.length());
            add(index);
        });
        byStation.replaceAll((station, own) ->
                own.stream().anyMatch(one -> one.offsetMm().isPresent()) ? own : withLengths(station, own));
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
        SessionOffsets judged = findings.blunders().in(index);
        for (SessionOffsets.OfStation station : judged.stations()) {
            Attendance attendance =
                    switch (station.standing()) {
                        case STANDS_OUT, FAILED -> Attendance.UNUSUAL;
                        case SUSPECT -> Attendance.UNUSUAL_SESSION;
                        case NORMAL -> Attendance.NORMAL;
                        case UNTESTED ->
                            excluded.get(station.station()).get(index) ? Attendance.EXCLUDED : Attendance.UNTESTED;
                    };
            byStation
                    .computeIfAbsent(station.station(), name -> new ArrayList<>())
                    .add(new StationSession(
                            station.station(),
                            judged.session(),
                            attendance,
                            station.poorData().isPresent(),
                            station.offsetMm(),
                            Double.NaN,
                            station.statistics()));
        }
    }

    /** A fault in a station's height lengthens or shortens all its baselines alike, so their median shows it. */
    private List<StationSession> withLengths(String station, List<StationSession> own) {
        Repeatabilities table = findings.table();
        Map<Session, List<Double>> residualsMm = new HashMap<>();
        table.motionsWithScatter()
                .filter(motion -> motion.series().has(station))
                .forEach(motion -> {
                    for (int i : motion.series().used()) {
                        residualsMm
                                .computeIfAbsent(
                                        table.session(motion.series().session(i)), session -> new ArrayList<>())
                                .add(motion.residualMm(i));
                    }
                });
        return own.stream()
                .map(one -> new StationSession(
                        station,
                        one.session(),
                        one.attendance(),
                        one.poorData(),
                        one.offsetMm(),
                        Median.of(residualsMm.getOrDefault(one.session(), List.of()), Double::doubleValue),
                        one.statistics()))
                .toList();
    }
}
