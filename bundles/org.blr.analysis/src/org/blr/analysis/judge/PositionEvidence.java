package org.blr.analysis.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.judge.Misfit.Row;
import org.blr.analysis.positions.RobustPositions.Miss;
import org.blr.findings.LocalAxis;
import org.blr.fit.Baseline;
import org.blr.results.Blame;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/** The positions of one session against their predictions, with a translation and a rotation (Helmert) left free. */
final class PositionEvidence implements Evidence {
    /** Fewer stations fix no rotation. */
    static final int LEAST_STATIONS = 3;

    private static final int[] HELMERT = {0, 1, 2, 3, 4, 5};

    /** So weak that it holds nothing but a rotation about stations that lie in a line. */
    private static final double HELMERT_WEIGHT = 1e-12;

    /** Stations that place another this many times worse than its own error lie nearly in a line, as with twins. */
    private static final double WEAKEST = 50;

    private static final double MM_PER_PPB = Baseline.EARTH_RADIUS_KM * 1e-3;

    private static final double[] BLUNDER_MM = {
        VerdictLimits.BLUNDER_HORIZONTAL_MM, VerdictLimits.BLUNDER_HORIZONTAL_MM, VerdictLimits.BLUNDER_VERTICAL_MM
    };

    private final List<Miss> misses;
    private final double limit;
    private final Misfit datum;
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();
    private final Misfit misfit;

    PositionEvidence(List<Miss> misses) {
        this(misses, VerdictLimits.UNUSUAL_LOG_RATIO);
    }

    /** @param limit the log ratio over which the session is unusual */
    PositionEvidence(List<Miss> misses, double limit) {
        this.misses = misses;
        this.limit = limit;
        // A datum can lie hundreds of metres off, which would drown millimetres in the sums of squares.
        datum = misfitOf(misses.stream().map(miss -> rows(miss, miss.trust())).toList());
        misses.forEach(miss -> rows.put(miss.station(), aligned(miss, miss.trust())));
        misfit = misfitOf(rows.values());
    }

    private static Misfit misfitOf(Collection<List<Row>> ofStations) {
        List<Row> all = new ArrayList<>();
        ofStations.forEach(all::addAll);
        return new Misfit(all, HELMERT.length, HELMERT_WEIGHT);
    }

    private static List<Row> rows(Miss miss, double trust) {
        List<Row> rows = new ArrayList<>(LocalAxis.COUNT);
        for (int axis = 0; axis < LocalAxis.COUNT; axis++) {
            rows.add(new Row(miss.mm()[axis], miss.variancesMm2()[axis] / trust, HELMERT, miss.partials()[axis]));
        }
        return rows;
    }

    private List<Row> aligned(Miss miss, double trust) {
        List<Row> own = rows(miss, trust);
        own.replaceAll(row -> new Row(datum.residualMm(row), row.varianceMm2(), HELMERT, row.partials()));
        return own;
    }

    /** Without the stations that are named. Those whose errors are in doubt help only where the others are few. */
    static PositionEvidence ofTrusted(List<Miss> misses, Blame blame) {
        List<Miss> left = misses.stream()
                .filter(miss -> miss.counts() && !blame.named().contains(miss.station()))
                .toList();
        List<Miss> sure = left.stream().filter(Miss::sure).toList();
        return new PositionEvidence(sure.size() > LEAST_STATIONS ? sure : left);
    }

    static List<Miss> lessScale(List<Miss> misses, double ppb) {
        return misses.stream()
                .map(miss -> {
                    double[] mm = miss.mm().clone();
                    mm[LocalAxis.UP.ordinal()] -= ppb * MM_PER_PPB;
                    return new Miss(
                            miss.station(),
                            mm,
                            miss.variancesMm2(),
                            miss.partials(),
                            miss.trust(),
                            miss.counts(),
                            miss.sure());
                })
                .toList();
    }

    /** East, north and up of any station of the session, from where the others put it. Empty if those are too few. */
    Optional<List<Measured>> offsetMm(Miss miss) {
        List<Row> own = rows.get(miss.station());
        if (rows.size() - (own == null ? 0 : 1) < LEAST_STATIONS) {
            return Optional.empty();
        }
        Misfit others = own == null ? misfit : misfit.replacing(own, List.of());
        List<Measured> offsetMm = aligned(miss, 1).stream().map(others::against).toList();
        return IntStream.range(0, LocalAxis.COUNT)
                        .allMatch(axis -> offsetMm.get(axis).sigma() < WEAKEST * Math.sqrt(miss.variancesMm2()[axis]))
                ? Optional.of(offsetMm)
                : Optional.empty();
    }

    @Override
    public List<String> suspects() {
        return List.copyOf(rows.keySet());
    }

    @Override
    public int stations() {
        return rows.size();
    }

    @Override
    public double logRatioOf(String station, double times) {
        List<Row> own = rows.get(station);
        List<Row> widened = new ArrayList<>(LocalAxis.COUNT);
        for (int axis = 0; axis < LocalAxis.COUNT; axis++) {
            widened.add(own.get(axis).widened(Math.pow(times * BLUNDER_MM[axis], 2)));
        }
        return misfit.replacing(own, widened).logLikelihood() - misfit.logLikelihood();
    }

    @Override
    public double logRatioOfLengths() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public Measured scalePpb() {
        return misfit.fit(
                rows.values().stream()
                        .map(own -> own.get(LocalAxis.UP.ordinal()))
                        .toList(),
                row -> MM_PER_PPB);
    }

    @Override
    public double chiSquare() {
        return misfit.chiSquare();
    }

    @Override
    public int degreesOfFreedom() {
        return LocalAxis.COUNT * rows.size() - HELMERT.length;
    }

    @Override
    public boolean isUnusual(double logRatio) {
        return logRatio > limit;
    }

    @Override
    public Optional<Evidence> without(String station) {
        return rows.size() > LEAST_STATIONS
                ? Optional.of(new PositionEvidence(
                        misses.stream()
                                .filter(miss -> !miss.station().equals(station))
                                .toList(),
                        limit))
                : Optional.empty();
    }
}
