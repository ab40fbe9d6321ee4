package org.blr.io.sinex;

import java.util.List;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.io.sinex.ParameterList.Coordinates;

/**
 * A station as one block of parameters gives it.
 *
 * @param name what the session's rows call it
 * @param velocity if it is among the block's parameters
 * @param years from the epoch of its coordinates to that of the data
 * @param position at the epoch of the data
 */
record SessionStation(
        String name, Coordinates coordinates, Optional<Coordinates> velocity, double years, Position position) {
    static SessionStation unmoved(String name, Coordinates coordinates) {
        return new SessionStation(name, coordinates, Optional.empty(), 0, coordinates.position());
    }

    /** A velocity that the block lacks was held at its a priori value, if it has one. */
    SessionStation movedTo(double epochMjd, ParameterList block, ParameterList apriori) {
        ParameterList.Key key = coordinates.key();
        double span = (epochMjd - key.epochMjd()) / Epochs.DAYS_PER_YEAR;
        Optional<Coordinates> own = block.findVelocity(key);
        return own.or(() -> apriori.findVelocity(key))
                .filter(known -> !Double.isNaN(span))
                .map(known -> new SessionStation(
                        name,
                        coordinates,
                        own,
                        span,
                        position.plus(known.position().times(span))))
                .orElse(this);
    }

    /** At the epoch of the data, as if position and velocity were independent. */
    double[] sigmasMm() {
        double[] sigmasMm = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double sigmaM = coordinates.sigmas()[axis];
            sigmasMm[axis] = 1000
                    * (velocity.isEmpty()
                            ? sigmaM
                            : Math.hypot(sigmaM, years * velocity.get().sigmas()[axis]));
        }
        return sigmasMm;
    }

    static List<Position> positionsOf(List<SessionStation> stations) {
        return stations.stream().map(SessionStation::position).toList();
    }
}
