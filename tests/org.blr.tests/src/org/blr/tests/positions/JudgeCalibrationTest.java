package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.io.SessionSink;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.library.Library;
import org.blr.model.Studies;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.Blame.Cause;
import org.blr.results.SessionOffsets;
import org.blr.results.Verdicts;
import org.blr.results.positions.ScreenedPositions;
import org.blr.study.merge.Merging;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judge on the real sessions of 2018, each against the earlier ones. {@code -Dblr.stride=1} plants in them all. */
class JudgeCalibrationTest {
    private static final double START_OF_2018_MJD = 58119;
    private static final int STRIDE = Integer.getInteger("blr.stride", 4);
    private static Solution real;

    private record Observed(String station, Position position, double[] sigmasMm) {}

    private static Solution real() {
        Path data = Places.shared("data/ivs-2017-2018");
        real = real == null ? Library.open().read(data).getSolutions().getFirst() : real;
        return real;
    }

    private static List<Observed> observed(int session) {
        List<Observed> all = new ArrayList<>();
        for (Station station : real().getStations()) {
            PositionSeries own = station.getPositions();
            IntStream.range(0, own.size())
                    .filter(i -> own.session(i) == session && ScreenedPositions.formalMm(own, i) < 500)
                    .forEach(i -> all.add(new Observed(station.getName(), own.position(i), new double[] {
                        own.sigmaMm(i, 0), own.sigmaMm(i, 1), own.sigmaMm(i, 2)
                    })));
        }
        return all;
    }

    /** The record of these positions, given in place of a session and after all earlier ones. */
    private static SessionOffsets judged(int session, List<Observed> positions, boolean lengthsAlone) {
        FileContent content = new FileContent("planted", ImportOptions.NONE);
        content.setFormat("simulation");
        for (int k = 0; k <= session; k++) {
            Session one = real().getSessions().get(k);
            SessionSink sink = content.session(one.getName(), Epochs.instant(one.getEpochMjd()));
            List<Observed> own = k == session ? positions : observed(k);
            for (int j = 0; j < own.size(); j++) {
                Observed to = own.get(j);
                if (lengthsAlone) {
                    own.subList(0, j)
                            .forEach(from -> sink.length(
                                    0,
                                    from.station,
                                    to.station,
                                    1000 * to.position.minus(from.position).normM(),
                                    sigmaMm(from, to)));
                } else {
                    sink.position(0, to.station, to.position.toArray(), to.sigmasMm);
                }
            }
        }
        Solution solution = Merging.solutionOf("planted", content);
        return Simulated.findings(solution, Studies.empty())
                .blunders()
                .in(solution.getSessions().size() - 1);
    }

    private static double sigmaMm(Observed from, Observed to) {
        double[] unit = to.position.minus(from.position).unit().toArray();
        return Math.sqrt(0.01
                + IntStream.range(0, 3)
                        .mapToDouble(
                                axis -> Math.pow(unit[axis] * Math.hypot(from.sigmasMm[axis], to.sigmasMm[axis]), 2))
                        .sum());
    }

    /** Sessions of 2018 with six stations that have 20 earlier positions. The trial gets those stations, shuffled. */
    private static List<Boolean> trials(String title, BiPredicate<Integer, List<Observed>> trial) {
        Map<String, Integer> counts = new HashMap<>();
        List<Boolean> outcomes = new ArrayList<>();
        Random random = new Random(1);
        for (int session = 0, eligible = 0; session < real().getSessions().size(); session++) {
            List<Observed> known = new ArrayList<>(observed(session));
            known.removeIf(one -> counts.merge(one.station, 1, Integer::sum) <= 20);
            Collections.shuffle(known, random);
            if (real().getSessions().get(session).getEpochMjd() > START_OF_2018_MJD
                    && known.size() >= 6
                    && eligible++ % STRIDE == 0) {
                outcomes.add(trial.test(session, known));
            }
        }
        System.out.println(title + ": " + Collections.frequency(outcomes, true) + " of " + outcomes.size());
        assertTrue(outcomes.size() >= 15);
        return outcomes;
    }

    private static double share(List<Boolean> outcomes) {
        return (double) Collections.frequency(outcomes, true) / outcomes.size();
    }

    private static List<Observed> withFirstMoved(List<Observed> stations, double... eastNorthUpMm) {
        Observed first = stations.getFirst();
        Position moved = first.position;
        for (int axis = 0; axis < 3; axis++) {
            moved = moved.plus(first.position.localAxes()[axis].times(eastNorthUpMm[axis] / 1000));
        }
        List<Observed> changed = new ArrayList<>(stations);
        changed.set(0, new Observed(first.station, moved, first.sigmasMm));
        return changed;
    }

