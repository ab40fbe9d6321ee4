package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.blr.analysis.series.Motions;
import org.blr.analysis.series.StepSearch;
import org.blr.model.StationEvents;
import org.blr.model.study.Break;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.FoundStep;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** Gathers the steps of single baselines into breaks of stations. */
public final class BreakSearch {
    /** The chance of a false suggestion in a whole study. */
    private static final double FALSE_ALARM = 0.02;

    /** Noise can shift a weak step by a few sessions, so each gap gets this many of room. */
    private static final int ROOM_SESSIONS = 5;

    private record Candidate(BaselineSeries series, FoundStep step) {
        boolean isNear(double fromMjd, double toMjd) {
            double roomDays = ROOM_SESSIONS * (series.epochMjd(series.size() - 1) - series.epochMjd(0)) / series.size();
            return step.fromMjd() - roomDays <= toMjd && fromMjd <= step.toMjd() + roomDays;
        }
    }

    private final Repeatabilities table;
    private final StationEvents events;

    public BreakSearch(Repeatabilities table) {
        this.table = table;
        events = new StationEvents(table.solution(), table.decisions());
    }

    /** Those of the baselines that have enough sessions, the clearest first. */
    public List<SuggestedBreak> all() {
        return among(table.motionsWithScatter().toList());
    }

    /** Those of one baseline, judged alone. The other baselines of its stations tell which end moved. */
    public List<SuggestedBreak> on(Motion motion) {
        BaselineSeries series = motion.series();
        List<Candidate> own = candidates(motion, FALSE_ALARM).toList();
        if (own.isEmpty()) {
            return List.of();
        }
        Stream<Motion> neighbours = table.motionsWithScatter()
                .filter(other -> other.series() != series
                        && (other.series().has(series.station1())
                                || other.series().has(series.station2())));
        List<SuggestedBreak> wider =
                among(Stream.concat(Stream.of(motion), neighbours).toList());
        return own.stream().map(candidate -> blamed(candidate, wider)).toList();
    }

    private static SuggestedBreak blamed(Candidate own, List<SuggestedBreak> wider) {
        BaselineSeries series = own.series();
        return wider.stream()
                .filter(other -> other.otherStation() == null
                        && series.has(other.station())
                        && own.isNear(other.step().fromMjd(), other.step().toMjd()))
                .findFirst()
                .map(other -> new SuggestedBreak(other.station(), null, series.name(), own.step(), other.baselines()))
                .orElseGet(
                        () -> new SuggestedBreak(series.station1(), series.station2(), series.name(), own.step(), 1));
    }

    private List<SuggestedBreak> among(List<Motion> motions) {
        List<Candidate> left = new ArrayList<>(motions.parallelStream()
                .flatMap(motion -> candidates(motion, FALSE_ALARM / motions.size()))
                .toList());
        left.sort(Comparator.comparingDouble(candidate -> -candidate.step().significance()));
        List<SuggestedBreak> suggestions = new ArrayList<>();
        while (!left.isEmpty()) {
            Candidate clearest = left.getFirst();
            BaselineSeries series = clearest.series();
            List<Candidate> first = sharing(left, clearest, series.station1());
            List<Candidate> second = sharing(left, clearest, series.station2());
            boolean secondMoved = second.size() > first.size();
            List<Candidate> support = secondMoved ? second : first;
            suggestions.add(new SuggestedBreak(
                    secondMoved ? series.station2() : series.station1(),
                    first.size() == second.size() ? series.station2() : null,
                    series.name(),
                    clearest.step(),
                    support.size()));
            left.removeAll(new HashSet<>(support));
        }
        return suggestions;
    }

    private Stream<Candidate> candidates(Motion motion, double falseAlarm) {
        double[] dismissedMjd = Stream.of(
                        motion.series().station1(), motion.series().station2())
                .flatMap(station -> events.breaks(station).stream())
                .filter(known -> known.isIgnored() && !known.isCatalogued())
                .mapToDouble(Break::getEpochMjd)
                .toArray();
        return StepSearch.in(Motions.fitOf(motion), dismissedMjd, falseAlarm).stream()
                .map(step -> new Candidate(motion.series(), step))
                .filter(candidate -> Arrays.stream(dismissedMjd).noneMatch(mjd -> candidate.isNear(mjd, mjd)));
    }

    private static List<Candidate> sharing(List<Candidate> candidates, Candidate clearest, String station) {
        return candidates.stream()
                .filter(one -> one.series().has(station)
                        && one.isNear(clearest.step().fromMjd(), clearest.step().toMjd()))
                // Another step of the same baseline is another break, however near.
                .filter(one -> one == clearest || one.series() != clearest.series())
                .toList();
    }
}
