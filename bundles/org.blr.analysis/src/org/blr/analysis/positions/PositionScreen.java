package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blr.analysis.series.SubtractedModels;
import org.blr.model.StationEvents;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/**
 * Decides which positions count. A position follows its lengths: it counts if one of its station's lengths in that session
 * does. So dates, exclusions, outliers and every other choice of sessions mean the same for both.
 */
public final class PositionScreen {
    private PositionScreen() {}

    /** The stations that have positions, in order of name. */
    public static List<ScreenedPositions> of(Repeatabilities table) {
        return of(table.solution(), table.decisions(), table.series());
    }

    static List<ScreenedPositions> of(Solution solution, Study decisions, List<BaselineSeries> series) {
        List<Station> placed = solution.getStations().stream()
                .filter(station ->
                        station.getPositions() != null && station.getPositions().size() > 0)
                .sorted(Comparator.comparing(Station::getName))
                .toList();
        if (placed.isEmpty()) {
            return List.of();
        }
        Map<String, List<BaselineSeries>> byStation = byStation(series);
        List<Session> sessions = List.copyOf(solution.getSessions());
        StationEvents events = new StationEvents(solution, decisions);
        SubtractedModels models = new SubtractedModels(solution, decisions);
        PointStatus[] scratch = new PointStatus[sessions.size()];
        List<ScreenedPositions> screened = new ArrayList<>();
        for (Station station : placed) {
            PointStatus[] statuses = statuses(
                    station.getPositions(),
                    byStation.getOrDefault(station.getName(), List.of()),
                    scratch,
                    decisions.getSettings().getMaxSigmaMm());
            screened.add(
                    new ScreenedPositions(station.getName(), models.takenOff(station), sessions, statuses, events));
        }
        return screened;
    }

    static Map<String, List<BaselineSeries>> byStation(List<BaselineSeries> series) {
        Map<String, List<BaselineSeries>> byStation = new HashMap<>();
        for (BaselineSeries one : series) {
            byStation.computeIfAbsent(one.station1(), name -> new ArrayList<>()).add(one);
            byStation.computeIfAbsent(one.station2(), name -> new ArrayList<>()).add(one);
        }
        return byStation;
    }

    /** @param bySession room for a status of each session, whatever it holds */
    private static PointStatus[] statuses(
            PositionSeries positions, List<BaselineSeries> baselines, PointStatus[] bySession, double maxSigmaMm) {
        for (int i = 0; i < positions.size(); i++) {
            bySession[positions.session(i)] = PointStatus.NO_LENGTH;
        }
        for (BaselineSeries baseline : baselines) {
            for (int i = 0; i < baseline.size(); i++) {
                if (stagesPassed(baseline.status(i)) > stagesPassed(bySession[baseline.session(i)])) {
                    bySession[baseline.session(i)] = baseline.status(i);
                }
            }
        }
        PointStatus[] statuses = new PointStatus[positions.size()];
        for (int i = 0; i < statuses.length; i++) {
            PointStatus ofLengths = bySession[positions.session(i)];
            boolean vague = !(ScreenedPositions.formalMm(positions, i) <= maxSigmaMm);
            statuses[i] = ofLengths == PointStatus.USED && vague ? PointStatus.SIGMA_TOO_LARGE : ofLengths;
        }
        return statuses;
    }

    /** A position takes the status of the length that got farthest. */
    private static int stagesPassed(PointStatus status) {
        if (status == PointStatus.USED) {
            return 4;
        }
        if (status == PointStatus.NOT_SHARED) {
            return 3;
        }
        if (status == PointStatus.OUTLIER) {
            return 2;
        }
        return status == PointStatus.NO_LENGTH ? 0 : 1;
    }
}
