package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.series.Trajectory;

/** Aligns every position, whether or not it is in the adjustment. */
final class Alignment {

    private Alignment() {}

    /** In the order of the stack. */
    static List<AlignedPositions> of(Stacking stacking) {
        Stack whole = whole(stacking);
        double[] variancesMm2 = stacking.variances().ofRowsMm2();
        double[][] residuals = whole.offsetsMm();
        for (int row = 0; row < residuals.length; row++) {
            Trajectory motion = stacking.adjustment()
                    .fit(row, stacking.variances().motionsMm()[row])
                    .trajectory();
            double[] epochsMjd = whole.trackOf(row).epochsMjd();
            for (int i = 0; i < epochsMjd.length; i++) {
                residuals[row][i] = motion.residualMm(epochsMjd[i], residuals[row][i]);
            }
        }
        new SessionFrames(whole, FramePartials.of(whole, stacking.adjustment().frameParameters()), variancesMm2)
                .align(residuals, residuals);
        int[] stations = whole.stationsOfSessions();
        for (int row = 0; row < residuals.length; row++) {
            int[] sessions = whole.trackOf(row).sessions();
            for (int i = 0; i < sessions.length; i++) {
                if (stations[sessions[i]] < Quorum.LEAST_STATIONS) {
                    residuals[row][i] = Double.NaN;
                }
            }
        }
        return IntStream.range(0, stacking.members().size())
                .mapToObj(station -> {
                    int east = Stack.row(station, LocalAxis.EAST);
                    Stacking.Member member = stacking.members().get(station);
                    return new AlignedPositions(
                            member.positions(),
                            member.all().place(),
                            member.all().weights(),
                            member.used(),
                            Arrays.copyOfRange(residuals, east, east + LocalAxis.COUNT),
                            Arrays.copyOfRange(variancesMm2, east, east + LocalAxis.COUNT));
                })
                .toList();
    }

    /** All positions. A session in the adjustment keeps its alignment, and any other is aligned by all that it has. */
    private static Stack whole(Stacking stacking) {
        int[] adjustedStations = stacking.stack().stationsOfSessions();
        List<Track> tracks = new ArrayList<>();
        for (Stacking.Member member : stacking.members()) {
            Track all = member.all();
            double[] weights = new double[all.size()];
            Arrays.setAll(weights, i -> adjustedStations[all.sessions()[i]] == 0 ? all.weights()[i] : 0);
            for (int i : member.used()) {
                weights[i] = all.weights()[i];
            }
            tracks.add(all.withWeights(weights));
        }
        return new Stack(tracks, stacking.stack().sessions());
    }
}
