package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.RobustStart;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Median;
import org.blr.results.VerdictLimits;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Design;

/**
 * The stations' motions and errors, fitted with Student's weights so that blunders neither pull the motions nor widen the
 * errors. It predicts each position from the station's other sessions.
 */
public final class RobustPositions {
    private static final int MOST_ROUNDS = 20;
    private static final double SETTLED_CHANGE = 0.02;
    private static final double ROUGH_SHARE = 1e-5;

    /** A position is grossly off if its three squares pass Student's 99.5 % point, by the variances from medians. */
    private static final double GROSS_SQUARES = 50;

    /**
     * One gross blunder in eight positions would widen a station's errors without end. So where several make up more than this
     * share, their weights fall much faster than Student's.
     */
    private static final double MOST_GROSS = 0.1;

    /** Where a position nearly decides its own fit, its approximate redundancy is too small to divide by. */
    private static final double LEAST_REDUNDANCY = 0.02;

    /** With less, a position decides its own motion, as the first one after a break does. */
    private static final double LEAST_SHARE_OF_OTHERS = 1e-6;

    private static final int LEAST_FREEDOM = 2;

    /** Files round their positions, so no error counts as under 0.1 mm. */
    private static final double LEAST_MM2 = 0.01;

    /** The variance of Student's distribution over the square of its scale. */
    private static final double TAILS = VerdictLimits.STUDENT_FREEDOM / (VerdictLimits.STUDENT_FREEDOM - 2);

    /**
     * A change in one variance changes the other positions' weights, and so itself. For Student's distribution in three
     * directions, that multiplies the relative change by this.
     */
    private static final double FEEDBACK = (VerdictLimits.STUDENT_FREEDOM + 5) / (VerdictLimits.STUDENT_FREEDOM + 2);

    /**
     * One position less what the station's other sessions predict, before the session's translation and rotation are removed.
     *
     * @param mm east, north and up, like the next two
     * @param partials of a session's three translations and three rotations
     * @param trust multiplies its weight where it helps to place other stations
     * @param counts false if the position is excluded
     * @param sure false if the station has few sessions, or none near this one
     */
    public record Miss(
            String station,
            double[] mm,
            double[] variancesMm2,
            double[][] partials,
            double trust,
            boolean counts,
            boolean sure) {}

    private record Place(int station, int index) {}

    private final Stacking plain;
    private final List<Design> designs;
    private final double[][] motionsMm;
    private final double[][] redundancies;

    private final double[] startMm2;
    private final double[] squaresMm2;
    private final double[] redundancySums;
    private final List<MotionFit> fits;
    private final List<List<Place>> ofSessions;
    private Adjustment adjustment;
    private double[][] residualsMm;
    private double[] variancesMm2;

