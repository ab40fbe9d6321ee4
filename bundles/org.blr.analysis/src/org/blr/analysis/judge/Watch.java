package org.blr.analysis.judge;

import static org.blr.results.VerdictLimits.MOVED_ALARM;
import static org.blr.results.VerdictLimits.MOVED_SLACK;
import static org.blr.results.VerdictLimits.NOISY_ALARM;
import static org.blr.results.VerdictLimits.NOISY_SLACK;
import static org.blr.results.VerdictLimits.WATCH_CLIP;
import static org.blr.results.VerdictLimits.WATCH_LAG_DAYS;
import static org.blr.results.VerdictLimits.WATCH_LEAST_DAYS;
import static org.blr.results.VerdictLimits.WATCH_LEAST_SESSIONS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;
import org.blr.numerics.Median;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.StationFault;
import org.blr.results.StationFault.Kind;
import org.blr.results.series.Measured;

/**
 * Page's cumulative sums over one station's offsets, each against a line through the station's older sessions. After an
 * alarm the history begins anew at the onset, so that one fault raises one alarm. Meanwhile a sum that runs the other way
 * tells whether the station is back on its old line, and then it gets its old history back.
 */
final class Watch {
    /** No station keeps to one line for decades, so the line rests on the latest sessions. */
    private static final int MOST_SESSIONS = 400;

    /** From this many sessions on, one more hardly changes the lines, and they are fitted for each so many. */
    private static final int SETTLED_SESSIONS = 200;

    private static final int SESSIONS_PER_FIT = 20;

    /** @param offsetMm east, north and up, from where the session's other stations put the station */
    record Sample(Session session, List<Measured> offsetMm) {
        double mjd() {
            return session.getEpochMjd();
        }
    }

    /** One of Page's sums, with the sample at which it last left zero. */
    private static final class Sum {
        private double value;
        private Sample onset;

        void add(Sample sample, double increment) {
            onset = value > 0 ? onset : sample;
            value = Math.max(0, value + increment);
        }
    }

    /** @param before the history up to the onset, and {@code lines} through it */
    private record Open(StationFault fault, List<Sample> before, List<RobustLine> lines, Sum back) {}

    private final String station;
    private final List<StationFault> ended = new ArrayList<>();
    private Optional<Open> open = Optional.empty();
    private List<Sample> history;
    private int oldEnough;
    private int fitted;
    private List<RobustLine> lines;

    /** For each direction, the sum of the positive offsets and that of the negative ones. */
    private List<Sum> moved;

    private Sum noisy;

    private Watch(String station) {
        this.station = station;
        restart(List.of());
    }

    /** @param samples in order of time */
    static List<StationFault> on(String station, List<Sample> samples) {
        Watch watch = new Watch(station);
        samples.forEach(watch::add);
        return Stream.concat(watch.ended.stream(), watch.open.map(Open::fault).stream())
                .toList();
    }

    static boolean canSee(List<Sample> samples) {
        return isEnough(samples.stream()
                .filter(sample -> sample.mjd() <= samples.getLast().mjd() - WATCH_LAG_DAYS)
                .toList());
    }

    private static boolean isEnough(List<Sample> older) {
        return older.size() >= WATCH_LEAST_SESSIONS
                && older.getLast().mjd() - older.getFirst().mjd() >= WATCH_LEAST_DAYS;
    }

    private void restart(List<Sample> samples) {
        history = new ArrayList<>(samples);
        oldEnough = 0;
        fitted = 0;
        moved = Stream.generate(Sum::new).limit(2 * LocalAxis.COUNT).toList();
        noisy = new Sum();
    }

    private void add(Sample sample) {
        history.add(sample);
        if (open.isPresent() && isBack(open.orElseThrow(), sample)) {
            Open fault = open.orElseThrow();
            end(fault.back.onset);
            restart(Stream.concat(fault.before.stream(), since(fault.back.onset).stream())
                    .toList());
        } else if (fitLinesFor(sample)) {
            double squares = 0;
            for (int axis = 0; axis < LocalAxis.COUNT; axis++) {
                Measured mm = lines.get(axis).departureMm(sample.mjd(), sample.offsetMm.get(axis));
                double errors = clipped(mm.value() / mm.sigma());
                moved.get(2 * axis).add(sample, errors - MOVED_SLACK);
                moved.get(2 * axis + 1).add(sample, -errors - MOVED_SLACK);
                squares += errors * errors;
            }
            noisy.add(sample, squares / LocalAxis.COUNT - NOISY_SLACK);
            Sum largest = Collections.max(moved, Comparator.comparingDouble(sum -> sum.value));
            if (largest.value > MOVED_ALARM) {
                alarm(largest.onset, sample, Optional.of(LocalAxis.values()[moved.indexOf(largest) / 2]));
            } else if (noisy.value > NOISY_ALARM) {
                alarm(noisy.onset, sample, Optional.empty());
            }
        }
    }

