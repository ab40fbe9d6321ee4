package org.blr.analysis.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Finds a scatter that no real network could have, and says what is likely behind it. */
final class ImplausibleScatter {
    /** The first years of VLBI, and the poorest antennas since, stay under these two together. */
    private static final double MOST_MM = 100;

    private static final double MOST_PPB = 20;

    /** Lengths whose formal errors are as wild as their scatter mislead nobody. */
    private static final double LEAST_NRMS = 5;

    /** Up to this share of a series, lengths that lie apart are strays and not a second antenna. */
    private static final double STRAY_SHARE = 0.15;

    private ImplausibleScatter() {}

    /** The worst first. */
    static List<Problem> in(Repeatabilities table) {
        return table.rows().stream()
                .filter(row -> row.wrmsMm() > MOST_MM + MOST_PPB * 1e-9 * row.lengthMm()
                        && !(row.scatter().nrms() < LEAST_NRMS))
                .sorted(Comparator.comparingDouble(Repeatability::wrmsMm).reversed())
                .map(row -> Problems.warning("a baseline scatters more than any real one could: "
                        + Objects.toString(row.name(), "one of " + Text.fixed(row.lengthKm(), 0) + " km")
                        + " by " + Text.fixed(row.wrmsMm(), 0) + " mm, "
                        + (row instanceof MeasuredRow measured
                                ? cause(table, measured.motion())
                                : "probably through a wrong unit")))
                .toList();
    }

    /** Splits the lengths at their widest gap, and looks at how the two kinds lie in time. */
    private static String cause(Repeatabilities table, Motion motion) {
        BaselineSeries series = motion.series();
        int[] used = series.used();
        double[] sorted =
                Arrays.stream(used).mapToDouble(series::correctedMm).sorted().toArray();
        int gap = IntStream.range(1, sorted.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> sorted[k] - sorted[k - 1]))
                .orElseThrow();
        double gapMm = sorted[gap] - sorted[gap - 1];
        if (gapMm < motion.scatter().wrmsMm()) {
            return table.linear()
                    ? "probably through motion that is not a line (see --breaks and --psd), or input that does not belong together"
                    : "probably through plate motion, which --trend linear removes";
        }
        IntPredicate upper = i -> series.correctedMm(i) >= sorted[gap];
        IntPredicate fewer = 2 * gap > used.length ? upper : upper.negate();
        List<String> apart = Arrays.stream(used)
                .filter(fewer)
                .mapToObj(i -> table.sessionName(series.session(i)))
                .toList();
        int[] changes = IntStream.range(1, used.length)
                .filter(k -> upper.test(used[k]) != upper.test(used[k - 1]))
                .toArray();
        String size = Text.fixed(gapMm / 1000, 2) + " m";
        if (changes.length == 1 && apart.size() > 1) {
            return "probably through a step of " + size + " near " + Epochs.date(series.epochMjd(used[changes[0]]))
                    + " (an earthquake, or another antenna under the same name), which --break takes up";
        }
        if (apart.size() <= Math.max(1, STRAY_SHARE * used.length)) {
            return "probably through a blunder in " + Text.some(apart, 3) + ", which --outliers 4 drops";
        }
        return "probably because two antennas " + size + " apart along it go by one name";
    }
}
