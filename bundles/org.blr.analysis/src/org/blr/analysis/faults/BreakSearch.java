package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.series.Motions;
import org.blr.analysis.series.StepSearch;
import org.blr.base.Progress;
import org.blr.model.StationEvents;
import org.blr.model.study.Break;
import org.blr.results.PositionStep;
import org.blr.results.SuggestedBreak;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.FoundStep;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** Gathers the steps of positions and of single baselines into breaks of stations. */
public final class BreakSearch {
    /** The chance of a false suggestion in a whole study. */
    private static final double FALSE_ALARM = 0.02;

    /** Noise can shift a weak step by a few sessions, so each gap gets this many of room. */
    private static final int ROOM_SESSIONS = 5;

    private record Candidate(BaselineSeries series, FoundStep step) {
        boolean isNear(double fromMjd, double toMjd) {
            return BreakSearch.isNear(
                    step, (series.epochMjd(series.size() - 1) - series.epochMjd(0)) / series.size(), fromMjd, toMjd);
        }
    }

    private final Repeatabilities table;
    private final StationEvents events;
    private final Runnable checkpoint;

    public BreakSearch(Repeatabilities table, Progress progress) {
        checkpoint = () -> progress.update("Looking for steps", 0, 0);
        this.table = table;
        events = new StationEvents(table.solution(), table.decisions());
    }

    /** @param spacingDays from one session of the step's series to the next */
    static boolean isNear(FoundStep step, double spacingDays, double fromMjd, double toMjd) {
        double roomDays = ROOM_SESSIONS * spacingDays;
        return step.fromMjd() - roomDays <= toMjd && fromMjd <= step.toMjd() + roomDays;
    }

    /** The steps of single baselines. They need no positions, and so can be found beside the search for blunders. */
    public interface Begun {

        /**
         * Those of the stations and baselines that have enough sessions: first those that positions show, the clearest first.
         *
         * @param positions aligned, and without the blunders
         */
        List<SuggestedBreak> all(Optional<PositionAnalysis> positions);
    }

    public Begun inBaselines() {
        List<Candidate> candidates = candidates(table.motionsWithScatter().toList());
        return positions -> among(candidates, new StationSteps(positions));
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
        List<SuggestedBreak> wider = among(
                candidates(Stream.concat(Stream.of(motion), neighbours).toList()), new StationSteps(Optional.empty()));
        return own.stream().map(candidate -> blamed(candidate, wider)).toList();
    }

    private static SuggestedBreak blamed(Candidate own, List<SuggestedBreak> wider) {
        BaselineSeries series = own.series();
        return wider.stream()
                .filter(other -> other.otherStation() == null
                        && series.has(other.station())
                        && own.isNear(other.step().fromMjd(), other.step().toMjd()))
                .findFirst()
                .map(other -> new SuggestedBreak(
                        other.station(), null, series.name(), own.step(), other.baselines(), Optional.empty()))
                .orElseGet(() -> new SuggestedBreak(
                        series.station1(), series.station2(), series.name(), own.step(), 1, Optional.empty()));
    }

    private List<Candidate> candidates(List<Motion> motions) {
        return motions.parallelStream()
                .flatMap(motion -> {
                    checkpoint.run();
                    return candidates(motion, FALSE_ALARM / motions.size());
                })
                .toList();
    }

    private List<SuggestedBreak> among(List<Candidate> candidates, StationSteps positions) {
        List<Candidate> left = new ArrayList<>(candidates);
        left.sort(Comparator.comparingDouble(candidate -> -candidate.step().significance()));
        List<SuggestedBreak> suggestions = new ArrayList<>();
        for (PositionStep own : positions.found(this::dismissedMjd, checkpoint)) {
            List<Candidate> support = left.stream()
                    .filter(one -> one.series().has(own.station())
                            && one.isNear(own.step().fromMjd(), own.step().toMjd()))
                    .toList();
            Optional<Candidate> clearest = support.stream().findFirst();
            suggestions.add(new SuggestedBreak(
                    own.station(),
                    null,
                    clearest.map(one -> one.series().name()).orElse(null),
                    clearest.map(Candidate::step).orElse(own.step()),
                    support.size(),
                    Optional.of(own)));
            left.removeAll(new HashSet<>(support));
        }
        while (!left.isEmpty()) {
            checkpoint.run();
            Candidate clearest = left.getFirst();
            BaselineSeries series = clearest.series();
            List<Candidate> first = sharing(left, clearest, series.station1());
            List<Candidate> second = sharing(left, clearest, series.station2());
            boolean firstCleared = positions.clears(series.station1(), clearest.step());
            boolean told = firstCleared != positions.clears(series.station2(), clearest.step());
            boolean secondMoved = told ? firstCleared : second.size() > first.size();
            List<Candidate> support = secondMoved ? second : first;
            suggestions.add(new SuggestedBreak(
                    secondMoved ? series.station2() : series.station1(),
                    !told && first.size() == second.size() ? series.station2() : null,
                    series.name(),
                    clearest.step(),
                    support.size(),
                    Optional.empty()));
            left.removeAll(new HashSet<>(support));
        }
        return suggestions;
    }

    private double[] dismissedMjd(String... stations) {
        return Stream.of(stations)
                .flatMap(station -> events.breaks(station).stream())
                .filter(known -> known.isIgnored() && !known.isCatalogued())
                .mapToDouble(Break::getEpochMjd)
                .toArray();
    }

    private Stream<Candidate> candidates(Motion motion, double falseAlarm) {
        double[] dismissedMjd =
                dismissedMjd(motion.series().station1(), motion.series().station2());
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
