package org.blr.study.catalog;

import org.blr.base.Position;
import org.blr.model.study.SubtractedSeries;

/**
 * A site of a model of displacements. It goes by its name, unless the file places it.
 *
 * @param centre null if it goes by its name
 * @param radiusM how far from its centre it holds
 */
record ModelSite(String name, Position centre, double radiusM) {
    static ModelSite named(String name) {
        return new ModelSite(name, null, 0);
    }

    static ModelSite of(SubtractedSeries series) {
        return series.getStation() != null
                ? named(series.getStation())
                : new ModelSite("", new Position(series.getXM(), series.getYM(), series.getZM()), series.getRadiusM());
    }

    boolean reaches(Position place) {
        return centre.minus(place).normM() <= radiusM;
    }
}
