package org.blr.analysis.series;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Study;

/** ITRF's post-seismic deformation, projected on baselines. */
public final class PostSeismicMotion {
    private final Map<String, List<PostSeismicTerm>> terms;
    private final Map<String, Position> positions;

    public PostSeismicMotion(Study decisions) {
        terms = decisions.getPostSeismicTerms().stream().collect(Collectors.groupingBy(PostSeismicTerm::getStation));
        positions = Studies.positions(decisions);
    }

    boolean affects(String station1, String station2) {
        return terms.containsKey(station1) || terms.containsKey(station2);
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
        List<PostSeismicTerm> own = terms.getOrDefault(station, List.of());
        return mjd -> {
            double sumMm = 0;
            for (PostSeismicTerm term : own) {
                double elapsed =
                        Math.max(0, mjd - term.getEarthquakeMjd()) / Epochs.DAYS_PER_YEAR / term.getRelaxationYears();
                sumMm += term.getAmplitudeMm()
                        * (term.isLogarithmic() ? Math.log1p(elapsed) : -Math.expm1(-elapsed))
                        * axes[term.getDirection().getValue()].dot(unit);
            }
            return sumMm;
        };
    }
}
