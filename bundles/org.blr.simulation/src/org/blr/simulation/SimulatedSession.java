package org.blr.simulation;

import java.util.List;
import org.blr.base.Position;

/** The estimated positions of one simulated session. */
public record SimulatedSession(String name, double epochMjd, List<Observed> stations) {
    /**
     * @param axes east, north and up
     * @param formalMm the formal errors along them
     */
    public record Observed(String name, Position apriori, Position position, Position[] axes, double[] formalMm) {
        /** Between two directions, in the covariance (power 2) or its inverse (power -2). */
        double product(Position first, Position second, int power) {
            double sum = 0;
            for (int axis = 0; axis < axes.length; axis++) {
                double square = formalMm[axis] * formalMm[axis];
                sum += axes[axis].dot(first) * axes[axis].dot(second) * (power > 0 ? square : 1 / square);
            }
            return sum;
        }

        public double sigmaMm(Position direction) {
            return Math.sqrt(product(direction, direction, 2));
        }
    }

    public interface LengthConsumer {
        void accept(String station1, String station2, double lengthMm, double sigmaMm);
    }

    /** The geocentric X, Y and Z directions. */
    public static final List<Position> AXES =
            List.of(new Position(1, 0, 0), new Position(0, 1, 0), new Position(0, 0, 1));

    public void forEachLength(LengthConsumer consumer) {
        for (int i = 0; i < stations.size(); i++) {
            for (Observed to : stations.subList(i + 1, stations.size())) {
                Observed from = stations.get(i);
                Position vector = to.position().minus(from.position());
                Position unit = vector.unit();
                consumer.accept(
                        from.name(),
                        to.name(),
                        1000 * vector.normM(),
                        Math.sqrt(from.product(unit, unit, 2) + to.product(unit, unit, 2)));
            }
        }
    }
}
