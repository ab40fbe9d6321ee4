package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.blr.analysis.judge.BlunderSearch;
import org.blr.model.rows.LengthSeries;
import org.blr.results.Blame;
import org.blr.results.Blame.Cause;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Shares out the outliers of each session among what the judge blames there. */
public final class BlunderReview {
    private record Outlier(BaselineSeries series, double square, boolean leftOut) {}

    private final Repeatabilities table;
    private final BlunderSearch search;

    private final Map<LengthSeries, Motion> motions = new IdentityHashMap<>();

    public BlunderReview(Repeatabilities table, BlunderSearch search) {
        this.table = table;
        this.search = search;

        search.table()
                .motionsWithScatter()
                .forEach(motion -> motions.put(motion.series().lengths(), motion));
        // A baseline that the search has left too short for the table still tells how far off its blunders are.
        for (int k = 0; k < table.series().size(); k++) {
            BaselineSeries left = search.table().series().get(k);
            if (left != table.series().get(k) && !motions.containsKey(left.lengths())) {
                table.motionOf(left)
                        .filter(motion -> motion.scatter().wrmsMm() > 0)
                        .ifPresent(motion -> motions.put(left.lengths(), motion));
            }
        }
    }

    /** The baseline's motion without the blunders; empty if that leaves it too few sessions. */
    Optional<Motion> motionWithout(BaselineSeries series) {
        return Optional.ofNullable(motions.get(series.lengths()));
    }

    public Blunders blunders() {
        Map<Integer, List<Outlier>> bySession = new TreeMap<>();
        List<BaselineSeries> all = search.table().series();
        for (int k = 0; k < all.size(); k++) {
            BaselineSeries series = all.get(k);
            for (int i = 0; i < series.size(); i++) {
                if (series.status(i) == PointStatus.OUTLIER) {
                    Motion motion = motions.get(series.lengths());
                    bySession
                            .computeIfAbsent(series.session(i), session -> new ArrayList<>())
                            .add(new Outlier(
                                    series,
                                    motion == null ? 0 : Math.pow(motion.normalisedResidual(i), 2),
                                    !table.series().get(k).isUsed(i)));
                }
            }
        }

        List<Blunder> blunders = new ArrayList<>();
        bySession.forEach((session, outliers) -> blunders.addAll(in(session, outliers)));
        blunders.sort(Comparator.comparingDouble(Blunder::squares).reversed());
        long lengths = bySession.values().stream()
                .flatMap(List::stream)
                .filter(one -> !one.leftOut)
                .count();
        return new Blunders(
                search.table(),
                search.positions().map(Function.identity()),
                List.copyOf(blunders),
                (int) lengths,
                search.verdicts());
    }

    private List<Blunder> in(int session, List<Outlier> outliers) {
        Blame blame = search.verdicts().blame(session);
        List<Blunder> blunders = new ArrayList<>();
        List<Outlier> rest = new ArrayList<>(outliers);
        for (String station : blame.named()) {
            blunders.add(blunder(
                    session,
                    station,
                    Cause.STATION,
                    outliers.stream().filter(one -> one.series.has(station)).toList()));
            rest.removeIf(one -> one.series.has(station));
        }
        Cause cause = blame.causeOfRest().orElse(Cause.LENGTH);
        List<Outlier> explained = rest.stream()
                .filter(one -> cause == Cause.SCALE
                        || cause == Cause.SESSION
                        || blame.suspects().stream().anyMatch(one.series::has))
                .toList();
        if (explained.size() > 1) {
            blunders.add(blunder(session, table.sessionName(session), cause, explained));
            rest.removeAll(new HashSet<>(explained));
        }
        rest.forEach(one -> blunders.add(blunder(session, one.series.name(), Cause.LENGTH, List.of(one))));
        return blunders;
    }

    private static Blunder blunder(int session, String name, Cause cause, List<Outlier> spoilt) {
        return new Blunder(
                session,
                name,
                cause,
                spoilt.size(),
                spoilt.stream().mapToDouble(Outlier::square).sum(),
                spoilt.stream().allMatch(Outlier::leftOut));
    }
}
