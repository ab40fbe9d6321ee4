package org.blr.analysis.judge;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.positions.RobustPositions;
import org.blr.analysis.positions.RobustPositions.Miss;
import org.blr.analysis.series.Reduction;
import org.blr.base.Progress;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.Blame;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.VerdictLimits;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;

/** The judge's blame for every session of a solution, and the outliers that follow from it. */
final class Judgement {
    /** A station that is off by z errors has a log ratio of about z²/2, less this. */
    private static final double PRICE_OF_STATION = 8;

    private final Reduction reduction;
    private final boolean linear;
    private final Optional<RobustPositions> positions;
    private final Map<String, BitSet> placed = new HashMap<>();
    private final BitSet byPositions = new BitSet();
    private final Blame[] blames;

    /** For each station, the sessions in which all its lengths are outliers. */
    private final Map<String, BitSet> spoilt = new HashMap<>();

    private final BitSet spoiltWhole = new BitSet();

    /** @param aligned the positions, with no outlier left out */
    Judgement(
            Solution solution,
            Study decisions,
            boolean linear,
            Optional<AdjustedPositions> aligned,
            Progress progress) {
        this.linear = linear;
        reduction = new Reduction(solution, decisions, progress);
        positions = aligned.map(RobustPositions::new);
        blames = new Blame[solution.getSessions().size()];
        for (Station station : solution.getStations()) {
            BitSet sessions = placed.computeIfAbsent(station.getName(), name -> new BitSet());
            for (int i = 0;
                    station.getPositions() != null && i < station.getPositions().size();
                    i++) {
                sessions.set(station.getPositions().session(i));
            }
        }
    }

    /**
     * Judges every session, and marks what the blame spoils and then each baseline's own outliers. It is called once.
     *
     * @param screened with no outlier marked
     * @param factor as for {@code --outliers}. One above that of a blunder raises the judge's limit to match.
     */
    List<BaselineSeries> judge(List<BaselineSeries> screened, double factor, Progress progress) {
        double errors = Math.max(factor, VerdictLimits.BLUNDER_ERRORS);
        judgePositions(Math.max(VerdictLimits.UNUSUAL_LOG_RATIO, errors * errors / 2 - PRICE_OF_STATION), progress);
        List<BaselineSeries> searched = screened.parallelStream()
                .map(series -> reduction.withoutOutliers(withoutSpoilt(series), linear, errors))
                .toList();
        judgeLengths(searched, progress);
        return searched.parallelStream()
                .map(this::withoutSpoilt)
                .map(series -> factor < errors ? reduction.withoutOutliers(series, linear, factor) : series)
                .toList();
    }

    private void judgePositions(double limit, Progress progress) {
        positions.ifPresent(robust -> IntStream.range(0, blames.length)
                .parallel()
                .forEach(session -> {
                    progress.update("Judging sessions", 0, 0);
                    blames[session] = judgePositions(robust.in(session), limit).orElse(null);
                }));
        for (int session = 0; session < blames.length; session++) {
            byPositions.set(session, blames[session] != null);
            record(session, Objects.requireNonNullElse(blames[session], Blame.NONE), true);
        }
    }

    /** Empty if too few stations have errors to judge by. A station whose errors are in doubt is named only if grossly off. */
    private static Optional<Blame> judgePositions(List<Miss> misses, double limit) {
        List<Miss> sure =
                misses.stream().filter(miss -> miss.counts() && miss.sure()).toList();
        if (sure.size() < PositionEvidence.LEAST_STATIONS) {
            return Optional.empty();
        }
        Blame blame = Judge.of(new PositionEvidence(sure, limit));
        if (sure.size() < misses.size() && blame.candidates().isEmpty()) {
            PositionEvidence trusted = PositionEvidence.ofTrusted(sure, blame);
            for (Miss miss : misses) {
                if (miss.counts()
                        && !miss.sure()
                        && trusted.offsetMm(miss).orElse(List.of()).stream()
                                .anyMatch(mm -> mm.significance() > VerdictLimits.GROSS_ERRORS)) {
                    blame = blame.after(miss.station());
                }
            }
        }
        return Optional.of(blame);
    }

