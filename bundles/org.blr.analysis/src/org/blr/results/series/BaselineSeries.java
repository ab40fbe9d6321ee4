package org.blr.results.series;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Run;

/** The lengths of one baseline in order of time, each with its status. Indices count all of them, used or not. */
public final class BaselineSeries {
    private final Baseline baseline;
    private final String station1;
    private final String station2;
    private final LengthSeries lengths;
    private final double[] sessionEpochsMjd;
    private final PointStatus[] statuses;
    private final double[] postSeismicMm;

    /** @param postSeismicMm null if there is none */
    public BaselineSeries(
            Baseline baseline, double[] sessionEpochsMjd, PointStatus[] statuses, double[] postSeismicMm) {
        this(baseline, baseline.getSeries(), sessionEpochsMjd, statuses, postSeismicMm);
    }

    private BaselineSeries(
            Baseline baseline,
            LengthSeries lengths,
            double[] sessionEpochsMjd,
            PointStatus[] statuses,
            double[] postSeismicMm) {
        this.baseline = baseline;
        station1 = baseline.getStation1().getName();
        station2 = baseline.getStation2().getName();
        this.lengths = lengths;
        this.sessionEpochsMjd = sessionEpochsMjd;
        this.statuses = statuses;
        this.postSeismicMm = postSeismicMm;
    }

    /** A copy in which the used lengths that match get another status. */
    public BaselineSeries marking(IntPredicate which, PointStatus status) {
        PointStatus[] changed = statuses.clone();
        Arrays.setAll(changed, i -> isUsed(i) && which.test(i) ? status : statuses[i]);
        return Arrays.equals(changed, statuses)
                ? this
                : new BaselineSeries(baseline, lengths, sessionEpochsMjd, changed, postSeismicMm);
    }
    /** As it was before the search for outliers. */
    public BaselineSeries withOutliersUsed() {
        PointStatus[] changed = statuses.clone();
        Arrays.setAll(changed, i -> statuses[i] == PointStatus.OUTLIER ? PointStatus.USED : statuses[i]);
        return Arrays.equals(changed, statuses)
                ? this
                : new BaselineSeries(baseline, lengths, sessionEpochsMjd, changed, postSeismicMm);
    }

    /** A copy with other values for the same sessions. */
    public BaselineSeries with(IntToDoubleFunction lengthMm, IntToDoubleFunction sigmaMm) {
        LengthSeries changed = new LengthSeries(
                IntStream.range(0, size()).map(lengths::session).toArray(),
                IntStream.range(0, size()).mapToDouble(lengthMm).toArray(),
                IntStream.range(0, size()).mapToDouble(sigmaMm).toArray(),
                IntStream.range(0, size()).mapToObj(lengths::run).toArray(Run[]::new),
                IntStream.range(0, size()).map(lengths::line).toArray());
        return new BaselineSeries(baseline, changed, sessionEpochsMjd, statuses, postSeismicMm);
    }

    public String name() {
        return Studies.nameOf(baseline);
    }

    public String station1() {
        return station1;
    }

    public String station2() {
        return station2;
    }

    public Stream<String> ends() {
        return Stream.of(station1(), station2());
    }

    public boolean has(String station) {
        return station1().equals(station) || station2().equals(station);
    }

    /** The lengths as they were read. */
    public LengthSeries lengths() {
        return lengths;
    }

    public int size() {
        return statuses.length;
    }

    public PointStatus status(int index) {
        return statuses[index];
    }

    public boolean isUsed(int index) {
        return statuses[index] == PointStatus.USED;
    }

    public int[] used() {
        int[] used = new int[statuses.length];
        int count = 0;
        for (int i = 0; i < statuses.length; i++) {
            if (isUsed(i)) {
                used[count++] = i;
            }
        }
        return count == used.length ? used : Arrays.copyOf(used, count);
    }

    public int session(int index) {
        return lengths.session(index);
    }

    /** Empty if the session has no length of this baseline. */
    public OptionalInt indexOf(int session) {
        return SessionIndex.of(session, size(), this::session);
    }

    public double epochMjd(int index) {
        return sessionEpochsMjd[lengths.session(index)];
    }

    public boolean hasPostSeismic() {
        return postSeismicMm != null;
    }

    public double postSeismicMm(int index) {
        return postSeismicMm == null ? 0 : postSeismicMm[index];
    }

    /** The length less the post-seismic motion. */
    public double correctedMm(int index) {
        return lengths.lengthMm(index) - postSeismicMm(index);
    }

    public double sigmaMm(int index) {
        return lengths.sigmaMm(index);
    }

    public double weight(int index) {
        return 1 / (sigmaMm(index) * sigmaMm(index));
    }
}
