package org.blr.analysis.faults;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.fits.AnswerFit;
import org.blr.analysis.judge.BlunderSearch;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.base.Progress;
import org.blr.fit.result.Fit;
import org.blr.numerics.Median;
import org.blr.results.Blunders;
import org.blr.results.Diagnosis;
import org.blr.results.KeyValues;
import org.blr.results.SolutionFindings;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Repeatabilities;

/** Makes the answer again without the blunders, and tells why a station stands out. */
public final class Diagnosing {
    /** Blunders matter if they change σh or σv, or the curve of a model without those, by more than this share. */
    private static final double MATTERS = 0.1;

    /** They are a station's cause if no more than this share of its variance is left without them. */
    private static final double LEFT_BY_BLUNDERS = 0.5;

    private Diagnosing() {}

    /** The stations model without the blunders, where no positions can spare it. It is slow, so it is begun early. */
    public static Optional<Fit> ownErrorsWithout(BlunderSearch search, Repeatabilities table, Analyzer analyzer) {
        return search.table() == table || search.positions().isPresent()
                ? Optional.empty()
                : StationAssessment.ownErrors(search.table(), analyzer.start(search.table(), false));
    }

    /** @param ownWithout from {@link #ownErrorsWithout} */
    public static Diagnosis of(
            SolutionFindings found,
            Optional<AnswerFit> answer,
            Optional<Fit> ownWithout,
            Analyzer analyzer,
            Progress progress) {
        StationFindings stations = found.stationFindings();
        Blunders blunders = found.blunders();
        if (blunders.lengths() == 0) {
            return new Diagnosis(
                    causes(found, stations.ranks(), found.table(), stations.positions()),
                    stations.ranks(),
                    Optional.empty());
        }
        Repeatabilities table = blunders.without();
        Optional<PositionAnalysis> positions = stations.positions()
                .flatMap(own -> own.isAligned()
                        ? blunders.positionsWithout()
                        : AdjustedPositions.findings(table, progress).analysis());
        List<StationRank> ranks = ranks(table, ownWithout, analyzer.start(table, false), positions, stations.ranks());
        Optional<StationRank> worst = ranks.stream().findFirst().filter(StationRank::standsOut);
        Optional<Fit> after = answer.flatMap(before -> before.again(table));
        boolean matter = after.map(fit -> differ(answer.orElseThrow(), fit)).orElse(answer.isPresent())
                || !worst.map(StationRank::station).equals(found.worstStation());
        return new Diagnosis(
                causes(found, ranks, table, positions),
                ranks,
                matter ? Optional.of(new Diagnosis.WithoutBlunders(after, worst)) : Optional.empty());
    }

    /** The ranks, the table and the positions are those without the blunders. */
    private static SequencedMap<String, Diagnosis.Cause> causes(
            SolutionFindings found,
            List<StationRank> ranks,
            Repeatabilities table,
            Optional<PositionAnalysis> positions) {
        SequencedMap<String, Diagnosis.Cause> causes = new LinkedHashMap<>();
        for (StationRank station : found.stationFindings().standingOut()) {
            Optional<StationRank> cleaned = ranks.stream()
                    .filter(rank -> rank.station().equals(station.station()) && rank.standsOut())
                    .findFirst();
            boolean step = hasStep(station, found)
                    || cleaned.filter(rank -> hasStep(rank, found)).isPresent();
            Diagnosis.Cause other = cleaned.filter(
                            rank -> Math.pow(rank.errorMm() / station.errorMm(), 2) > LEFT_BY_BLUNDERS)
                    .map(rank -> cause(rank, table, positions))
                    .orElse(Diagnosis.Cause.BLUNDERS);
            causes.put(station.station(), step ? Diagnosis.Cause.STEP : other);
        }
        return Collections.unmodifiableSequencedMap(causes);
    }

    /** A step adds a scatter of at most half its size, so one that is smaller than the error is not its cause. */
    private static boolean hasStep(StationRank rank, SolutionFindings found) {
        return found.breakFindings().of(rank.station()).stream()
                .anyMatch(suggested -> Math.abs(suggested.dated().sizeMm().value()) >= rank.errorMm());
    }

    /** The stations model is slow, and is spared where positions rank every station. */
    private static List<StationRank> ranks(
            Repeatabilities table,
            Optional<Fit> own,
            Analyzer.Run fits,
            Optional<PositionAnalysis> positions,
            List<StationRank> before) {
        List<PositionErrors> errors = positions.map(PositionAnalysis::errors).orElse(List.of());
        List<StationRank> ofPositions = StationRanking.of(List.of(), errors);
        if (ofPositions.size() == before.size() && before.stream().allMatch(StationRank::fromPositions)) {
            return ofPositions;
        }
        return StationRanking.of(
                own.or(() -> StationAssessment.ownErrors(table, fits))
                        .or(() -> fits.standardFit(Analyzer.DEFAULT_MODEL, false))
                        .map(StationSharing::of)
                        .orElse(List.of()),
                errors);
    }

    private static boolean differ(AnswerFit before, Fit after) {
        DoubleStream ratios = KeyValues.hasErrors(after)
                ? KeyValues.ERRORS.stream().mapToDouble(key -> before.ratio(after, key))
                : DoubleStream.of(before.curveRatio(after));
        return ratios.anyMatch(ratio -> Math.abs(ratio - 1) > MATTERS);
    }

    /** Weak sessions are the cause if its error over its formal error would not stand out from the network's. */
    private static Diagnosis.Cause cause(
            StationRank worst, Repeatabilities table, Optional<PositionAnalysis> positions) {
        double excess = worst.fromPositions()
                ? excessOfPositions(worst.station(), positions.orElseThrow())
                : excessOfLengths(worst.station(), table);
        return excess <= StationRank.STANDS_OUT ? Diagnosis.Cause.WEAK_SESSIONS : Diagnosis.Cause.NOISE;
    }

    /** NaN for a station that was held fixed, and so has no formal error. */
    private static double excessOfPositions(String station, PositionAnalysis positions) {
        Map<String, Double> ratios = new HashMap<>();
        for (AlignedPositions aligned : positions.aligned()) {
            ScreenedPositions own = aligned.positions();
            double[] formalMm = IntStream.range(0, own.size())
                    .filter(aligned::isAdjusted)
                    .mapToDouble(i -> ScreenedPositions.formalMm(own.positions(), i))
                    .filter(mm -> mm > 0)
                    .toArray();
            if (formalMm.length > 0) {
                ratios.put(
                        own.station(),
                        positions.errorsOf(own.station()).orElseThrow().total().valueMm() / Median.of(formalMm));
            }
        }
        return ratios.containsKey(station)
                ? ratios.get(station) / Median.of(ratios.values(), Double::doubleValue)
                : Double.NaN;
    }

    /** The NRMS of its baselines against that of the others. Its partners have half of their formal variance. */
    private static double excessOfLengths(String station, Repeatabilities table) {
        Map<Boolean, Double> squares = table.rows().stream()
                .filter(row -> row.scatter().nrms() > 0)
                .collect(Collectors.groupingBy(
                        row -> station.equals(row.station1()) || station.equals(row.station2()),
                        Collectors.averagingDouble(row -> Math.pow(row.scatter().nrms(), 2))));
        return Math.sqrt(
                Math.max(0, 2 * squares.getOrDefault(true, Double.NaN) / squares.getOrDefault(false, Double.NaN) - 1));
    }
}
