package org.blr.tests.groups;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.groups.GroupAnalysis;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.io.SessionSink;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.model.Studies;
import org.blr.model.study.Grouping;
import org.blr.model.study.Study;
import org.blr.results.compare.Verdict;
import org.blr.results.groups.Contrast;
import org.blr.results.groups.GroupDifference;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.simulation.SimulatedSession;
import org.blr.study.merge.Merging;
import org.blr.tests.support.Cli;

/** Seeded pairs of campaigns in two years, on CONT17's stations, and how often the unpaired test tells them apart. */
public final class GroupCalibration {
    /** @param missing the chance that a station misses a session */
    public record Year(int sessions, int stations, double missing, double errorScale) {}

    private static final double START_MJD = Epochs.parse("2017-02-01");

    private GroupCalibration() {}

    public static double calledDifferent(
            int trials, Year first, Year second, Function<GroupDifference, Contrast> test) {
        return (double) IntStream.range(0, trials)
                        .parallel()
                        .mapToObj(seed -> test.apply(difference(seed, List.of(first, second)))
                                .verdict())
                        .filter(verdict -> verdict == Verdict.BETTER || verdict == Verdict.WORSE)
                        .count()
                / trials;
    }

    private static GroupDifference difference(int seed, List<Year> years) {
        FileContent content = new FileContent("simulated", ImportOptions.NONE);
        content.setFormat("simulation");
        for (int k = 0; k < years.size(); k++) {
            Year year = years.get(k);
            Campaign campaign = Campaign.uniform(
                    Networks.of(
                            Networks.named("cont17").keySet().stream()
                                    .limit(year.stations())
                                    .toList(),
                            Map.of()),
                    2 * year.errorScale(),
                    6 * year.errorScale(),
                    new Campaign.Schedule(year.sessions(), START_MJD + 365 * k, 3, year.missing()),
                    Campaign.Noise.seeded(2L * seed + k));
            for (int index = 0; index < year.sessions(); index++) {
                SimulatedSession session = campaign.session(index);
                SessionSink sink = content.session(session.name() + k, Epochs.instant(session.epochMjd()));
                session.forEachLength((station1, station2, lengthMm, sigmaMm) ->
                        sink.length(0, station1, station2, lengthMm, sigmaMm));
            }
        }
        Study study = Studies.empty();
        study.getSettings().setGroupBy(Grouping.YEAR);
        Repeatabilities whole = Cli.analyzer().reduce(Merging.solutionOf("simulated", content), study);
        Analyzer analyzer = Cli.analyzer();
        return GroupAnalysis.of(analyzer.analyze(whole, List.of(), false), analyzer, Progress.NONE)
                .differences()
                .getFirst();
    }
}
