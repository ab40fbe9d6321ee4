package org.blr.fit;

import java.util.Objects;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.UnusableInputException;

/**
 * What a model knows of a station.
 *
 * @param name the name under which results show it, as a rule its IVS name
 * @param place its geocentric position in metres, good enough for geography; empty if no input or catalogue gives it
 * @since 1.1
 */
public record Site(String name, Optional<Position> place) {
    /**
     * Checks the components.
     *
     * @param name the station's name
     * @param place its geocentric position, or empty
     * @throws NullPointerException if either is null
     */
    public Site {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(place, "place");
    }

    /**
     * Gives the geodetic latitude on GRS80.
     *
     * @return degrees north, from −90 to 90
     * @throws UnusableInputException if the place is not known; a model may leave it uncaught
     */
    public double latitudeDeg() {
        return Math.toDegrees(Math.asin(up().zM()));
    }

    /**
     * Gives the longitude.
     *
     * @return degrees east, from −180 to 180
     * @throws UnusableInputException if the place is not known; a model may leave it uncaught
     */
    public double longitudeDeg() {
        Position up = up();
        return Math.toDegrees(Math.atan2(up.yM(), up.xM()));
    }

    private Position up() {
        return place.orElseThrow(() -> new UnusableInputException(
                        "it needs the place of " + name + ", which no input or catalogue gives"))
                .localAxes()[2];
    }
}
