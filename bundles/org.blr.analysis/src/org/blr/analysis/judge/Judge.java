package org.blr.analysis.judge;

import static org.blr.results.VerdictLimits.BAD_SESSION_VARIANCE;
import static org.blr.results.VerdictLimits.BLUNDER_SCALE_PPB;
import static org.blr.results.VerdictLimits.CANDIDATE_LOG_RATIO;
import static org.blr.results.VerdictLimits.UNUSUAL_LOG_RATIO;
import static org.blr.results.VerdictLimits.WILD_SESSION_VARIANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.blr.results.Blame;
import org.blr.results.Blame.Cause;
import org.blr.results.Blame.Explanation;
import org.blr.results.series.Measured;

/** Compares the likelihood that a session is normal with that of each explanation. */
final class Judge {
    /** A blunder may be this many times the usual size, and so on. Otherwise one of metres would fit no explanation. */
    private static final double WIDER = 10;

    private static final double WIDEST = 1e6;

    private record Scored(Explanation explanation, double logRatio) {}

    private record Verdict(Blame blame, double logRatio) {
        static final Verdict NORMAL = new Verdict(Blame.NONE, 0);

        /** A further explanation must earn the limit that the first had to. */
        Verdict after(Scored station) {
            return new Verdict(
                    blame.after(station.explanation.station()),
                    station.logRatio + (blame.isUnusual() ? logRatio - UNUSUAL_LOG_RATIO : 0));
        }
    }

    private Judge() {}

    static Blame of(Evidence evidence) {
        // Most stations must be right, or there is nothing to measure the others by.
        return verdict(evidence, (evidence.stations() - 1) / 2).blame;
    }

    /** @param spare how many more stations may be named */
    private static Verdict verdict(Evidence evidence, int spare) {
        List<Scored> all = explanations(evidence);
        double best = all.getFirst().logRatio;
        if (!evidence.isUnusual(best)) {
            return Verdict.NORMAL;
        }
        List<Explanation> candidates = all.stream()
                .filter(one -> one.logRatio > best - CANDIDATE_LOG_RATIO)
                .map(Scored::explanation)
                .toList();
        Verdict single = new Verdict(new Blame(List.of(), candidates), best);
        Optional<Scored> station = all.stream()
                .filter(one -> one.explanation.cause() == Cause.STATION && spare > 0)
                .findFirst();
        if (station.isEmpty()) {
            return single;
        }
        Scored first = station.orElseThrow();
        Verdict rest = evidence.without(first.explanation.station())
                .map(others -> verdict(others, spare - 1))
                .orElse(Verdict.NORMAL);
        // Two stations that are far off fit "bad as a whole" better than either does alone.
        boolean betterTogether = rest.blame.isUnusual()
                && rest.blame.candidates().stream().noneMatch(one -> one.cause() == Cause.SESSION)
                && rest.after(first).logRatio > best + CANDIDATE_LOG_RATIO;
        return candidates.equals(List.of(first.explanation)) || betterTogether ? rest.after(first) : single;
    }

    /** The best first. */
    private static List<Scored> explanations(Evidence evidence) {
        List<Scored> all = new ArrayList<>();
        for (String station : evidence.suspects()) {
            all.add(new Scored(
                    Explanation.ofStation(station), ofAnySize(times -> evidence.logRatioOf(station, times))));
        }
        // One length cannot tell a scale or a bad session from either of its ends.
        if (evidence.degreesOfFreedom() > 1) {
            Measured scalePpb = evidence.scalePpb();
            all.add(new Scored(
                    new Explanation(Cause.SCALE, null, scalePpb),
                    ofAnySize(times -> Misfit.logRatio(scalePpb, times * BLUNDER_SCALE_PPB))));
            all.add(badAsAWhole(evidence.chiSquare(), evidence.degreesOfFreedom()));
            all.add(new Scored(new Explanation(Cause.LENGTH, null, Measured.NONE), evidence.logRatioOfLengths()));
        }
        all.sort(Comparator.comparingDouble(Scored::logRatio).reversed());
        return all;
    }

    /** @param logRatio of a blunder of so many times the usual size */
    static double ofAnySize(DoubleUnaryOperator logRatio) {
        double best = logRatio.applyAsDouble(1);
        for (double times = WIDER; best > 0 && times <= WIDEST; times *= WIDER) {
            double wider = logRatio.applyAsDouble(times);
            if (!(wider > best)) {
                break;
            }
            best = wider;
        }
        return best;
    }

    private static Scored badAsAWhole(double chiSquare, int freedom) {
        DoubleUnaryOperator logRatio = factor -> (chiSquare * (1 - 1 / factor) - freedom * Math.log(factor)) / 2;
        double bad = logRatio.applyAsDouble(BAD_SESSION_VARIANCE);
        // Beyond the larger factor the variance is fitted, which costs about one in the log ratio.
        double wild = Math.max(
                logRatio.applyAsDouble(WILD_SESSION_VARIANCE),
                logRatio.applyAsDouble(Math.max(WILD_SESSION_VARIANCE, chiSquare / freedom)) - 1);
        return new Scored(
                new Explanation(Cause.SESSION, null, new Measured(Math.sqrt(chiSquare / freedom), Double.NaN)),
                Math.max(bad, wild) + Math.log((1 + Math.exp(-Math.abs(bad - wild))) / 2));
    }
}
