package org.blr.analysis.faults;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Observations;
import org.blr.numerics.ChiSquare;
import org.blr.results.StationErrors;
import org.blr.results.StationShare;
import org.blr.results.positions.Sigma;

/** Splits the scatter of each baseline between its two stations. */
final class StationSharing {

    /** A baseline with fewer degrees of freedom may be quiet by luck. */
    private static final int WELL_OBSERVED = 10;

    /** The most that a station can add, and the upper end of the interval of that. */
    private record Cap(double mm2, double highMm2) {
        static final Cap NONE = new Cap(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        double limited(double valueMm2) {
            return valueMm2 > highMm2 ? mm2 : valueMm2;
        }
    }

    private static final class Sums {
        private Cap cap = Cap.NONE;
        private int baselines;
        private double ownMm2;
        private double partnersMm2;
        private double partnersByFreedomMm2;
        private double freedom;
        private double mostFreedom;

        void add(double own, double partner, double degreesOfFreedom) {
            baselines++;
            ownMm2 += own;
            partnersMm2 += partner;
            partnersByFreedomMm2 += partner * degreesOfFreedom;
            freedom += degreesOfFreedom;
            mostFreedom = Math.max(mostFreedom, degreesOfFreedom);
        }

        double meanMm2() {
            return cap.limited(Math.max(0, ownMm2 / baselines));
        }

        /**
         * The mean of a session's lengths has the station's own error, and a part of its partners'.
         *
         * @param slackMm2 how far its variance could be moved with no change to the fit
         */
        StationShare toShare(String station, Optional<Interval> slackMm2) {
            double own = meanMm2();
            Interval slack = slackMm2.orElse(new Interval(0, 0));
            double partners = partnersMm2 / baselines;
            double noise = partners * mostFreedom / freedom;
            Interval seen = Sigma.of(own + noise, mostFreedom).interval();
            Interval interval = new Interval(
                    Math.sqrt(Math.max(0, seen.low() * seen.low() - noise + slack.low())),
                    Math.sqrt(Math.min(cap.highMm2, seen.high() * seen.high() - noise + slack.high())));
            // A poor partner in a few sessions must not pass for the usual one.
            double usualPartnerMm = Math.sqrt(freedom > 0 ? partnersByFreedomMm2 / freedom : partners);
            return new StationShare(
                    station, baselines, Math.sqrt(own), interval, slackMm2.isEmpty(), usualPartnerMm, mostFreedom);
        }
    }

    private StationSharing() {}

    /**
     * In order of name.
     *
     * @param fit of the stations model; or of a curve, and then the other end is taken to add half of that
     */
    static List<StationShare> of(Fit fit) {
        Observations data = fit.data();
        List<Sums> sums = Stream.generate(Sums::new).limit(data.sites().size()).toList();
        boolean ownErrors = fit.model().id().equals(StationErrors.MODEL);
        int[] rows = sums.isEmpty() ? new int[0] : data.usableRows(fit.quantity());
        NetworkSides sides = new NetworkSides(
                sums.size(),
                Arrays.stream(rows).mapToObj(row -> data.baselines()[row]).toList());
        cap(sums, fit, rows, ownErrors);
        for (int row : rows) {
            Baseline baseline = data.baselines()[row];
            int[] ends = {baseline.station1(), baseline.station2()};
            for (int end = 0; end < ends.length; end++) {
                double partner = ownErrors
                        ? partMm2(fit, ends[1 - end], baseline)
                        : sums.get(ends[1 - end]).cap.limited(Math.pow(fit.expectedMm(row), 2) / 2);
                double own = ownErrors
                        ? partMm2(fit, ends[end], baseline)
                        : Math.pow(data.observedMm(fit.quantity(), row), 2) - partner;
                sums.get(ends[end])
                        .add(own, partner, fit.quantity() == Quantity.FORMAL ? 0 : data.degreesOfFreedom()[row]);
            }
        }
        int[] stations = IntStream.range(0, sums.size())
                .filter(i -> sums.get(i).baselines > 0)
                .toArray();
        // A side can give up no more than its quietest station has.
        Map<Integer, Double> leastMm2 = new HashMap<>();
        Arrays.stream(stations)
                .forEach(i -> leastMm2.merge(sides.side(i), sums.get(i).meanMm2(), Math::min));
        return Arrays.stream(stations)
                .mapToObj(i -> sums.get(i)
                        .toShare(
                                data.sites().get(i).name(),
                                sides.hasTwoSides(i)
                                        ? Optional.of(new Interval(
                                                -leastMm2.get(sides.side(i)), leastMm2.get(sides.otherSide(i))))
                                        : Optional.empty()))
                .toList();
    }

    /**
     * A station adds no more than the WRMS of its quietest baseline, scaled to the others: a short baseline does not see
     * its vertical.
     *
     * @param ownErrors whether a station's horizontal error may exceed its vertical, which a long baseline hides
     */
    private static void cap(List<Sums> sums, Fit fit, int[] rows, boolean ownErrors) {
        Observations data = fit.data();
        Map<Double, Double> highFactors = new HashMap<>();
        List<DoubleSummaryStatistics> verticals =
                Stream.generate(DoubleSummaryStatistics::new).limit(sums.size()).toList();
        for (int row : rows) {
            Baseline baseline = data.baselines()[row];
            verticals.get(baseline.station1()).accept(baseline.verticalShare());
            verticals.get(baseline.station2()).accept(baseline.verticalShare());
        }
        for (int row : rows) {
            Baseline baseline = data.baselines()[row];
            double freedom = data.degreesOfFreedom()[row];
            if (fit.quantity() == Quantity.WRMS && freedom >= WELL_OBSERVED) {
                for (int station : new int[] {baseline.station1(), baseline.station2()}) {
                    double mean = verticals.get(station).getAverage();
                    double own = baseline.verticalShare();
                    double mm2 = Math.pow(data.wrmsMm()[row], 2)
                            * Math.max(mean / own, ownErrors ? (1 - mean) / (1 - own) : 1);
                    double highMm2 = mm2
                            * Math.pow(
                                    highFactors.computeIfAbsent(
                                            freedom,
                                            key -> ChiSquare.sigmaFactors(key).high()),
                                    2);
                    if (highMm2 < sums.get(station).cap.highMm2) {
                        sums.get(station).cap = new Cap(mm2, highMm2);
                    }
                }
            }
        }
    }

    private static double partMm2(Fit fit, int station, Baseline baseline) {
        double vertical = baseline.verticalShare();
        return Math.pow(fit.parameters()[2 * station], 2) * (1 - vertical)
                + Math.pow(fit.parameters()[2 * station + 1], 2) * vertical;
    }
}