    private static double clipped(double errors) {
        return Math.clamp(errors, -WATCH_CLIP, WATCH_CLIP);
    }

    private List<Sample> since(Sample first) {
        return history.subList(history.lastIndexOf(first), history.size());
    }

    /** Returns false if the history is too short. */
    private boolean fitLinesFor(Sample sample) {
        while (history.get(oldEnough).mjd() <= sample.mjd() - WATCH_LAG_DAYS) {
            oldEnough++;
        }
        if (!isEnough(history.subList(0, oldEnough))) {
            return false;
        }
        if (oldEnough >= fitted + (fitted < SETTLED_SESSIONS ? 1 : SESSIONS_PER_FIT)) {
            fitted = oldEnough;
            lines = linesThrough(history.subList(0, fitted));
        }
        return true;
    }

    private static List<RobustLine> linesThrough(List<Sample> all) {
        List<Sample> samples = all.subList(Math.max(0, all.size() - MOST_SESSIONS), all.size());
        double[] epochsMjd = samples.stream().mapToDouble(Sample::mjd).toArray();
        return IntStream.range(0, LocalAxis.COUNT)
                .mapToObj(axis -> RobustLine.through(
                        epochsMjd,
                        samples.stream()
                                .map(sample -> sample.offsetMm.get(axis))
                                .toList()))
                .toList();
    }

    /** @param movedAlong empty if the station has become noisy */
    private void alarm(Sample onset, Sample now, Optional<LocalAxis> movedAlong) {
        List<Sample> during = since(onset);
        List<Sample> before = List.copyOf(history.subList(0, history.size() - during.size()));
        List<RobustLine> old = linesThrough(before);
        Function<LocalAxis, List<Measured>> departuresMm = axis -> during.stream()
                .map(sample -> old.get(axis.ordinal()).departureMm(sample.mjd(), sample.offsetMm.get(axis.ordinal())))
                .toList();
        LocalAxis axis = movedAlong.orElseGet(() -> Collections.max(
                List.of(LocalAxis.values()), Comparator.comparing(departuresMm.andThen(Watch::rmsErrors))));
        List<Measured> mm = departuresMm.apply(axis);
        end(now);
        open = Optional.of(new Open(
                new StationFault(
                        station,
                        movedAlong.isPresent() ? Kind.MOVED : Kind.NOISY,
                        onset.session,
                        now.session,
                        Optional.empty(),
                        axis,
                        movedAlong.isPresent() ? Median.of(mm, Measured::value) : rmsErrors(mm),
                        List.of(),
                        Double.NaN),
                before,
                old,
                new Sum()));
        restart(during);
    }

    private static double rmsErrors(List<Measured> mm) {
        return Math.sqrt(mm.stream()
                .mapToDouble(one -> Math.pow(one.significance(), 2))
                .average()
                .orElseThrow());
    }

    /** The alarm's own sum, with its sign turned. */
    private static boolean isBack(Open open, Sample sample) {
        double[] errors = IntStream.range(0, LocalAxis.COUNT)
                .mapToDouble(axis -> clipped(open.lines.get(axis).plainErrors(sample.mjd(), sample.offsetMm.get(axis))))
                .toArray();
        if (open.fault.kind() == Kind.NOISY) {
            open.back.add(sample, NOISY_SLACK - SemidefiniteSolver.dot(errors, errors) / LocalAxis.COUNT);
            return open.back.value > NOISY_ALARM;
        }
        open.back.add(
                sample,
                MOVED_SLACK
                        - Math.signum(open.fault.size())
                                * errors[open.fault.axis().ordinal()]);
        return open.back.value > MOVED_ALARM;
    }

    private void end(Sample sample) {
        open.ifPresent(last -> ended.add(last.fault.endingIn(sample.session)));
        open = Optional.empty();
    }
}
