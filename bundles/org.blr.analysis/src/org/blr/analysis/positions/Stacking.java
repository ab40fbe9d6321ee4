package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blr.base.Progress;
import org.blr.model.study.Settings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Design;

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
    record Member(ScreenedPositions positions, Track all, int[] used) {
        Track usedTrack() {
            return used.length == all.size() ? all : all.only(used);
        }
    }

    /** Empty if no session has enough stations that have enough sessions. */
    static Optional<Stacking> of(
            List<ScreenedPositions> stations, int sessions, Settings settings, boolean linear, Progress progress) {
        int[][] kept = Quorum.of(stations, sessions, settings.getMinSessions());
        List<Member> members = new ArrayList<>();

        List<Design> designs = new ArrayList<>();
        for (int station = 0; station < kept.length; station++) {
            if (kept[station].length > 0) {
                ScreenedPositions positions = stations.get(station);
                members.add(new Member(positions, Track.of(positions, kept[station]), kept[station]));
                Track used = members.getLast().usedTrack();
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
        Supplier<Adjustment> ofMembers = () -> new Adjustment(
                new Stack(members.stream().map(Member::usedTrack).toList(), sessions),
                designs,
                frameParameters,
                () -> progress.update("Aligning positions", 0, 0));
        Adjustment adjustment = ofMembers.get();
        if (frameParameters > 0 && LargeTurns.mayBeIn(adjustment.stack())) {
            straighten(members, new LargeTurns(adjustment));
            adjustment = ofMembers.get();
        }
        return Optional.of(new Stacking(members, adjustment, Variances.of(adjustment)));
    }

    private static void straighten(List<Member> members, LargeTurns turns) {
        for (int station = 0; station < members.size(); station++) {
            Member member = members.get(station);
            members.set(station, new Member(member.positions, turns.straightened(station, member.all), member.used));
        }
    }

    Stack stack() {
        return adjustment.stack();
    }

    SessionFrames frames() {
        return adjustment.frames(variances.ofRowsMm2());
    }
}