    private void judgeLengths(List<BaselineSeries> searched, Progress progress) {
        BitSet open = new BitSet();
        for (BaselineSeries series : searched) {
            for (int i = 0; i < series.size(); i++) {
                int session = series.session(i);
                if (series.status(i) == PointStatus.OUTLIER
                        && !blames[session].isUnusual()
                        && !series.ends().allMatch(station -> isByPosition(station, session))) {
                    open.set(session);
                }
            }
        }
        LengthResiduals residuals = new LengthResiduals(searched, blames.length, this::testingMotion);
        open.stream()
                .parallel()
                .mapToObj(session -> {
                    progress.update("Judging sessions", 0, 0);
                    List<OfLength> lengths = residuals.in(session).stream()
                            .filter(one ->
                                    !isByPosition(one.station1(), session) || !isByPosition(one.station2(), session))
                            .toList();
                    boolean alarm = lengths.stream().anyMatch(length -> raisesAlarm(length, session));
                    return Map.entry(
                            session,
                            LengthEvidence.of(lengths)
                                    .filter(evidence -> alarm)
                                    .map(Judge::of)
                                    .orElse(Blame.NONE));
                })
                .toList()
                .forEach(judged -> record(judged.getKey(), judged.getValue(), false));
    }

    /** Where a session has positions, a length raises an alarm only if it is grossly off, or if an end never has any. */
    private boolean raisesAlarm(OfLength length, int session) {
        return !byPositions.get(session) && !isSingular(session)
                || placed.get(length.station1()).isEmpty()
                || placed.get(length.station2()).isEmpty()
                || length.residualMm()
                        .filter(mm -> mm.significance() > VerdictLimits.GROSS_ERRORS)
                        .isPresent();
    }

    /** A network whose positions are all unusable, while those of other sessions serve, has lengths with doubtful sigmas. */
    private boolean isSingular(int session) {
        return positions.filter(robust -> robust.in(session).isEmpty()).isPresent()
                && placed.values().stream()
                                .filter(sessions -> sessions.get(session))
                                .count()
                        > PositionEvidence.LEAST_STATIONS;
    }

    /** Empty for a baseline that has too few lengths to test one, or no scatter. */
    Optional<Motion> testingMotion(BaselineSeries series) {
        return series.used().length == 0
                ? Optional.empty()
                : Optional.of(reduction.motion(series, linear))
                        .filter(motion -> motion.scatter().wrmsMm() > 0);
    }

    /** @param suspectsToo false where the baselines' own search has already marked what is off */
    private void record(int session, Blame blame, boolean suspectsToo) {
        blames[session] = blame;
        Stream.concat(blame.named().stream(), suspectsToo ? blame.suspects().stream() : Stream.empty())
                .forEach(station ->
                        spoilt.computeIfAbsent(station, name -> new BitSet()).set(session));
        spoiltWhole.set(
                session,
                blame.causeOfRest()
                        .filter(cause -> cause == Blame.Cause.SCALE || cause == Blame.Cause.SESSION)
                        .isPresent());
    }

    private BaselineSeries withoutSpoilt(BaselineSeries series) {
        BitSet sessions = (BitSet) spoiltWhole.clone();
        series.ends().map(spoilt::get).filter(Objects::nonNull).forEach(sessions::or);
        return sessions.isEmpty() ? series : series.marking(i -> sessions.get(series.session(i)), PointStatus.OUTLIER);
    }

    Blame blame(int session) {
        return blames[session];
    }

    /** Whether the station is judged by its position in that session, and not by its lengths. */
    boolean isByPosition(String station, int session) {
        return byPositions.get(session) && placed.get(station).get(session);
    }

    IntStream sessionsNamed(String station) {
        return spoilt.getOrDefault(station, new BitSet()).stream()
                .filter(session -> blames[session].named().contains(station));
    }

    IntStream sessionsWithPosition(String station) {
        return placed.getOrDefault(station, new BitSet()).stream();
    }

    Optional<RobustPositions> positions() {
        return positions;
    }
}
