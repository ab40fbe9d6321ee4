package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.blr.analysis.series.PointStatus;
import org.blr.analysis.series.PostSeismicMotion;
import org.blr.base.Position;
import org.blr.model.StationEvents;
import org.blr.model.rows.PositionSeries;
import org.blr.numerics.Median;

/** The positions of one station in order of time, each with its status. Indices count all of them, used or not. */
public final class ScreenedPositions {
    private final String station;
    private final PositionSeries positions;
    private final double[] sessionEpochsMjd;
    private final PointStatus[] statuses;
    private final StationEvents events;

    ScreenedPositions(
            String station,
            PositionSeries positions,
            double[] sessionEpochsMjd,
            PointStatus[] statuses,
            StationEvents events) {
        this.station = station;
        this.positions = positions;
        this.sessionEpochsMjd = sessionEpochsMjd;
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
        return new ScreenedPositions(station, positions, sessionEpochsMjd, changed, events);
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

    public double epochMjd(int index) {
        return sessionEpochsMjd[session(index)];
    }

    public PointStatus status(int index) {
        return statuses[index];
    }

    /** Whether it passes the screen. Its station or its session may still have too few that do. */
    public boolean isUsed(int index) {
        return statuses[index] == PointStatus.USED;
    }

    /** The root of the three formal variances: zero for a station that was held fixed. */
    static double formalMm(PositionSeries positions, int index) {
        return new Position(positions.sigmaMm(index, 0), positions.sigmaMm(index, 1), positions.sigmaMm(index, 2))
                .normM();
    }

    double[] breaksMjd() {
        return events.breaksMjd(station);
    }

    public boolean hasPostSeismic() {
        return !events.postSeismicTerms(station).isEmpty();
    }

    double postSeismicMm(int axis, double mjd) {
        return PostSeismicMotion.displacementMm(events.postSeismicTerms(station), axis, mjd);
    }

    /**
     * All positions as offsets from the median of some, less the post-seismic motion. Formal errors tell a poor session
     * from a good one, but their level depends on the datum, so weights take them against their own median.
     *
     * @param used the indices of those that count: at least one
     */
    Track track(int[] used) {
        double[][] usedM = new double[LocalAxis.COUNT][used.length];
        for (int k = 0; k < used.length; k++) {
            Position position = positions.position(used[k]);
            usedM[0][k] = position.xM();
            usedM[1][k] = position.yM();
            usedM[2][k] = position.zM();
        }
        Position place = new Position(Median.of(usedM[0]), Median.of(usedM[1]), Median.of(usedM[2]));
        Position[] axes = place.localAxes();
        boolean quake = hasPostSeismic();
        double usualMm = usualFormalMm(used);
        Track track = new Track(
                station,
                place,
                new int[size()],
                new double[size()],
                new double[LocalAxis.COUNT][size()],
                new double[size()]);
        for (int i = 0; i < size(); i++) {
            track.sessions()[i] = session(i);
            track.epochsMjd()[i] = epochMjd(i);
            Position offset = positions.position(i).minus(place);
            for (int axis = 0; axis < axes.length; axis++) {
                track.offsetsMm()[axis][i] =
                        1000 * offset.dot(axes[axis]) - (quake ? postSeismicMm(axis, epochMjd(i)) : 0);
            }
            double poorness = formalMm(positions, i) == 0 ? 1 : formalMm(positions, i) / usualMm;
            track.weights()[i] = AlignedPositions.weightAt(poorness);
        }
        return track;
    }

    /** A station that was held fixed has no formal error, and is left out of the median. */
    private double usualFormalMm(int[] used) {
        double[] formalMm = new double[used.length];
        int count = 0;
        for (int i : used) {
            formalMm[count] = formalMm(positions, i);
            count += formalMm[count] > 0 ? 1 : 0;
        }
        return count == 0 ? 1 : Median.of(Arrays.copyOf(formalMm, count));
    }
}