    private static List<Observed> scaled(List<Observed> stations, double ppb) {
        return stations.stream()
                .map(one -> new Observed(one.station, one.position.times(1 + ppb * 1e-9), one.sigmasMm))
                .toList();
    }

    /** The expected causes are those of an independent implementation in NumPy. */
    @Test
    void weekByWeekTheUnusualSessionsOf2018AndTheirCausesAreTheIndependentOnes() {
        Map<String, String> found = new TreeMap<>();
        List<Session> sessions = real().getSessions();
        for (double week = START_OF_2018_MJD; week < sessions.getLast().getEpochMjd(); week += 7) {
            double from = week;
            Study study = Simulated.with(settings -> settings.setToMjd(from + 7));
            Verdicts verdicts = Simulated.findings(real(), study).blunders().verdicts();
            IntStream.range(0, sessions.size())
                    .filter(k -> sessions.get(k).getEpochMjd() >= from
                            && sessions.get(k).getEpochMjd() < from + 7)
                    .mapToObj(verdicts::of)
                    .forEach(one -> one.blame()
                            .cause()
                            .ifPresent(cause -> found.put(
                                    one.session().getName(),
                                    cause.key() + one.blame().stations())));
        }
        // Its log ratios for these lie within two of the limit, which is how far they move with the day that starts its
        // week.
        found.keySet().removeAll(Set.of("18APR11XB", "18JUL12XE", "18AUG01XN", "18AUG09XE"));
        // It has ISHIOKA only just ahead of the whole session.
        assertTrue(found.remove("18FEB27XA").contains("ISHIOKA"));
        assertEquals(
                Map.of(
                        "18JAN23XA",
                        "station[KATH12M]",
                        "18MAY08XA",
                        "station[SEJONG]",
                        "18MAY14XA",
                        "station[SESHAN25]",
                        "18AUG02XE",
                        "scale[]",
                        "18SEP04XH",
                        "station[SEJONG]",
                        "18SEP17XA",
                        "station[SEJONG]",
                        "18SEP26XN",
                        "station[HOBART26]"),
                found);
    }

    @Test
    void theWatchFindsWhatTheIndependentOneFinds() {
        Verdicts verdicts =
                Simulated.findings(real(), Studies.empty()).blunders().verdicts();
        // Its sum for FORTLEZA is 6.9 in this session, and passes 7 three sessions later. That for YARRA12M reaches
        // 6.1, and 7.3 without one weak session of January 2017.
        assertEquals(
                List.of("FORTLEZA MOVED 18NOV05XA", "ISHIOKA MOVED 18OCT16XA", "SEJONG NOISY 18SEP17XA"),
                real().getStations().stream()
                        .flatMap(station -> verdicts.faultsOf(station.getName()).stream())
                        .filter(fault -> !fault.station().equals("YARRA12M"))
                        .map(fault -> fault.station() + " " + fault.kind() + " "
                                + fault.alarm().getName())
                        .sorted()
                        .toList());
    }

    @Test
    void aScaleOf5PpbIsNamed() {
        assertTrue(share(trials(
                        "Scale named",
                        (session, stations) -> judged(session, scaled(stations, session % 2 == 0 ? 5 : -5), false)
                                .cause()
                                .equals(Optional.of(Cause.SCALE))))
                >= 0.75);
    }

    @Test
    void inANetworkOfFourInnocentStationsAreSeldomNamedAlone() {
        assertTrue(share(trials("Only innocent stations named", (session, stations) -> {
                    List<String> named = judged(
                                    session,
                                    withFirstMoved(
                                            stations.subList(0, 4), 80 * Math.sin(session), 80 * Math.cos(session), 0),
                                    false)
                            .candidates();
                    return !named.isEmpty() && !named.contains(stations.getFirst().station);
                }))
                <= 0.1);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.65", "true, 0.65"})
    void aHeightThatIs100MmOffIsNamed(boolean lengthsAlone, double least) {
        assertTrue(share(trials(
                        "Height named" + (lengthsAlone ? " from lengths" : ""),
                        (session, stations) -> judged(
                                        session,
                                        withFirstMoved(stations, 0, 0, session % 2 == 0 ? 100 : -100),
                                        lengthsAlone)
                                .blame()
                                .named()
                                .contains(stations.getFirst().station)))
                >= least);
    }
}