    /** @param positions aligned; the rounds start from them */
    public RobustPositions(AdjustedPositions positions) {
        plain = positions.stacking();
        Stack stack = plain.stack();
        designs = IntStream.range(0, stack.tracks().size())
                .mapToObj(station -> plain.adjustment().design(Stack.row(station, LocalAxis.EAST)))
                .toList();
        motionsMm =
                Stream.of(plain.variances().motionsMm()).map(double[]::clone).toArray(double[][]::new);
        redundancies =
                Stream.of(plain.variances().redundancies()).map(double[]::clone).toArray(double[][]::new);
        squaresMm2 = new double[stack.rows()];
        redundancySums = new double[stack.rows()];
        startFromMedians();
        startMm2 = variancesMm2.clone();
        Adjustment.Room room = new Adjustment.Room(stack);
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && change > SETTLED_CHANGE; round++) {
            adjust(room);
            change = estimateVariances();
        }
        fits = IntStream.range(0, stack.rows())
                .mapToObj(row -> adjustment.fit(row, motionsMm[row]))
                .toList();
        ofSessions = places();
    }

    /** The plain fit has aligned the sessions, but blunders have pulled its motions and widened its variances. */
    private void startFromMedians() {
        residualsMm = new double[plain.stack().rows()][];
        variancesMm2 = new double[residualsMm.length];
        for (int row = 0; row < residualsMm.length; row++) {
            Track track = plain.stack().trackOf(row);
            double[] own = RobustStart.residualsMm(
                    plain.adjustment().design(row),
                    track.epochsMjd(),
                    plain.variances().residualsMm()[row]);
            double[] squares = new double[own.length];
            for (int i = 0; i < own.length; i++) {
                squares[i] = track.weights()[i] * own[i] * own[i] / Math.max(LEAST_REDUNDANCY, redundancies[row][i]);
            }
            residualsMm[row] = own;
            variancesMm2[row] =
                    Math.max(LEAST_MM2, Median.SIGMAS_PER_MEDIAN * Median.SIGMAS_PER_MEDIAN * Median.of(squares));
        }
        // The median of a few residuals can be far too small.
        double[] typicalMm2 = Variances.typicalMm2(variancesMm2);
        Arrays.setAll(variancesMm2, row -> Math.max(variancesMm2[row], typicalMm2[row % LocalAxis.COUNT]));
    }

    private void adjust(Adjustment.Room room) {
        List<Track> tracks =
                IntStream.range(0, designs.size()).mapToObj(this::reweighted).toList();
        adjustment = new Adjustment(
                new Stack(tracks, plain.stack().sessions(), plain.stack().slots()),
                designs,
                FramePartials.RIGID,
                () -> plain.rules().progress().update("Looking for blunders", 0, 0));
        SessionFrames frames = adjustment.frames(variancesMm2);
        residualsMm = adjustment.solve(motionsMm, frames, variancesMm2, ROUGH_SHARE, room);
        adjustment.fillRedundancies(frames, redundancies);
    }

    /** A position's three directions share one of Student's weights. */
    private Track reweighted(int station) {
        Track track = plain.stack().tracks().get(station);
        double[] weights = new double[track.size()];
        double[] grossness = new double[track.size()];
        int gross = 0;
        for (int i = 0; i < track.size(); i++) {
            double squares = 0;
            for (int row = Stack.row(station, LocalAxis.EAST); row <= Stack.row(station, LocalAxis.UP); row++) {
                double squareMm2 = track.weights()[i]
                        * residualsMm[row][i]
                        * residualsMm[row][i]
                        / Math.max(LEAST_REDUNDANCY, redundancies[row][i]);
                squares += squareMm2 / variancesMm2[row];
                grossness[i] += squareMm2 / (GROSS_SQUARES * startMm2[row]);
            }
            gross += grossness[i] > 1 ? 1 : 0;
            weights[i] = track.weights()[i]
                    * (VerdictLimits.STUDENT_FREEDOM + LocalAxis.COUNT)
                    / (VerdictLimits.STUDENT_FREEDOM + squares);
        }
        for (int i = 0; gross > Math.max(1, MOST_GROSS * track.size()) && i < track.size(); i++) {
            weights[i] /= Math.pow(Math.max(1, grossness[i]), 3);
        }
        return track.withWeights(weights);
    }

    /** As in {@link Variances}, each gets one more residual of the typical size. Returns the largest relative change. */
    private double estimateVariances() {
        double[] typicalMm2 = Variances.typicalMm2(variancesMm2);
        double change = 0;
        for (int row = 0; row < variancesMm2.length; row++) {
            squaresMm2[row] = adjustment.stack().weightedSquares(residualsMm, row) + typicalMm2[row % LocalAxis.COUNT];
            redundancySums[row] = Variances.sum(redundancies[row]) + 1;
            double nextMm2 = Math.max(LEAST_MM2, squaresMm2[row] / redundancySums[row]);
            change = Math.max(change, Math.abs(nextMm2 / variancesMm2[row] - 1));
            variancesMm2[row] = nextMm2;
        }
        return change;
    }

    private List<List<Place>> places() {
        List<List<Place>> places = Stream.<List<Place>>generate(ArrayList::new)
                .limit(plain.stack().sessions())
                .toList();
        for (int station = 0; station < plain.members().size(); station++) {
            ScreenedPositions own = plain.members().get(station).positions();
            for (int i = 0; i < own.size(); i++) {
                if (AlignedPositions.isShown(own.status(i))) {
                    places.get(own.session(i)).add(new Place(station, i));
                }
            }
        }
        return places;
    }

    /** Of the stations whose other sessions can predict them, in order of name. */
    public List<Miss> in(int session) {
        List<Miss> misses = new ArrayList<>();
        ofSessions
                .get(session)
                .forEach(place -> miss(place.station, place.index).ifPresent(misses::add));
        return misses;
    }

    /** The session's positions as the fit has them: less motions that they have a part in, and with Student's weights. */
    public List<Miss> asFitted(int session) {
        List<Miss> misses = new ArrayList<>();
        for (Place place : ofSessions.get(session)) {
            Track track = plain.stack().tracks().get(place.station);
            int east = Stack.row(place.station, LocalAxis.EAST);
            int k = Arrays.binarySearch(plain.members().get(place.station).used(), place.index);
            if (k >= 0) {
                double[] mm = {residualsMm[east][k], residualsMm[east + 1][k], residualsMm[east + 2][k]};
                double[] ownMm2 = new double[LocalAxis.COUNT];
                double[][] partials = new double[LocalAxis.COUNT][];
                Arrays.setAll(ownMm2, axis -> variancesMm2[east + axis] / track.weights()[k]);
                Arrays.setAll(partials, axis -> adjustment.partials(east + axis));
                misses.add(new Miss(
                        track.station(),
                        mm,
                        ownMm2,
                        partials,
                        fits.get(east).weight(k) / track.weights()[k],
                        true,
                        track.size() > VerdictLimits.LEAST_SESSIONS));
            }
        }
        return misses;
    }

    private Optional<Miss> miss(int station, int index) {
        Stacking.Member member = plain.members().get(station);
        int east = Stack.row(station, LocalAxis.EAST);
        double mjd = member.all().epochsMjd()[index];
        int k = Arrays.binarySearch(member.used(), index);
        int own = k >= 0 ? 1 : 0;
        double weight = own == 1 ? fits.get(east).weight(k) : 0;
        double ofAll = fits.get(east).formalVarianceMm2(mjd);
        double shareOfOthers = 1 - weight * ofAll;
        if (shareOfOthers < LEAST_SHARE_OF_OTHERS || fits.get(east).degreesOfFreedom() - own < LEAST_FREEDOM) {
            return Optional.empty();
        }
        double ofMotion = ofAll / shareOfOthers;
        double ofPosition = 1 / member.all().weights()[index];
        Miss miss = new Miss(
                member.positions().station(),
                new double[LocalAxis.COUNT],
                new double[LocalAxis.COUNT],
                new double[LocalAxis.COUNT][],
                1,
                member.positions().isUsed(index),
                member.used().length - own >= VerdictLimits.LEAST_SESSIONS
                        && ofMotion < VerdictLimits.MOST_WIDENING * VerdictLimits.MOST_WIDENING * ofPosition);
        for (int axis = 0; axis < LocalAxis.COUNT; axis++) {
            int row = east + axis;
            // The position's own part in its motion and in its station's variance is taken back.
            double residualMm = own == 1 ? residualsMm[row][k] : 0;
            double withoutMm2 = (squaresMm2[row] - weight * residualMm * residualMm)
                    / (redundancySums[row] - (own == 1 ? redundancies[row][k] : 0));
            double othersMm2 =
                    variancesMm2[row] * Math.pow(Math.max(LEAST_MM2, withoutMm2) / variancesMm2[row], FEEDBACK);
            miss.mm[axis] = fits.get(row)
                            .trajectory()
                            .residualMm(mjd, member.all().offsetsMm()[axis][index])
                    + residualMm * weight * ofMotion;
            miss.variancesMm2[axis] = Math.max(LEAST_MM2, othersMm2) * (TAILS * ofPosition + ofMotion);
            if (!miss.sure) {
                // A few good sessions say little of a poor one, whose formal error is then the better guess.
                miss.variancesMm2[axis] = Math.max(
                        miss.variancesMm2[axis],
                        Math.pow(ScreenedPositions.formalMm(member.positions().positions(), index), 2)
                                / LocalAxis.COUNT);
            }
            miss.partials[axis] = adjustment.partials(row);
        }
        return Optional.of(miss);
    }
}
