package org.blr.tests.method;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.compare.Comparing;
import org.blr.analysis.fits.Analyzer;
import org.blr.base.Progress;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.study.Study;
import org.blr.model.study.WrmsConvention;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Verdict;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Campaign.Schedule;
import org.blr.simulation.Networks;
import org.blr.tests.support.Cli;

/** Seeded campaigns on the 14 stations of CONT17, with true errors of 2 and 6 mm, and how often the method is right. */
final class Calibration {
    private static final double[] TRUTH_MM = {2, 6};
    private static final List<String> KEYS = List.of("sigma_h_mm", "sigma_v_mm");
    private static final int SESSIONS = 15;

    private final Analyzer analyzer = Cli.analyzer();
    private final int campaigns;

    record Case(
            Quantity quantity,
            Estimator estimator,
            double missing,
            double formalRatio,
            double formalSpread,
            WrmsConvention wrms) {
        static final Case PLAIN = new Case(Quantity.WRMS, Estimator.LIKELIHOOD, 0, 1, 0, WrmsConvention.DOF);
    }

    /** Each for σh and for σv. */
    record Accuracy(double[] meanOverTruth, double[] coverage) {}

    Calibration(int campaigns) {
        this.campaigns = campaigns;
    }

    private static Campaign campaign(double scale, Schedule schedule, Noise noise) {
        return Campaign.uniform(Networks.named("cont17"), scale * TRUTH_MM[0], scale * TRUTH_MM[1], schedule, noise);
    }

    private Repeatabilities reduce(Campaign campaign) {
        return analyzer.reduce(campaign.toSolution("simulated"), Studies.empty());
    }

    private double share(IntPredicate seedSucceeds) {
        return (double) IntStream.range(0, campaigns)
                        .parallel()
                        .filter(seedSucceeds)
                        .count()
                / campaigns;
    }

    Accuracy accuracy(Case trial) {
        List<Fit> fits = IntStream.range(0, campaigns)
                .parallel()
                .mapToObj(seed -> {
                    Study study = Studies.empty();
                    study.getSettings().setWrms(trial.wrms());
                    Campaign campaign = campaign(
                            1,
                            new Schedule(SESSIONS, 58085, 1, trial.missing()),
                            new Noise(seed, trial.formalRatio(), trial.formalSpread(), 0, 0));
                    return analyzer.analyze(analyzer.reduce(campaign.toSolution("simulated"), study))
                            .fit("niell", trial.quantity(), trial.estimator())
                            .orElseThrow();
                })
                .toList();
        double part =
                trial.quantity() == Quantity.UNMODELLED ? Math.sqrt(1 - trial.formalRatio() * trial.formalRatio()) : 1;
        IntFunction<Stream<Estimate>> estimates =
                k -> fits.stream().map(fit -> fit.estimate(KEYS.get(k)).orElseThrow());
        return new Accuracy(
                IntStream.range(0, 2)
                        .mapToDouble(k -> estimates
                                        .apply(k)
                                        .mapToDouble(Estimate::value)
                                        .average()
                                        .orElseThrow()
                                / (part * TRUTH_MM[k]))
                        .toArray(),
                IntStream.range(0, 2)
                        .mapToDouble(k -> (double) estimates
                                        .apply(k)
                                        .filter(estimate -> estimate.interval().holds(part * TRUTH_MM[k]))
                                        .count()
                                / campaigns)
                        .toArray());
    }

    /** The share of comparisons that end in a difference, when the second solution's errors are scaled. */
    double calledDifferent(double scale, double ownShare) {
        return share(seed -> {
            List<Repeatabilities> tables = IntStream.range(0, 2)
                    .mapToObj(variant -> reduce(campaign(
                            variant == 0 ? 1 : scale,
                            Schedule.daily(SESSIONS),
                            new Noise(seed, 1, 0, variant, ownShare))))
                    .toList();
            Verdict verdict = Comparing.of(tables, table -> analyzer.analyze(table, List.of(), false), Progress.NONE)
                    .differences()
                    .getFirst()
                    .verdict();
            return verdict == Verdict.BETTER || scale == 1 && verdict == Verdict.WORSE;
        });
    }

    /** The shares in which a station, another in each campaign, is called worst, and in which stations ranks first. */
    double[] plantedStation(double verticalFactor) {
        List<boolean[]> outcomes = IntStream.range(0, campaigns)
                .parallel()
                .mapToObj(seed -> {
                    Campaign uniform = campaign(1, Schedule.daily(SESSIONS), Noise.seeded(seed));
                    String planted = uniform.stations()
                            .get(seed % uniform.stations().size())
                            .name();
                    Study study = Studies.empty();
                    study.getSettings().getModels().addAll(List.of("niell", "stations"));
                    Campaign campaign = uniform.with(
                            planted, station -> station.withErrors(TRUTH_MM[0], verticalFactor * TRUTH_MM[1]));
                    SolutionFindings findings = Cli.service(AnalysisService.class)
                            .analyze(analyzer.reduce(campaign.toSolution("simulated"), study), Progress.NONE);
                    return new boolean[] {
                        findings.stationFindings().ranks().getFirst().station().equals(planted),
                        findings.analysis().ranking().getFirst().model().equals("stations")
                    };
                })
                .toList();
        return IntStream.range(0, 2)
                .mapToDouble(k -> share(seed -> outcomes.get(seed)[k]))
                .toArray();
    }

    /** The share of clean weekly campaigns that get any suggested break. */
    double falseBreaks(int sessions) {
        AnalysisService service = Cli.service(AnalysisService.class);
        return share(seed -> {
            Repeatabilities table = reduce(campaign(1, new Schedule(sessions, 58085, 7, 0), Noise.seeded(seed)));
            return !service.analyze(table, Progress.NONE)
                    .breakFindings()
                    .suggested()
                    .isEmpty();
        });
    }
}
