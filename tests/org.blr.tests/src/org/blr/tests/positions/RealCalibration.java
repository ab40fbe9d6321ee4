package org.blr.tests.positions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.groups.GroupAnalysis;
import org.blr.analysis.series.Reduction;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Grouping;
import org.blr.model.study.Session;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.Analysis;
import org.blr.results.SuggestedBreak;
import org.blr.results.groups.GroupDifference;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;
import org.blr.tests.support.Cli;

/** Checks of intervals, steps and groups on real sessions. Two honest estimates from random halves disagree 5 % of the time. */
final class RealCalibration {
    static final List<String> POOR = List.of("SEJONG", "HOBART26", "HARTRAO");

    private static final int LEAST_SESSIONS = 10;

    private final RealSessions real = new RealSessions();

    /** The shares that disagree, in east, north and up: of the stations, and then of the network. */
    double[] halvesDisagreeing(int pairs, boolean withTails) {
        List<DoubleSummaryStatistics> shares =
                Stream.generate(DoubleSummaryStatistics::new).limit(6).toList();
        for (int seed = 0; seed < pairs; seed++) {
            List<PositionAnalysis> halves = real.halves(seed).stream()
                    .map(half -> Simulated.positions(real.solution(), half))
                    .toList();
            for (LocalAxis axis : LocalAxis.values()) {
                for (PositionErrors one : halves.getFirst().errors()) {
                    halves.getLast()
                            .errorsOf(one.station())
                            .filter(other -> Math.min(one.sessions(), other.sessions()) >= LEAST_SESSIONS)
                            .filter(other -> one.sigma(axis).isDetermined()
                                    && other.sigma(axis).isDetermined())
                            .ifPresent(other -> shares.get(axis.ordinal())
                                    .accept(disagree(one.sigma(axis), other.sigma(axis), withTails)));
                }
                shares.get(3 + axis.ordinal())
                        .accept(disagree(
                                halves.getFirst().network().orElseThrow().sigma(axis),
                                halves.getLast().network().orElseThrow().sigma(axis),
                                withTails));
            }
        }
        return shares.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
    }

    /** 1 if their logarithms differ by more than the ends of their intervals that face each other, added in quadrature. */
    private static int disagree(Sigma one, Sigma other, boolean withTails) {
        List<Sigma> pair = Stream.of(one, other)
                .map(sigma -> withTails ? sigma : Sigma.of(Math.pow(sigma.valueMm(), 2), sigma.degreesOfFreedom()))
                .sorted(Comparator.comparingDouble(Sigma::valueMm))
                .toList();
        Sigma lower = pair.getFirst();
        Sigma higher = pair.getLast();
        double allowed = Math.hypot(
                Math.log(lower.interval().high() / lower.valueMm()),
                Math.log(higher.valueMm() / higher.interval().low()));
        return Math.log(higher.valueMm() / lower.valueMm()) > allowed ? 1 : 0;
    }

    /** Of steps in the heights of the stations with 80 sessions or more: how many are planted, how many found, and how many other breaks are suggested. */
    int[] stepsFound(double sizeMm) {
        int[] counts = new int[3];
        for (Station station : real.solution().getStations()) {
            double[] epochsMjd = real.epochsMjd(station.getName());
            for (int fifth = 1; fifth < 5 && epochsMjd.length >= 80; fifth++) {
                double mjd = epochsMjd[fifth * epochsMjd.length / 5];
                List<SuggestedBreak> found = StationStepsTest.suggested(
                        real.raised(station.getName(), mjd, fifth % 2 == 0 ? sizeMm : -sizeMm), Studies.empty());
                int own = (int) found.stream()
                        .filter(one -> one.stations().equals(station.getName()) && Math.abs(one.epochMjd() - mjd) < 45)
                        .limit(1)
                        .count();
                counts[0]++;
                counts[1] += own;
                counts[2] += found.size() - own;
            }
        }
        return counts;
    }

    /** The share of random halves of the sessions of R1's weekdays that {@code --by type} calls different. */
    double groupsDiffering(int pairs, double outlierFactor) {
        List<Session> sessions = new ArrayList<>(real.solution().getSessions());
        sessions.forEach(session -> session.setType(null));
        sessions.removeIf(session -> !session.getName().endsWith("XA"));
        Study study = Simulated.with(settings -> {
            settings.getTypes().addAll(List.of("A", "B"));
            settings.setGroupBy(Grouping.TYPE);
            settings.setOutlierFactor(outlierFactor);
        });
        Analyzer analyzer = Cli.analyzer();
        Random random = new Random(1);
        int differing = 0;
        for (int pair = 0; pair < pairs; pair++) {
            Collections.shuffle(sessions, random);
            IntStream.range(0, sessions.size()).forEach(k -> sessions.get(k).setType(k % 2 == 0 ? "A" : "B"));
            Analysis whole = analyzer.analyze(Simulated.table(real.solution(), study), List.of(), false);
            differing += GroupAnalysis.of(whole, analyzer, Progress.NONE)
                                    .differences()
                                    .getFirst()
                                    .matchedMm()
                                    .pValue()
                            < 0.05
                    ? 1
                    : 0;
        }
        return (double) differing / pairs;
    }

    /**
     * The shares of random halves that are called different: on the shared baselines, by the curves, and at any station.
     *
     * @param lacking the stations that the second half loses
     * @param scale by which the residuals of its lengths are multiplied
     */
    double[] halvesDiffering(int pairs, List<String> lacking, double scale) {
        Repeatabilities whole = Simulated.table(real.solution(), Studies.empty());
        List<GroupDifference> tests = IntStream.range(0, pairs)
                .mapToObj(seed -> {
                    List<Study> halves = real.halves(seed);
                    lacking.forEach(
                            station -> halves.getLast().getExclusions().add(Simulated.exclusion(station, null)));
                    List<Repeatabilities> tables = List.of(
                            Simulated.table(real.solution(), halves.getFirst()),
                            scaled(Simulated.table(real.solution(), halves.getLast()), whole, scale));
                    return GroupAnalysis.ofInputs(tables, Cli.analyzer(), Progress.NONE)
                            .differences()
                            .getFirst();
                })
                .toList();
        return Stream.<Predicate<GroupDifference>>of(
                        test -> test.matchedMm().verdict().isChange(),
                        test -> test.curvesMm().verdict().isChange(),
                        test -> test.shared().stream()
                                .anyMatch(station -> station.correctedVerdict().isChange()))
                .mapToDouble(differs -> (double) tests.stream().filter(differs).count() / pairs)
                .toArray();
    }

    private static Repeatabilities scaled(Repeatabilities half, Repeatabilities whole, double scale) {
        List<BaselineSeries> series = half.series().stream()
                .map(one -> whole.find(one.name())
                        .flatMap(whole::motionOf)
                        .map(motion -> one.with(
                                i -> one.lengths().lengthMm(i) - (1 - scale) * motion.residualMm(i), one::sigmaMm))
                        .orElse(one))
                .toList();
        return new Reduction(half.solution(), half.decisions(), Progress.NONE).reduce(series, half.linear(), List.of());
    }
}
