package org.blr.analysis.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.fit.Baseline;
import org.blr.fit.Site;
import org.blr.fit.result.Observations;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.blr.results.series.Scatter;

/** The baseline table in the form that the estimators take. */
public final class FitInput {
    private FitInput() {}

    public static Observations whole(Repeatabilities table) {
        List<Repeatability> rows = table.rows();
        List<Site> sites = table.sites();
        Map<String, Integer> indices = new HashMap<>();
        sites.forEach(site -> indices.put(site.name(), indices.size()));
        Baseline[] baselines = rows.stream()
                .map(row -> new Baseline(
                        row.lengthKm(),
                        indices.getOrDefault(row.station1(), -1),
                        indices.getOrDefault(row.station2(), -1)))
                .toArray(Baseline[]::new);
        Observations whole = Observations.blank(sites, baselines);
        IntStream.range(0, rows.size())
                .forEach(row -> fill(whole, row, rows.get(row).scatter()));
        return whole;
    }

    /** The same baselines once for each group of sessions left out. Every row must be measured. */
    public static List<Observations> reduced(
            Repeatabilities table, Observations whole, SessionGroups groups, Runnable checkpoint) {
        if (table.hasGiven()) {
            throw new IllegalArgumentException("given repeatabilities have no sessions to leave out");
        }
        List<Motion> motions = table.motions().toList();
        List<Observations> reduced = Stream.generate(() -> Observations.blank(whole.sites(), whole.baselines()))
                .limit(groups.count())
                .toList();
        IntStream.range(0, whole.size()).parallel().forEach(index -> {
            checkpoint.run();
            Scatter[] scatters = Motions.withoutEach(
                    motions.get(index),
                    groups.ofSession(),
                    groups.count(),
                    table.settings().getWrms());
            for (int group = 0; group < groups.count(); group++) {
                fill(reduced.get(group), index, scatters[group]);
            }
        });
        return reduced;
    }

    private static void fill(Observations observations, int row, Scatter scatter) {
        observations.wrmsMm()[row] = scatter.wrmsMm();
        observations.formalMm()[row] = scatter.formalMm();
        observations.degreesOfFreedom()[row] = scatter.degreesOfFreedom();
        observations.chiSquare()[row] = scatter.chiSquare();
    }
}
