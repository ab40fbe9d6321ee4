package org.blr.results.series;

import java.util.List;
import org.blr.base.support.Epochs;
import org.blr.model.study.PostSeismicTerm;

/** ITRF's formula for the motion of a station after earthquakes. */
public final class PostSeismicDecay {

    private PostSeismicDecay() {}

    /** @param axis 0, 1 or 2, for east, north or up */
    public static double displacementMm(List<PostSeismicTerm> terms, int axis, double mjd) {
        double sumMm = 0;
        for (PostSeismicTerm term : terms) {
            if (term.getDirection().getValue() == axis) {
                double elapsed =
                        Math.max(0, mjd - term.getEarthquakeMjd()) / Epochs.DAYS_PER_YEAR / term.getRelaxationYears();
                sumMm += term.getAmplitudeMm() * (term.isLogarithmic() ? Math.log1p(elapsed) : -Math.expm1(-elapsed));
            }
        }
        return sumMm;
    }
}
