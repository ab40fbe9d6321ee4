package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.analysis.series.MotionFit;
import org.blr.findings.LocalAxis;
import org.blr.results.series.Design;

/**
 * Splits positions into each station's motion, each session's frame, and residuals. It alternates between sessions and
 * stations, so a step is linear in the positions. Conjugate gradients keep the steps few where networks are tied loosely.
 */
final class Adjustment {
    /** Done once a step could lower χ² by no more than this share, or by less than matters at all. */
    private static final double SETTLED_SHARE = 1e-9;

    private static final double SETTLED_CHI_SQUARE = 1e-10;
    private static final int MOST_STEPS = 500;

    /** The fields that {@link #solve} works in. Rounds share them, since new ones would double an archive's memory. */
    record Room(double[][] residuals, double[][] direction, double[][] effect) {
        Room(Stack stack) {
            this(stack.newField(), stack.newField(), stack.newField());
        }
    }

    private final Stack stack;
    private final double[][] partials;
    private final List<MotionFit> fits = new ArrayList<>();
    private final double[][] motionLeverages;
    private final Optional<NetSeasonalMotion> netSeasonal;
    private final Runnable checkpoint;

    /**
     * @param designs of each station's motion
     * @param frameParameters how many of {@link FramePartials} each session has
     */
    Adjustment(Stack stack, List<Design> designs, int frameParameters, Runnable checkpoint) {
        this.stack = stack;
        this.checkpoint = checkpoint;
        partials = FramePartials.of(stack, frameParameters);
        netSeasonal = NetSeasonalMotion.of(stack, partials, designs);
        motionLeverages = new double[designs.size()][];
        for (int station = 0; station < designs.size(); station++) {
            Track track = stack.tracks().get(station);
            MotionFit fit =
                    MotionFit.of(designs.get(station), track.epochsMjd(), track.offsetsMm()[0], track.weights());
            fits.add(fit);
            motionLeverages[station] = fit.leverages();
        }
    }

    Stack stack() {
        return stack;
    }

    int frameParameters() {
        return partials[0].length;
    }

    /** How far a row moves for a unit of each parameter of a frame. */
    double[] partials(int row) {
        return partials[row];
    }

    Design design(int row) {
        return fits.get(row / LocalAxis.COUNT).design();
    }

    SessionFrames frames(double[] variancesMm2) {
        return new SessionFrames(stack, partials, variancesMm2);
    }

    /** The motion of the row's station, fitted to these values. */
    MotionFit fit(int row, double[] valuesMm) {
        return fits.get(row / LocalAxis.COUNT).withValues(valuesMm);
    }

    /** The positions of the row's station, less the parameters of its motion. */
    int degreesOfFreedom(int row) {
        return fits.get(row / LocalAxis.COUNT).degreesOfFreedom();
    }

    /** Fills a field with the share of each value's error that shows in its residual. */
    void fillRedundancies(SessionFrames frames, double[][] field) {
        frames.leverages(field);
        for (int row = 0; row < field.length; row++) {
            double[] shares = field[row];
            double[] inMotion = motionLeverages[row / LocalAxis.COUNT];
            for (int i = 0; i < shares.length; i++) {
                shares[i] = inMotion[i] < 1 ? (1 - shares[i]) * (1 - inMotion[i]) : 0;
            }
        }
    }

    /** Each station's motion, fitted to the field as it stands. */
    double[][] motionsIn(double[][] field) {
        return motionsIn(field, stack.newField());
    }

    /** Likewise, but in place. */
    double[][] refitted(double[][] field) {
        for (int row = 0; row < field.length; row++) {
            fits.get(row / LocalAxis.COUNT).fillFitted(field[row].clone(), field[row]);
        }
        return field;
    }

    private double[][] motionsIn(double[][] field, double[][] motions) {
        for (int row = 0; row < field.length; row++) {
            fits.get(row / LocalAxis.COUNT).fillFitted(field[row], motions[row]);
        }
        return motions;
    }

    /**
     * Improves the motions until they fit best. What they share with the frames, such as a drift of the whole network,
     * stays as it was.
     *
     * @param motionsMm a field, which is changed
     * @return the residuals
     */
    double[][] solve(double[][] motionsMm, SessionFrames frames, double[] variancesMm2) {
        return solve(motionsMm, frames, variancesMm2, SETTLED_SHARE, new Room(stack));
    }

    /**
     * @param share of χ² that is too little to take another step for, if that is more than usual
     * @return the room's residuals
     */
    double[][] solve(double[][] motionsMm, SessionFrames frames, double[] variancesMm2, double share, Room room) {
        double[][] residuals = stack.offsetsLess(motionsMm, room.residuals);
        frames.align(residuals, residuals);
        double[][] direction = room.direction;
        double[][] effect = room.effect;
        double chiSquare = stack.chiSquare(residuals, variancesMm2);
        double gainBefore = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            checkpoint.run();
            double[][] descent = motionsIn(residuals, effect);
            netSeasonal.ifPresent(net -> net.removeFrom(descent, variancesMm2));
            double gain = stack.chiSquare(descent, variancesMm2);
            if (gain <= Math.max(Math.max(share, SETTLED_SHARE) * chiSquare, SETTLED_CHI_SQUARE)) {
                break;
            }
            Stack.add(descent, gain / gainBefore, direction);
            effect = direction;
            direction = descent;
            gainBefore = gain;
            frames.align(direction, effect);
            double length = gain / stack.chiSquare(effect, variancesMm2);
            Stack.add(motionsMm, length, direction);
            Stack.add(residuals, -length, effect);
            chiSquare = stack.chiSquare(residuals, variancesMm2);
        }
        return residuals;
    }
}
