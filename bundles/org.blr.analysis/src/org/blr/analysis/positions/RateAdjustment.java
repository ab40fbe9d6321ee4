package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.study.Study;
import org.blr.numerics.Median;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Fits a line to each station's position less a frame's, and the rates of a Helmert transformation to those lines. The
 * translation and rotation are the drift of the files' datum, and are taken out. The scale's drift stays in the rates.
 */
public final class RateAdjustment {
    /** A station helps to fix the rates if its series is this long, or half as long as is usual. */
    private static final double ENOUGH_DAYS = 2 * Epochs.DAYS_PER_YEAR;

    private static final int ENOUGH_SESSIONS = 10;

    /** White noise seldom passes for flicker noise that widens a rate's error by more than this. */
    private static final double CLEAR_FLICKER = 1.5;

    /**
     * One direction of one station's position less the frame's. Its level means nothing.
     *
     * @param fit to the sessions' values, which have no blunders
     * @param shownShare of the variance, which the sessions' alignment leaves
     * @param spreadMmPerYear by which the stations' velocities truly differ from the frame's, which leaves the datum in doubt
     */
    public record Departure(int[] sessions, MotionFit fit, double shownShare, double spreadMmPerYear) {
        /** With its error under white and flicker noise. */
        public Measured rateMmPerYear() {
            Measured rate = FlickerNoise.errorsOf(fit).rateMmPerYear();
            return new Measured(
                    rate.value(),
                    Math.hypot(
                            rate.sigma() / Math.sqrt(shownShare),
                            spreadMmPerYear * Math.sqrt(Math.max(0, 1 - shownShare))));
        }
    }

    private final Stacking stacking;
    private final Stack stack;
    private final double[] datumMmPerYear;
    private double[] spreadsMmPerYear;
    private Measured scaleDriftPpbPerYear = Measured.NONE;

    private RateAdjustment(Stacking stacking) {
        this.stacking = stacking;
        stack = stacking.stack();
        datumMmPerYear = new double[stack.rows()];
        spreadsMmPerYear = new double[stack.rows()];
    }

    /**
     * The stations get no rates if the table has none, or too few can fix them. Empty if too few positions are left.
     *
     * @param hasVelocity tells the stations that the frame moves. The others do not help to fix the rates.
     */
    public static Optional<RateAdjustment> of(
            Repeatabilities table, Reference frame, Predicate<String> hasVelocity, Progress progress) {
        // The frame has the post-seismic motion, but may not know of every break.
        Study breaks = Studies.empty();
        breaks.getBreaks().addAll(EcoreUtil.copyAll(table.decisions().getBreaks()));
        Differences.AtHome differences = Differences.of(table, frame, new StationEvents(table.solution(), breaks));
        return Optional.of(differences.stations())
                .filter(all -> table.linear())
                .flatMap(all -> StackedDifferences.of(table, all, true, progress))
                .map(stacked -> new RateAdjustment(stacked.stacking()))
                .filter(rates -> rates.fixDatum(hasVelocity))
                .or(() -> StackedDifferences.of(table, differences.stations(), false, progress)
                        .map(stacked -> new RateAdjustment(stacked.stacking())));
    }

