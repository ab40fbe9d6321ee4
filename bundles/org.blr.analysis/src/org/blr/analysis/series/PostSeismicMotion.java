package org.blr.analysis.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.blr.base.Position;
import org.blr.model.StationEvents;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Solution;
import org.blr.results.series.PostSeismicDecay;

/** ITRF's post-seismic deformation, projected on baselines. */
public final class PostSeismicMotion {
    private final StationEvents events;
    private final Map<String, Position> positions = new HashMap<>();

    public PostSeismicMotion(Solution solution, StationEvents events) {
        this.events = events;
        solution.getStations().stream()
                .filter(station -> station.getPlace() != null)
                .forEach(station -> positions.put(station.getName(), station.getPlace()));
    }

    boolean affects(String station1, String station2) {
        return !events.postSeismicTerms(station1).isEmpty()
                || !events.postSeismicTerms(station2).isEmpty();
    }

    boolean isPlaced(String station) {
        return positions.containsKey(station);
    }

    /** The growth of the baseline in mm, as a function of MJD. Both stations must have positions. */
    public DoubleUnaryOperator along(String station1, String station2) {
        Position unit = positions.get(station2).minus(positions.get(station1)).unit();
        DoubleUnaryOperator first = projected(station1, unit);
        DoubleUnaryOperator second = projected(station2, unit);
        return mjd -> second.applyAsDouble(mjd) - first.applyAsDouble(mjd);
    }

    private DoubleUnaryOperator projected(String station, Position unit) {
        Position[] axes = positions.get(station).localAxes();
        List<PostSeismicTerm> own = events.postSeismicTerms(station);
        return mjd -> {
            double sumMm = 0;
            for (int axis = 0; axis < axes.length; axis++) {
                sumMm += PostSeismicDecay.displacementMm(own, axis, mjd) * axes[axis].dot(unit);
            }
            return sumMm;
        };
    }
}
