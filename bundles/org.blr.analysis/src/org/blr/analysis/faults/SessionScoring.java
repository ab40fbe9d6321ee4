package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.blr.numerics.ChiSquare;
import org.blr.numerics.Median;
import org.blr.results.Blame;
import org.blr.results.Blunders;
import org.blr.results.SessionFindings;
import org.blr.results.SessionScore;
import org.blr.results.StationRank;
import org.blr.results.Verdicts;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Scores each session by its residuals, and finds the one that stands out. */
public final class SessionScoring {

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
        Verdicts verdicts = blunders.verdicts();
        BitSet suspicious = new BitSet();
        IntStream.range(0, used.length)
                .filter(i -> !verdicts.blame(i).named().isEmpty())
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
                .map(i -> score(i, least[i], lengths.getOrDefault(i, List.of()), verdicts.blame(i)))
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

    /** @param lengths none unless the judge names a station */
    private SessionScore score(int session, double least, List<Length> lengths, Blame blame) {
        return new SessionScore(
                table.session(session),
                used[session],
                rms(session),
                least < 0 ? Double.NaN : least,
                blame,
                rmsWithout(lengths, blame.named()),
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
}