    /** Returns false if too few stations can. */
    private boolean fixDatum(Predicate<String> hasVelocity) {
        double leastDays = Math.min(ENOUGH_DAYS, Median.of(stack.tracks(), RateAdjustment::days) / 2);
        double leastSessions = Math.min(ENOUGH_SESSIONS, Median.of(stack.tracks(), Track::size) / 2);
        double[] rates = new double[stack.rows()];
        double[] errors = new double[stack.rows()];
        for (int row = 0; row < rates.length; row++) {
            Track track = stack.trackOf(row);
            MotionFit fit = stacking.adjustment().fit(row, stacking.variances().motionsMm()[row]);
            double rate = fit.rateMmPerYear().value();
            boolean fixes = hasVelocity.test(track.station())
                    && days(track) >= leastDays
                    && track.size() >= leastSessions
                    && Double.isFinite(rate);
            rates[row] = fixes ? rate : 0;
            errors[row] = fixes
                    ? Math.sqrt(stacking.variances().ofRowsMm2()[row] * fit.formalRateVariance())
                    : Double.POSITIVE_INFINITY;
        }
        if (Arrays.stream(errors).filter(Double::isFinite).count() < LocalAxis.COUNT * Quorum.LEAST_STATIONS) {
            return false;
        }
        RobustSimilarity helmert = RobustSimilarity.of(stack, rates, errors, true);
        double driftPpb = helmert.scalePpb().value();
        for (int row = 0; row < rates.length; row++) {
            // A scale counts from the Earth's centre, where it moves the stations up and no other way.
            Position place = stack.trackOf(row).place();
            double scaleMm = 1e-6 * driftPpb * place.dot(place.localAxes()[row % LocalAxis.COUNT]);
            datumMmPerYear[row] = rates[row] - helmert.residualsMm()[row] - scaleMm;
        }
        spreadsMmPerYear = helmert.excessMm(errors);
        scaleDriftPpbPerYear = new Measured(driftPpb, driftSigma(helmert, errors));
        return true;
    }

    private static double days(Track track) {
        return track.epochsMjd()[track.size() - 1] - track.epochsMjd()[0];
    }

    /**
     * The stations show what each has of its own, and only the sessions' scales show what all share. Wander may be of
     * either kind, so it is not counted twice.
     */
    private double driftSigma(RobustSimilarity helmert, double[] errors) {
        List<SessionScale> scales =
                ScaleFit.beyond(stacking, stacking.variances().motionsMm());
        double[] epochsMjd = stack.sessionEpochsMjd();
        RateErrors ofSessions = FlickerNoise.errorsOf(MotionFit.withoutSteps(
                true,
                scales.stream().mapToDouble(scale -> epochsMjd[scale.session()]).toArray(),
                scales.stream().mapToDouble(scale -> scale.ppb().value()).toArray(),
                scales.stream()
                        .mapToDouble(scale -> Math.pow(scale.ppb().sigma(), -2))
                        .toArray()));
        double white = Math.max(helmert.scaleVariance(errors), Math.pow(ofSessions.whiteRateSigmaMmPerYear(), 2));
        // Few stations tell their spread poorly. Simulation chose half of their number as its degrees of freedom.
        double stations = Arrays.stream(errors).filter(Double::isFinite).count() / (double) LocalAxis.COUNT;
        double student = new TDistribution(stations / 2).inverseCumulativeProbability(0.975) / 1.96;
        double sigma = Math.sqrt(white + student * student * helmert.scaleVariance(spreadsMmPerYear));
        return ofSessions.widening() > CLEAR_FLICKER
                ? Math.max(sigma, ofSessions.rateMmPerYear().sigma())
                : sigma;
    }

    /** None if the stations have no rates. */
    public Measured scaleDriftPpbPerYear() {
        return scaleDriftPpbPerYear;
    }

    /** East, north and up, or nothing for a station that is not in the adjustment. */
    public List<Departure> departures(String station) {
        return IntStream.range(0, stack.rows())
                .filter(row -> stack.trackOf(row).station().equals(station))
                .mapToObj(this::departure)
                .toList();
    }

    private Departure departure(int row) {
        Track track = stack.trackOf(row);
        Variances variances = stacking.variances();
        double[] valuesMm = new double[track.size()];
        Arrays.setAll(
                valuesMm,
                i -> variances.motionsMm()[row][i]
                        + variances.residualsMm()[row][i]
                        - datumMmPerYear[row] * (track.epochsMjd()[i] - track.epochsMjd()[0]) / Epochs.DAYS_PER_YEAR);
        MotionFit fit = stacking.adjustment().fit(row, valuesMm);
        return new Departure(
                track.sessions(),
                fit,
                Variances.sum(variances.redundancies()[row]) / fit.degreesOfFreedom(),
                spreadsMmPerYear[row]);
    }
}
