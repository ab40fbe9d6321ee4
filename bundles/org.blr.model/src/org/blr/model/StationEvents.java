package org.blr.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blr.model.study.Break;
import org.blr.model.study.BreakState;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;

/** The breaks and post-seismic terms of a study, under the names that one solution has for their stations. */
public final class StationEvents {
    private static final double[] NO_BREAKS = {};

    private final Map<String, List<Break>> breaks = new HashMap<>();
    private final Map<String, List<PostSeismicTerm>> terms = new HashMap<>();

    public StationEvents(Solution solution, Study decisions) {
        NameResolver names = new NameResolver(solution);
        for (Break one : decisions.getBreaks()) {
            names.stations(one.getStation(), one.getCdp())
                    .forEach(station -> breaks.computeIfAbsent(station.getName(), name -> new ArrayList<>())
                            .add(one));
        }
        for (PostSeismicTerm term : decisions.getPostSeismicTerms()) {
            names.stations(term.getStation(), term.getCdp())
                    .forEach(station -> terms.computeIfAbsent(station.getName(), name -> new ArrayList<>())
                            .add(term));
        }
        terms.replaceAll((station, all) -> ofOneModel(all));
        breaks.replaceAll((station, all) -> all.stream()
                .filter(one -> all.stream().noneMatch(other -> dates(other, one)))
                .toList());
    }

    /** Whether a break lies in the middle of a gap between two segments of a frame, for want of a known date. */
    public static boolean isGuessed(Break one) {
        return one.getGapStartMjd() != null && one.getEpochMjd() == (one.getGapStartMjd() + one.getGapEndMjd()) / 2;
    }

    /** A break with a known date stands for the guessed one in whose gap it lies. */
    private static boolean dates(Break known, Break guessed) {
        return isGuessed(guessed)
                && !isGuessed(known)
                && known.getState() != BreakState.DISMISSED
                && known.getEpochMjd() >= guessed.getGapStartMjd()
                && known.getEpochMjd() <= guessed.getGapEndMjd();
    }

    /** Two models of one station's motion would remove it twice, so the catalogue that came last counts. */
    private static List<PostSeismicTerm> ofOneModel(List<PostSeismicTerm> all) {
        PostSeismicTerm last = all.getLast();
        return all.stream()
                .filter(term -> term.getCatalogue() == last.getCatalogue()
                        && term.getStation().equals(last.getStation()))
                .toList();
    }

    /** Those that are ignored included. */
    public List<Break> breaks(String station) {
        return breaks.getOrDefault(station, List.of());
    }

    /** Those that apply, in order. */
    public double[] breaksMjd(String station) {
        return breaks.containsKey(station)
                ? breaks(station).stream()
                        .filter(one -> !one.isIgnored())
                        .mapToDouble(Break::getEpochMjd)
                        .distinct()
                        .sorted()
                        .toArray()
                : NO_BREAKS;
    }

    public boolean hasBreaks() {
        return !breaks.isEmpty();
    }

    public List<PostSeismicTerm> postSeismicTerms(String station) {
        return terms.getOrDefault(station, List.of());
    }
}
