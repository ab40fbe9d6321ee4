package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.series.PointStatus;
import org.blr.analysis.series.Trajectory;
import org.blr.base.Position;

/**
 * The residuals of every position of one station, once its session is aligned and its motion removed. Positions that do
 * not count have them too, so that they can be looked at.
 */
public final class AlignedPositions {
    private final Stacking.Member member;
    private final double[][] residualsMm;
    private final double[] variancesMm2;
    private final BitSet adjusted = new BitSet();

    private AlignedPositions(Stacking.Member member, double[][] residualsMm, double[] variancesMm2) {
        this.member = member;
        this.residualsMm = residualsMm;
        this.variancesMm2 = variancesMm2;
        Arrays.stream(member.used()).forEach(adjusted::set);
    }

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
                    return new AlignedPositions(
                            stacking.members().get(station),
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

    public ScreenedPositions positions() {
        return member.positions();
    }

    /** The station's median position. */
    public Position place() {
        return member.all().place();
    }

    /** Whether the position is in the adjustment. */
    public boolean isAdjusted(int index) {
        return adjusted.get(index);
    }

    /** Whether its session has enough stations to be aligned. If not, it has no residuals. */
    private boolean isAligned(int index) {
        return !Double.isNaN(residualsMm[0][index]);
    }

    /** Whether it belongs in a chart: it has residuals, and it counts or was left out one by one. */
    public boolean isShown(int index) {
        return isAligned(index) && isShown(positions().status(index));
    }

    /** What was left out one by one stays in view, so that it can be restored. */
    public static boolean isShown(PointStatus status) {
        return status == PointStatus.USED || status == PointStatus.EXCLUDED || status == PointStatus.OUTLIER;
    }

    /** Empty for a position that is in the adjustment. */
    public Optional<String> whyLeftOut(int index) {
        if (isAdjusted(index)) {
            return Optional.empty();
        }
        return Optional.of(
                positions().isUsed(index)
                        ? "too few stations in the session"
                        : positions().status(index).label());
    }

    public double residualMm(LocalAxis component, int index) {
        return residualsMm[component.ordinal()][index];
    }

    /** The length of the residual in three dimensions. */
    public double distanceMm(int index) {
        return new Position(residualsMm[0][index], residualsMm[1][index], residualsMm[2][index]).normM();
    }

    /** The station's error, scaled to this session by the formal errors. */
    public double sigmaMm(LocalAxis component, int index) {
        return Math.sqrt(variancesMm2[component.ordinal()] / weight(index));
    }

    /** The weight of a value whose formal error is this many times the usual. */
    public static double weightAt(double poorness) {
        return 2 / (1 + poorness * poorness);
    }

    /** 1 at the station's usual formal error. */
    public double weight(int index) {
        return member.all().weights()[index];
    }

    /** The largest of a position's three residuals, each over its error, with its sign. */
    public double largestNormalised(int index) {
        double largest = 0;
        for (LocalAxis axis : LocalAxis.values()) {
            double normalised = residualMm(axis, index) / sigmaMm(axis, index);
            largest = Math.abs(largest) >= Math.abs(normalised) ? largest : normalised;
        }
        return largest;
    }
}
