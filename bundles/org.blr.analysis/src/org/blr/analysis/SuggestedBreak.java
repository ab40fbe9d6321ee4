package org.blr.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.Motion;
import org.blr.analysis.series.StepSearch;

/**
 * A break that the data shows and nothing declares. It is never applied unasked.
 *
 * @param otherStation null, or the far end if the baselines cannot tell which of the two moved
 * @param baseline the one on which it is clearest, to which the step and its significance belong
 * @param baselines how many show it
 */
public record SuggestedBreak(
        String station,
        String otherStation,
        double epochMjd,
        double fromMjd,
        double toMjd,
        String baseline,
        double stepMm,
        double significance,
        int baselines) {
    /** The chance of a false suggestion in a whole study of white noise. */
    private static final double FALSE_ALARM = 0.02;

    /** The clearest first. */
    public static List<SuggestedBreak> in(List<Motion> motions) {
        List<StepSearch> steps = new ArrayList<>(motions.parallelStream()
                .flatMap(motion -> StepSearch.in(motion).stream())
                .filter(step -> step.significance() > 3 && step.chance() < FALSE_ALARM / motions.size())
                .toList());
        steps.sort(Comparator.comparingDouble(StepSearch::significance).reversed());
        List<SuggestedBreak> suggestions = new ArrayList<>();
        while (!steps.isEmpty()) {
            StepSearch clearest = steps.getFirst();
            BaselineSeries series = clearest.motion().series();
            List<StepSearch> first = sharing(steps, clearest, series.station1());
            List<StepSearch> second = sharing(steps, clearest, series.station2());
            List<StepSearch> support = first.size() >= second.size() ? first : second;
            String station = support == first ? series.station1() : series.station2();
            double middle = (clearest.fromMjd() + clearest.toMjd()) / 2;
            double midnight = Math.rint(middle);
            suggestions.add(new SuggestedBreak(
                    station,
                    first.size() == second.size() ? series.station2() : null,
                    midnight > clearest.fromMjd() && midnight <= clearest.toMjd() ? midnight : middle,
                    clearest.fromMjd(),
                    clearest.toMjd(),
                    series.name(),
                    clearest.stepMm(),
                    clearest.significance(),
                    support.size()));
            steps.removeAll(new HashSet<>(support));
        }
        return suggestions;
    }

    /** This break, with the station that other baselines blame for it if they do. */
    public SuggestedBreak blaming(List<SuggestedBreak> wider) {
        return wider.stream()
                .filter(other -> other.otherStation == null
                        && (other.station.equals(station) || other.station.equals(otherStation))
                        && Math.abs(other.epochMjd - epochMjd) <= toMjd - fromMjd + other.toMjd - other.fromMjd)
                .findFirst()
                .map(other -> new SuggestedBreak(
                        other.station, null, epochMjd, fromMjd, toMjd, baseline, stepMm, significance, other.baselines))
                .orElse(this);
    }

    /** Noise can shift a weak step by a few sessions, so each gap gets that much room. */
    private static List<StepSearch> sharing(List<StepSearch> steps, StepSearch clearest, String station) {
        return steps.stream()
                .filter(step -> {
                    BaselineSeries series = step.motion().series();
                    double roomDays = 5 * (series.epochMjd(series.size() - 1) - series.epochMjd(0)) / series.size();
                    return (series.station1().equals(station)
                                    || series.station2().equals(station))
                            && step.fromMjd() - roomDays <= clearest.toMjd()
                            && clearest.fromMjd() <= step.toMjd() + roomDays;
                })
                .toList();
    }
}
