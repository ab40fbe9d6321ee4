package org.blr.study.catalog;

import java.util.Map;
import java.util.stream.Collectors;
import org.blr.model.study.Break;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Study;

/** Dates the breaks that a reference frame gives only as a gap between two segments. */
final class GapBreaks {
    private GapBreaks() {}

    /** Each goes to the strongest earthquake that the post-seismic models have in its gap, or else to the middle. */
    static void date(Study study) {
        for (Break one : study.getBreaks()) {
            if (one.getGapStartMjd() != null) {
                Map<Double, Double> amplitudesMm = study.getPostSeismicTerms().stream()
                        .filter(term -> isInGap(term, one))
                        .collect(Collectors.groupingBy(
                                PostSeismicTerm::getEarthquakeMjd,
                                Collectors.summingDouble(term -> Math.abs(term.getAmplitudeMm()))));
                one.setEpochMjd(amplitudesMm.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse((one.getGapStartMjd() + one.getGapEndMjd()) / 2));
            }
        }
    }

    private static boolean isInGap(PostSeismicTerm term, Break one) {
        boolean sameStation = term.getCdp() != null && one.getCdp() != null
                ? term.getCdp().equals(one.getCdp())
                : term.getStation().equals(one.getStation());
        return sameStation
                && term.getEarthquakeMjd() >= one.getGapStartMjd()
                && term.getEarthquakeMjd() <= one.getGapEndMjd();
    }
}
