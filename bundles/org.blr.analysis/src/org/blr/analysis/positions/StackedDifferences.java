package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.Progress;
import org.blr.model.Studies;
import org.blr.model.study.Settings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** The adjustment of positions less a reference, in the largest tied network and without blunders. */
record StackedDifferences(Stacking stacking, int blunders, int untiedSessions) {
    private static final double BLUNDER_FACTOR = 4;

    /** If more of a station's positions are off, that is how it behaves, and the rest alone would give a false mean. */
    private static final double MOST_BLUNDERS = 0.25;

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
        PositionOutliers.Found found =
                PositionOutliers.in(tied, Stacking.of(tied, sessions, rigid, linear, progress), BLUNDER_FACTOR);
        List<ScreenedPositions> cleaned = new ArrayList<>();
        int blunders = 0;
        for (ScreenedPositions station : tied) {
            BitSet off = found.sessions().getOrDefault(station.station(), new BitSet());
            boolean rare = off.cardinality()
                    <= MOST_BLUNDERS
                            * IntStream.range(0, station.size())
                                    .filter(station::isUsed)
                                    .count();
            cleaned.add(rare ? station.marking(off::get, PointStatus.OUTLIER) : station);
            blunders += rare ? off.cardinality() : 0;
        }
        int leftOut = blunders;

        return Stacking.of(cleaned, sessions, rigid, linear, progress)
                .map(stacking -> new StackedDifferences(stacking, leftOut, untied.cardinality()));
    }
}
