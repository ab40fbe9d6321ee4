package org.blr.analysis.faults;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.model.study.Session;
import org.blr.numerics.ChiSquare;
import org.blr.numerics.Median;
import org.blr.results.SessionFindings;
import org.blr.results.SessionScore;
import org.blr.results.StationRank;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** Scores each session by its residuals, and finds the one that stands out. */
public final class SessionScoring {

    /** Above this score, the station behind it is looked for. */
    private static final double SUSPICIOUS = 1.8;

    /** A station explains a session if the mean square falls to this share without it. */
    private static final double EXPLAINED = 0.4;

    private static final class Squares {
        private int count;
        private double sum;

        void add(double value) {
            count++;
            sum += value * value;
        }

        double rms() {
            return Math.sqrt(sum / count);
        }

        double rmsWithout(Squares part) {
            return Math.sqrt(Math.max(0, sum - part.sum) / (count - part.count));
        }
    }

    private SessionScoring() {}

    public static SessionFindings of(Repeatabilities table) {
        List<SessionScore> ranked = ranked(table);
        return new SessionFindings(ranked, worst(ranked));
    }

    private static List<SessionScore> ranked(Repeatabilities table) {
        List<Session> sessions = table.solution().getSessions();
        List<Squares> totals =
                Stream.generate(Squares::new).limit(sessions.size()).toList();
        List<Motion> motions = table.motionsWithScatter().toList();
        for (Motion motion : motions) {
            for (int i : motion.series().used()) {
                totals.get(motion.series().session(i)).add(motion.studentisedResidual(i));
            }
        }
        BitSet suspicious = new BitSet();
        IntStream.range(0, totals.size())
                .filter(i -> totals.get(i).rms() > SUSPICIOUS)
                .forEach(suspicious::set);
        Map<Integer, Map<String, Squares>> byStation = suspicious.isEmpty() ? Map.of() : byStation(motions, suspicious);
        Map<Integer, Double> factors = new HashMap<>();
        return IntStream.range(0, sessions.size())
                .mapToObj(i -> score(sessions.get(i), totals.get(i), byStation.getOrDefault(i, Map.of())))
                .sorted(Comparator.comparingDouble(score -> Double.isNaN(score.rms())
                        ? 1
                        : -score.rms() * factors.computeIfAbsent(score.lengths(), SessionScoring::lowFactor)))
                .toList();
    }

    private static Map<Integer, Map<String, Squares>> byStation(List<Motion> motions, BitSet sessions) {
        Map<Integer, Map<String, Squares>> bySession = new HashMap<>();
        for (Motion motion : motions) {
            BaselineSeries series = motion.series();
            for (int i : series.used()) {
                if (sessions.get(series.session(i))) {
                    Map<String, Squares> stations =
                            bySession.computeIfAbsent(series.session(i), session -> new TreeMap<>());
                    for (String station : List.of(series.station1(), series.station2())) {
                        stations.computeIfAbsent(station, name -> new Squares()).add(motion.studentisedResidual(i));
                    }
                }
            }
        }
        return bySession;
    }

    /** The first of the scores, if it stands out from their median as a station must. */
    private static Optional<SessionScore> worst(List<SessionScore> ranked) {
        double[] used = ranked.stream()
                .mapToDouble(SessionScore::rms)
                .filter(Double::isFinite)
                .toArray();
        if (used.length == 0) {
            return Optional.empty();
        }
        double usual = Math.max(1, Median.of(used));
        return Optional.of(ranked.getFirst())
                .filter(first -> first.rms() * lowFactor(first.lengths()) > StationRank.STANDS_OUT * usual);
    }

    /** The lower end of a score's interval, over the score. The lengths among n stations are worth about n − 1 independent ones. */
    private static double lowFactor(int lengths) {
        double stations = (1 + Math.sqrt(1 + 8.0 * lengths)) / 2;
        return ChiSquare.sigmaFactors(stations - 1).low();
    }

    private static SessionScore score(Session session, Squares total, Map<String, Squares> stations) {
        List<String> ranked = stations.keySet().stream()
                .filter(name -> stations.get(name).count >= 2 && stations.get(name).count < total.count)
                .sorted(Comparator.comparingDouble(name -> total.rmsWithout(stations.get(name))))
                .toList();
        double[] without = ranked.stream()
                .limit(2)
                .mapToDouble(name -> total.rmsWithout(stations.get(name)))
                .toArray();
        // One wild baseline implicates both its ends, and then neither is named.
        boolean named = without.length > 0
                && without[0] <= Math.sqrt(EXPLAINED) * total.rms()
                && (without.length == 1 || without[1] > 1.25 * without[0]);
        return new SessionScore(
                session, total.count, total.rms(), named ? ranked.getFirst() : null, named ? without[0] : Double.NaN);
    }
}
