package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.series.Outlying;
import org.blr.base.Progress;
import org.blr.model.Studies;
import org.blr.model.study.Settings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** The adjustment of positions less a reference, in the largest tied network and without blunders. */
record StackedDifferences(Stacking stacking, int blunders, int untiedSessions, List<String> unsteady) {
    private static final double BLUNDER_FACTOR = 4;

    /**
     * Empty if too few positions are left.
     *
     * @param linear whether each station gets a rate, and the annual terms that the settings ask for
     */
    static Optional<StackedDifferences> of(
            Repeatabilities table, List<ScreenedPositions> all, boolean linear, Progress progress) {
        int sessions = table.solution().getSessions().size();
        Settings rigid = Studies.empty().getSettings();
        rigid.setMinSessions(table.settings().getMinSessions());
        rigid.setAnnual(linear && table.settings().isAnnual());
        BitSet untied = TiedSessions.outsideLargest(all, Quorum.of(all, sessions, rigid.getMinSessions()), sessions);
        List<ScreenedPositions> tied = all.stream()
                .map(station -> station.marking(untied::get, PointStatus.NOT_SHARED))
                .toList();
        Map<String, BitSet> found =
                PositionOutliers.in(tied, Stacking.of(tied, sessions, rigid, linear, progress), BLUNDER_FACTOR);
        List<ScreenedPositions> cleaned = new ArrayList<>();
        List<String> unsteady = new ArrayList<>();
        int blunders = 0;
        for (ScreenedPositions station : tied) {
            BitSet off = found.getOrDefault(station.station(), new BitSet());
            boolean rare = Outlying.areBlunders(IntStream.range(0, station.size())
                    .filter(station::isUsed)
                    .mapToObj(i -> off.get(station.session(i)))
                    .toList());
            cleaned.add(rare ? station.marking(off::get, PointStatus.OUTLIER) : station);
            if (rare) {
                blunders += off.cardinality();
            } else {
                unsteady.add(station.station());
            }
        }
        int leftOut = blunders;

        return Stacking.of(cleaned, sessions, rigid, linear, progress)
                .map(stacking -> new StackedDifferences(stacking, leftOut, untied.cardinality(), unsteady));
    }
}
