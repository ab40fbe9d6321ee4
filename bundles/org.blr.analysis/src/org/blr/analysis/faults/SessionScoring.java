package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.numerics.ChiSquare;
import org.blr.numerics.Median;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.SessionFindings;
import org.blr.results.SessionScore;
import org.blr.results.StationRank;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Scores each session by its residuals, and finds the one that stands out. */
public final class SessionScoring {

    /** Above this score, the station behind it is looked for. */
    private static final double SUSPICIOUS = 1.8;

    /** A station explains a session if the mean square falls to this share without it. */
    private static final double EXPLAINED = 0.4;

    /** The chance that noise alone gives any of the sessions a score whose lower end is above the truth. */
    private static final double FALSE_ALARM = 0.05;

    /** @param square of its residual over the scatter that it should have */
    private record Length(BaselineSeries series, double square) {}

    private final Repeatabilities table;
    private final BlunderReview review;
    private final int[] used;
    private final int[] outliers;
    private final int[] scored;
    private final double[] squares;
    private final Map<Integer, Double> lowFactors = new HashMap<>();

    private SessionScoring(Repeatabilities table, BlunderReview review) {
        this.table = table;
        this.review = review;
        int sessions = table.solution().getSessions().size();
        used = new int[sessions];
        outliers = new int[sessions];
        scored = new int[sessions];
        squares = new double[sessions];
        table.motions().map(Motion::series).forEach(series -> {
            for (int i : series.used()) {
                used[series.session(i)]++;
            }
        });
        for (BaselineSeries series : table.series()) {
            for (int i = 0; i < series.size(); i++) {
                outliers[series.session(i)] += series.status(i) == PointStatus.OUTLIER ? 1 : 0;
            }
        }
        forEachLength(session -> true, (length, session) -> {
            scored[session]++;
            squares[session] += length.square;
        });
    }

    public static SessionFindings of(Repeatabilities table, BlunderReview review, Blunders blunders) {
        return new SessionScoring(table, review).findings(blunders);
    }

    /** A length is set against the motion and the scatter that its baseline has without the blunders. */
    private void forEachLength(IntPredicate ofSession, ObjIntConsumer<Length> visitor) {
        table.motionsWithScatter().forEach(motion -> {
            BaselineSeries series = motion.series();
            Motion clean = review.motionWithout(series).orElse(motion);
            for (int i : series.used()) {
                if (ofSession.test(series.session(i))) {
                    double residual =
                            clean.series().isUsed(i) ? clean.studentisedResidual(i) : clean.normalisedResidual(i);
                    visitor.accept(new Length(series, residual * residual), series.session(i));
                }
            }
        });
    }

    private double rms(int session) {
        return Math.sqrt(squares[session] / scored[session]);
    }

    private SessionFindings findings(Blunders blunders) {
        Map<Integer, List<String>> blundering = blunders.counting().stream()
                .filter(Blunder::isStation)
                .collect(Collectors.groupingBy(
                        Blunder::session, Collectors.mapping(Blunder::name, Collectors.toList())));
        BitSet suspicious = new BitSet();
        IntStream.range(0, used.length)
                .filter(i -> rms(i) > SUSPICIOUS || blundering.containsKey(i))
                .forEach(suspicious::set);
        Map<Integer, List<Length>> lengths = new HashMap<>();
        if (!suspicious.isEmpty()) {
            forEachLength(
                    suspicious::get,
                    (length, session) -> lengths.computeIfAbsent(session, key -> new ArrayList<>())
                            .add(length));
        }
        double[] all = IntStream.range(0, used.length)
                .mapToDouble(this::rms)
                .filter(Double::isFinite)
                .toArray();
        double[] least = IntStream.range(0, used.length)
                .mapToDouble(i -> scored[i] == 0 ? -1 : rms(i) * lowFactor(scored[i], all.length))
                .toArray();
        List<SessionScore> ranked = IntStream.range(0, used.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -least[i]).thenComparing(i -> used[i] == 0))
                .map(i -> score(i, least[i], lengths.getOrDefault(i, List.of()), blundering.getOrDefault(i, List.of())))
                .toList();
        boolean standsOut = all.length > 0
                && Arrays.stream(least).max().orElseThrow() > StationRank.STANDS_OUT * Math.max(1, Median.of(all));
        return new SessionFindings(ranked, standsOut ? Optional.of(ranked.getFirst()) : Optional.empty());
    }

    /**
     * The least that a score can be, over the score, allowing for the number of sessions that could be the highest. The
     * lengths among n stations are worth about n − 1 independent ones.
     */
    private double lowFactor(int lengths, int sessions) {
        double stations = (1 + Math.sqrt(1 + 8.0 * lengths)) / 2;
        return lowFactors.computeIfAbsent(
                lengths, key -> ChiSquare.sigmaFactor(stations - 1, 1 - FALSE_ALARM / sessions));
    }

    /** @param lengths none unless the session is suspicious */
    private SessionScore score(int session, double least, List<Length> lengths, List<String> blundering) {
        List<String> stations = blundering.isEmpty() || Double.isNaN(rmsWithout(lengths, blundering))
                ? explaining(lengths, rms(session)).stream().toList()
                : blundering;
        return new SessionScore(
                table.session(session),
                used[session],
                rms(session),
                least < 0 ? Double.NaN : least,
                stations,
                stations.isEmpty() ? Double.NaN : rmsWithout(lengths, stations),
                outliers[session]);
    }

    /** NaN if no length is left. */
    private static double rmsWithout(List<Length> lengths, List<String> stations) {
        return Math.sqrt(lengths.stream()
                .filter(length -> stations.stream().noneMatch(length.series::has))
                .mapToDouble(Length::square)
                .average()
                .orElse(Double.NaN));
    }

    /** The one station without whose baselines the session would be much better. */
    private static Optional<String> explaining(List<Length> lengths, double rms) {
        Map<String, DoubleSummaryStatistics> byStation = new TreeMap<>();
        lengths.forEach(length -> length.series
                .ends()
                .forEach(name -> byStation
                        .computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                        .accept(length.square)));
        byStation.values().removeIf(own -> own.getCount() < 2 || own.getCount() == lengths.size());
        ToDoubleFunction<String> without = name -> Math.sqrt(
                Math.max(0, rms * rms * lengths.size() - byStation.get(name).getSum())
                        / (lengths.size() - byStation.get(name).getCount()));
        List<String> ranked = byStation.keySet().stream()
                .sorted(Comparator.comparingDouble(without))
                .limit(2)
                .toList();
        // One wild baseline implicates both its ends, and then neither is named.
        return ranked.stream()
                .findFirst()
                .filter(first -> without.applyAsDouble(first) <= Math.sqrt(EXPLAINED) * rms)
                .filter(first -> ranked.size() == 1
                        || without.applyAsDouble(ranked.getLast()) > 1.25 * without.applyAsDouble(first));
    }
}
