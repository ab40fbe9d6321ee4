package org.blr.analysis.judge;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.judge.Misfit.Row;
import org.blr.fit.Baseline;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/**
 * The lengths of a session that has no positions, with each explanation projected on the baselines. A length tells how
 * much of a height it holds, but not its azimuth. So the lengths' correlations are only roughly known, and a session is
 * unusual only if a length is an outlier of its own baseline. The likelihoods then choose the explanation.
 */
final class LengthEvidence implements Evidence {
    /** Heights are about this many times as noisy as the horizontal. */
    private static final double HEIGHT_NOISE = 3;

    /** Of a length's variance, no more than this is taken to be shared with the other baselines of its ends. */
    private static final double MOST_SHARED = 0.85;

    /** Nor less than this: short baselines share horizontal errors. */
    private static final double LEAST_SHARED = 0.4;

    private final List<OfLength> lengths;
    private final List<String> stations;
    private final List<Row> rows;
    private final Misfit misfit;

    private LengthEvidence(List<OfLength> lengths) {
        this.lengths = lengths;
        stations = ends(lengths.stream());
        rows = lengths.stream().map(this::row).toList();
        misfit = new Misfit(rows, stations.size(), 1);
    }

    private static List<String> ends(Stream<OfLength> lengths) {
        return lengths.flatMap(length -> Stream.of(length.station1(), length.station2()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Each station has one unknown, for the error that all its lengths share. */
    private Row row(OfLength length) {
        Measured mm = length.residualMm().orElseThrow();
        double vertical = Math.pow(HEIGHT_NOISE * perHeight(length), 2);
        double shared = Math.clamp(vertical / (vertical + perHorizontalSquared(length)), LEAST_SHARED, MOST_SHARED);
        double ofEndMm = mm.sigma() * Math.sqrt(shared / 2);
        int[] ends = Stream.of(length.station1(), length.station2())
                .mapToInt(station -> Collections.binarySearch(stations, station))
                .sorted()
                .toArray();
        return new Row(mm.value(), (1 - shared) * mm.sigma() * mm.sigma(), ends, new double[] {ofEndMm, ofEndMm});
    }

    /** How much a length grows if one end rises. */
    private static double perHeight(OfLength length) {
        return Math.min(1, length.lengthKm() / (2 * Baseline.EARTH_RADIUS_KM));
    }

    private static double perHorizontalSquared(OfLength length) {
        return 1 - perHeight(length) * perHeight(length);
    }

    private static boolean isOff(OfLength length) {
        return length.standing() == Standing.STANDS_OUT;
    }

    @Override
    public List<String> suspects() {
        return ends(lengths.stream().filter(LengthEvidence::isOff));
    }

    @Override
    public int stations() {
        return stations.size();
    }

    /** A horizontal offset has an unknown part in each length, so a height alone is tried too. */
    @Override
    public double logRatioOf(String station, double times) {
        int[] own = IntStream.range(0, rows.size())
                .filter(i -> lengths.get(i).has(station))
                .toArray();
        double horizontalMm2 = Math.pow(times * VerdictLimits.BLUNDER_HORIZONTAL_MM, 2);
        double heightMm = times * VerdictLimits.BLUNDER_VERTICAL_MM;
        List<Row> usual = IntStream.of(own).mapToObj(rows::get).toList();
        List<Row> widened = IntStream.of(own)
                .mapToObj(i -> rows.get(i).widened(horizontalMm2 * perHorizontalSquared(lengths.get(i))))
                .toList();
        Misfit moved = misfit.replacing(usual, widened);
        IntToDoubleFunction height = k -> perHeight(lengths.get(own[k]));
        return Math.max(
                Misfit.logRatio(misfit.fit(usual, height), heightMm),
                moved.logLikelihood() - misfit.logLikelihood() + Misfit.logRatio(moved.fit(widened, height), heightMm));
    }

    /** Each length after the first must earn the limit by itself. */
    @Override
    public double logRatioOfLengths() {
        List<Row> off = IntStream.range(0, rows.size())
                .filter(i -> isOff(lengths.get(i)))
                .mapToObj(rows::get)
                .toList();
        List<Row> widened = off.stream()
                .map(row -> row.widened(Math.pow(Math.max(VerdictLimits.BLUNDER_VERTICAL_MM, Math.abs(row.mm())), 2)))
                .toList();
        return misfit.replacing(off, widened).logLikelihood()
                - misfit.logLikelihood()
                - VerdictLimits.UNUSUAL_LOG_RATIO * (off.size() - 1);
    }

    @Override
    public Measured scalePpb() {
        return misfit.fit(rows, i -> lengths.get(i).lengthKm() * 1e-3);
    }

    @Override
    public double chiSquare() {
        return misfit.chiSquare();
    }

    @Override
    public int degreesOfFreedom() {
        return rows.size();
    }

    @Override
    public boolean isUnusual(double logRatio) {
        return true;
    }

    @Override
    public Optional<Evidence> without(String station) {
        return of(lengths.stream().filter(length -> !length.has(station)).toList());
    }

    /** Empty unless a length is off. */
    static Optional<Evidence> of(List<OfLength> lengths) {
        List<OfLength> tested = lengths.stream()
                .filter(length -> length.isUsable() && length.residualMm().isPresent())
                .filter(length -> isOff(length)
                        || length.residualMm().orElseThrow().significance() < VerdictLimits.BLUNDER_ERRORS)
                .toList();
        return tested.stream().anyMatch(LengthEvidence::isOff)
                ? Optional.of(new LengthEvidence(tested))
                : Optional.empty();
    }
}
