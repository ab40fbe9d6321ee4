package org.blr.results.positions;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.model.StationEvents;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Session;
import org.blr.results.series.PointStatus;
import org.blr.results.series.PostSeismicDecay;
import org.blr.results.series.SessionIndex;

/** The positions of one station in order of time, each with its status. Indices count all of them, used or not. */
public final class ScreenedPositions {
    private final String station;
    private final PositionSeries positions;
    private final List<Session> sessions;
    private final PointStatus[] statuses;
    private final StationEvents events;

    public ScreenedPositions(
            String station,
            PositionSeries positions,
            List<Session> sessions,
            PointStatus[] statuses,
            StationEvents events) {
        this.station = station;
        this.positions = positions;
        this.sessions = sessions;
        this.statuses = statuses;
        this.events = events;
    }

    /** A copy in which the used positions of the sessions that match get another status. */
    public ScreenedPositions marking(IntPredicate session, PointStatus status) {
        PointStatus[] changed = statuses.clone();
        for (int i = 0; i < changed.length; i++) {
            if (isUsed(i) && session.test(session(i))) {
                changed[i] = status;
            }
        }
        return new ScreenedPositions(station, positions, sessions, changed, events);
    }

    public String station() {
        return station;
    }

    /** As they were read. */
    public PositionSeries positions() {
        return positions;
    }

    public int size() {
        return statuses.length;
    }

    public int session(int index) {
        return positions.session(index);
    }

    public String sessionName(int index) {
        return sessions.get(session(index)).getName();
    }

    /** Empty if the session has no position of this station. */
    public OptionalInt indexOf(int session) {
        return SessionIndex.of(session, size(), this::session);
    }

    public double epochMjd(int index) {
        return sessions.get(session(index)).getEpochMjd();
    }

    public PointStatus status(int index) {
        return statuses[index];
    }

    /** Whether it passes the screen. Its station or its session may still have too few that do. */
    public boolean isUsed(int index) {
        return statuses[index] == PointStatus.USED;
    }

    /** The root of the three formal variances: zero for a station that was held fixed. */
    public static double formalMm(PositionSeries positions, int index) {
        return new Position(positions.sigmaMm(index, 0), positions.sigmaMm(index, 1), positions.sigmaMm(index, 2))
                .normM();
    }

    public double[] breaksMjd() {
        return events.breaksMjd(station);
    }

    public boolean hasPostSeismic() {
        return !events.postSeismicTerms(station).isEmpty();
    }

    public double postSeismicMm(int axis, double mjd) {
        return PostSeismicDecay.displacementMm(events.postSeismicTerms(station), axis, mjd);
    }

    /** The first position that is used, or else the first of all. */
    public Position firstUsed() {
        return positions.position(
                IntStream.range(0, size()).filter(this::isUsed).findFirst().orElse(0));
    }
}
