package org.blr.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;

/**
 * How a simulated station moves and errs.
 *
 * @param horizontalMm the error of east, and of north
 * @param velocityMmPerYear east, north and up, as are the annual amplitudes
 */
public record StationTruth(
        String name,
        Position position,
        double horizontalMm,
        double verticalMm,
        double[] velocityMmPerYear,
        double[] annualMm,
        List<Jump> jumps) {
    /** @param sizeMm east, north and up */
    public record Jump(double epochMjd, double[] sizeMm) {}

    /** A station that stands still. */
    public static StationTruth of(String name, Position position, double horizontalMm, double verticalMm) {
        return new StationTruth(name, position, horizontalMm, verticalMm, new double[3], new double[3], List.of());
    }

    public StationTruth withErrors(double newHorizontalMm, double newVerticalMm) {
        return new StationTruth(name, position, newHorizontalMm, newVerticalMm, velocityMmPerYear, annualMm, jumps);
    }

    public StationTruth withVelocity(double[] mmPerYear) {
        return new StationTruth(name, position, horizontalMm, verticalMm, mmPerYear, annualMm, jumps);
    }

    public StationTruth withAnnual(double[] amplitudesMm) {
        return new StationTruth(name, position, horizontalMm, verticalMm, velocityMmPerYear, amplitudesMm, jumps);
    }

    public StationTruth withJump(Jump jump) {
        return new StationTruth(
                name,
                position,
                horizontalMm,
                verticalMm,
                velocityMmPerYear,
                annualMm,
                Stream.concat(jumps.stream(), Stream.of(jump)).toList());
    }

    double errorMm(int axis) {
        return axis == 2 ? verticalMm : horizontalMm;
    }

    double motionMm(int axis, double mjd, double startMjd) {
        double sumMm = velocityMmPerYear[axis] * (mjd - startMjd) / Epochs.DAYS_PER_YEAR
                + annualMm[axis] * Math.cos(2 * Math.PI * (Epochs.decimalYear(mjd) % 1));
        for (Jump jump : jumps) {
            sumMm += mjd >= jump.epochMjd() ? jump.sizeMm()[axis] : 0;
        }
        return sumMm;
    }
}
