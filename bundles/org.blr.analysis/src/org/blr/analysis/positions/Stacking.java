package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.analysis.series.Design;
import org.blr.base.Progress;
import org.blr.model.study.Settings;

/**
 * The adjusted positions of a solution, with what went into the adjustment.
 *
 * @param members the stations that have enough sessions, in the order of the stack
 */
record Stacking(List<Member> members, Adjustment adjustment, Variances variances) {
    /**
     * @param all every position of the station, used or not
     * @param used the indices of those in the adjustment
     */
    record Member(ScreenedPositions positions, Track all, int[] used) {}

    /** Empty if no session has enough stations that have enough sessions. */
    static Optional<Stacking> of(
            List<ScreenedPositions> stations, int sessions, Settings settings, boolean linear, Progress progress) {
        int[][] kept = Quorum.of(stations, sessions, settings.getMinSessions());
        List<Member> members = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        List<Design> designs = new ArrayList<>();
        for (int station = 0; station < kept.length; station++) {
            if (kept[station].length > 0) {
                ScreenedPositions positions = stations.get(station);
                Track all = positions.track(kept[station]);
                Track used = kept[station].length == all.size() ? all : all.only(kept[station]);
                members.add(new Member(positions, all, kept[station]));
                tracks.add(used);
                designs.add(Design.of(
                        used.epochsMjd(), used.weights(), positions.breaksMjd(), linear, settings.isAnnual()));
            }
        }
        if (members.isEmpty()) {
            return Optional.empty();
        }
        int frameParameters =
                switch (settings.getAlign()) {
                    case NONE -> 0;
                    case RIGID -> FramePartials.RIGID;
                    case SIMILARITY -> FramePartials.WITH_SCALE;
                };
        Adjustment adjustment = new Adjustment(
                new Stack(tracks, sessions),
                designs,
                frameParameters,
                () -> progress.update("Aligning positions", 0, 0));
        return Optional.of(new Stacking(members, adjustment, Variances.of(adjustment)));
    }

    Stack stack() {
        return adjustment.stack();
    }

    SessionFrames frames() {
        return adjustment.frames(variances.ofRowsMm2());
    }
}
