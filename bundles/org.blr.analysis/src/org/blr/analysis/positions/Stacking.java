package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Settings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Design;

/**
 * The adjusted positions of a solution, with what went into the adjustment.
 *
 * @param members the stations that have enough sessions, in the order of the stack
 */
record Stacking(List<Member> members, Adjustment adjustment, Variances variances, Rules rules) {
    /** Without the blunders, weights need be no more exact than this. */
    private static final double SEARCH_CHANGE = 3e-3;

    /** How positions are adjusted. */
    record Rules(int sessions, Settings settings, boolean linear, int frameParameters, Progress progress) {
        private Adjustment adjustment(List<Member> members) {
            checkpoint();
            List<Track> tracks = members.stream().map(Member::usedTrack).toList();
            List<Design> designs = IntStream.range(0, members.size())
                    .mapToObj(station -> Design.of(
                            tracks.get(station).epochsMjd(),
                            tracks.get(station).weights(),
                            members.get(station).positions.breaksMjd(),
                            linear,
                            settings.isAnnual()))
                    .toList();
            return new Adjustment(new Stack(tracks, sessions), designs, frameParameters, this::checkpoint);
        }

        private void checkpoint() {
            progress.update("Aligning positions", 0, 0);
        }
    }

    /**
     * @param all every position of the station, used or not
     * @param used the indices of those in the adjustment
     */
    record Member(ScreenedPositions positions, Track all, int[] used, Track usedTrack) {
        Member(ScreenedPositions positions, Track all, int[] used) {
            this(positions, all, used, used.length == all.size() ? all : all.only(used));
        }

        /** @param kept some or all of the used */
        Member narrowedTo(ScreenedPositions now, int[] kept) {
            return kept.length == used.length ? new Member(now, all, used, usedTrack) : new Member(now, all, kept);
        }
    }

    /** Empty if no session has enough stations that have enough sessions. */
    static Optional<Stacking> of(
            List<ScreenedPositions> stations, int sessions, Settings settings, boolean linear, Progress progress) {
        return of(stations, new Rules(sessions, settings, linear, frameParameters(settings), progress));
    }

    /** Likewise, but aligned even if the settings say not to, since a jump of the datum is no station's fault. */
    static Optional<Stacking> aligned(
            List<ScreenedPositions> stations, int sessions, Settings settings, boolean linear, Progress progress) {
        int frameParameters = Math.max(FramePartials.RIGID, frameParameters(settings));
        return of(stations, new Rules(sessions, settings, linear, frameParameters, progress));
    }

    private static int frameParameters(Settings settings) {
        return switch (settings.getAlign()) {
            case NONE -> 0;
            case RIGID -> FramePartials.RIGID;
            case SIMILARITY -> FramePartials.WITH_SCALE;
        };
    }

    private static Optional<Stacking> of(List<ScreenedPositions> stations, Rules rules) {
        int[][] kept = Quorum.of(stations, rules.sessions, rules.settings.getMinSessions());
        List<Member> members = new ArrayList<>();
        for (int station = 0; station < kept.length; station++) {
            if (kept[station].length > 0) {
                rules.checkpoint();
                ScreenedPositions positions = stations.get(station);
                members.add(new Member(positions, Track.of(positions, kept[station]), kept[station]));
            }
        }
        if (members.isEmpty()) {
            return Optional.empty();
        }
        Adjustment adjustment = rules.adjustment(members);
        if (rules.frameParameters > 0 && LargeRotations.mayBeIn(adjustment.stack())) {
            straighten(members, new LargeRotations(adjustment));
            adjustment = rules.adjustment(members);
        }
        return Optional.of(new Stacking(members, adjustment, Variances.of(adjustment), rules));
    }

    /**
     * The adjustment of fewer of the same positions. It starts from this one, and so takes few rounds.
     *
     * @param stations those that this was made from, with more positions left out
     */
    Optional<Stacking> narrowedTo(List<ScreenedPositions> stations) {
        if (LargeRotations.mayBeIn(stack())) {
            // A blunder of metres has bent the rotations that were taken out.
            return of(stations, rules);
        }
        Map<String, ScreenedPositions> byName = new HashMap<>();
        stations.forEach(positions -> byName.put(positions.station(), positions));
        List<ScreenedPositions> known = members.stream()
                .map(member -> byName.get(member.positions.station()))
                .toList();
        int[][] kept = Quorum.of(known, rules.sessions, rules.settings.getMinSessions());
        int[] staying = IntStream.range(0, kept.length)
                .filter(station -> kept[station].length > 0)
                .toArray();
        List<Member> left = Arrays.stream(staying)
                .mapToObj(station -> members.get(station).narrowedTo(known.get(station), kept[station]))
                .toList();
        if (IntStream.range(0, kept.length).allMatch(k -> kept[k].length == members.get(k).used.length)) {
            return Optional.of(new Stacking(left, adjustment, variances, rules));
        }
        return left.isEmpty() ? Optional.empty() : Optional.of(restarted(left, staying));
    }

    /** @param places of each of the members that are left, among this one's */
    private Stacking restarted(List<Member> left, int[] places) {
        Adjustment narrowed = rules.adjustment(left);
        double[] startMm2 = new double[narrowed.stack().rows()];
        double[][] motionsMm = narrowed.stack().newField();
        for (int row = 0; row < startMm2.length; row++) {
            int station = row / LocalAxis.COUNT;
            int before = LocalAxis.COUNT * places[station] + row % LocalAxis.COUNT;
            int[] usedBefore = members.get(places[station]).used;
            startMm2[row] = variances.ofRowsMm2()[before];
            int k = 0;
            for (int i = 0; i < motionsMm[row].length; i++) {
                while (usedBefore[k] < left.get(station).used[i]) {
                    k++;
                }
                motionsMm[row][i] = variances.motionsMm()[before][k];
            }
        }
        // A station may have lost its annual terms with its positions, so the old motions are fitted anew.
        return new Stacking(
                left, narrowed, Variances.from(narrowed, startMm2, narrowed.refitted(motionsMm), SEARCH_CHANGE), rules);
    }

    private static void straighten(List<Member> members, LargeRotations rotations) {
        for (int station = 0; station < members.size(); station++) {
            Member member = members.get(station);
            members.set(
                    station, new Member(member.positions, rotations.straightened(station, member.all), member.used));
        }
    }

    Stack stack() {
        return adjustment.stack();
    }

    SessionFrames frames() {
        return adjustment.frames(variances.ofRowsMm2());
    }
}
