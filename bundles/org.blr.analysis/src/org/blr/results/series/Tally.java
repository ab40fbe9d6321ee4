package org.blr.results.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blr.model.study.GivenRepeatability;
import org.blr.model.study.Solution;

/**
 * How much was read, used and left out.
 *
 * @param leftOut the number of lengths for each reason that has any
 */
public record Tally(
        int sessionsRead,
        int sessionsUsed,
        int baselinesRead,
        int baselinesUsed,
        int baselinesShort,
        int lengthsRead,
        int lengthsUsed,
        Map<String, Integer> leftOut) {
    public static Tally of(Repeatabilities table) {
        Solution solution = table.solution();
        int[] byStatus = new int[PointStatus.values().length];
        int withData = 0;
        for (BaselineSeries series : table.series()) {
            int before = byStatus[PointStatus.USED.ordinal()];
            for (int i = 0; i < series.size(); i++) {
                byStatus[series.status(i).ordinal()]++;
            }
            withData += byStatus[PointStatus.USED.ordinal()] > before ? 1 : 0;
        }
        int given = solution.getGivenRepeatabilities().size();
        int fitted = (int) table.motions().count();
        int givenUsed = table.rows().size() - fitted;
        int used =
                table.motions().mapToInt(motion -> motion.scatter().sessions()).sum();
        Map<Boolean, List<GivenRepeatability>> givenTooLong = solution.getGivenRepeatabilities().stream()
                .collect(
                        Collectors.partitioningBy(row -> Repeatability.isTooLong(row.getLengthMm(), table.settings())));
        int givenLong = givenTooLong.get(true).size();
        int givenShort = (int) givenTooLong.get(false).stream()
                .filter(row -> row.getSessions() > 0
                        && row.getSessions() < table.settings().getMinSessions())
                .count();
        Map<String, Integer> leftOut = new LinkedHashMap<>();
        leftOut.put(
                "unusable or given twice",
                solution.getLengthsRead() - given - Arrays.stream(byStatus).sum());
        Arrays.stream(PointStatus.values())
                .filter(status -> status != PointStatus.USED)
                .forEach(status -> leftOut.put(status.label(), byStatus[status.ordinal()]));
        leftOut.merge(PointStatus.TOO_LONG.label(), givenLong, Integer::sum);
        leftOut.merge(PointStatus.EXCLUDED.label(), given - givenUsed - givenShort - givenLong, Integer::sum);
        leftOut.put("on baselines with too few sessions", byStatus[PointStatus.USED.ordinal()] - used + givenShort);
        leftOut.values().removeIf(count -> count <= 0);
        return new Tally(
                solution.getSessions().size(),
                table.usedSessions().cardinality(),
                table.series().size() + given,
                table.rows().size(),
                withData - fitted + givenShort,
                solution.getLengthsRead(),
                used + givenUsed,
                Collections.unmodifiableMap(leftOut));
    }

    public int leftOut(PointStatus reason) {
        return leftOut.getOrDefault(reason.label(), 0);
    }
}
