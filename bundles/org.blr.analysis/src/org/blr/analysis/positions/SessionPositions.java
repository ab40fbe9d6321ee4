package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.blr.analysis.series.MotionFit;
import org.blr.findings.LocalAxis;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Measured;

/** How far each station of one session lies from where its own motion and the session's other stations put it. */
final class SessionPositions {
    private static final double RANK_TOLERANCE = 1e-12;

    /** With less, a position decides its own motion, as the first one after a break does. */
    private static final double LEAST_REDUNDANCY = 1e-6;

    /**
     * One direction of one station, against the motion that its other sessions give.
     *
     * @param counts whether it helps to fix the session's frame
     */
    private record Miss(double mm, double varianceMm2, double[] partials, boolean counts) {}

    private final Stacking stacking;
    private final Map<Integer, MotionFit> motionsOfRows = new ConcurrentHashMap<>();

    SessionPositions(Stacking stacking) {
        this.stacking = stacking;
    }

    /** East, north and up, of each station that has three others to fix the frame. */
    Map<String, List<Measured>> offsetsMm(int session) {
        Map<String, List<Miss>> misses = new TreeMap<>();
        for (int station = 0; station < stacking.members().size(); station++) {
            ScreenedPositions positions = stacking.members().get(station).positions();
            OptionalInt index = positions.indexOf(session);
            if (index.isPresent() && AlignedPositions.isShown(positions.status(index.getAsInt()))) {
                misses(station, index.getAsInt()).ifPresent(own -> misses.put(positions.station(), own));
            }
        }
        Map<String, List<Measured>> offsetsMm = new TreeMap<>();
        misses.forEach((station, own) -> {
            List<Miss> others = misses.values().stream()
                    .filter(other -> other != own)
                    .flatMap(List::stream)
                    .filter(Miss::counts)
                    .toList();
            if (others.size() >= LocalAxis.COUNT * (Quorum.LEAST_STATIONS - 1)) {
                against(own, others).ifPresent(offsets -> offsetsMm.put(station, offsets));
            }
        });
        return offsetsMm;
    }

    private Optional<List<Miss>> misses(int station, int index) {
        Stacking.Member member = stacking.members().get(station);
        double mjd = member.all().epochsMjd()[index];
        double weight = member.all().weights()[index];
        int k = Arrays.binarySearch(member.used(), index);
        boolean adjusted = k >= 0;
        List<Miss> misses = new ArrayList<>();
        for (LocalAxis axis : LocalAxis.values()) {
            int row = Stack.row(station, axis);
            MotionFit motion = motionsOfRows.computeIfAbsent(
                    row,
                    key -> stacking.adjustment().fit(row, stacking.variances().motionsMm()[row]));
            double leverage = weight * motion.formalVarianceMm2(mjd);
            if (adjusted && 1 - leverage < LEAST_REDUNDANCY) {
                return Optional.empty();
            }
            double residualMm = motion.trajectory().residualMm(mjd, member.all().offsetsMm()[axis.ordinal()][index]);
            // The part of the residual that the position drew into its own motion is given back.
            double drawnMm = adjusted ? stacking.variances().residualsMm()[row][k] * leverage / (1 - leverage) : 0;
            misses.add(new Miss(
                    residualMm + drawnMm,
                    stacking.variances().ofRowsMm2()[row] / weight * (adjusted ? 1 / (1 - leverage) : 1 + leverage),
                    stacking.adjustment().partials(row),
                    member.positions().isUsed(index)));
        }
        return Optional.of(misses);
    }

    /** Empty if the others lie in a line, about which the frame could turn. */
    private static Optional<List<Measured>> against(List<Miss> own, List<Miss> others) {
        double[] right = new double[own.getFirst().partials.length];
        double[][] normal = SemidefiniteSolver.triangle(right.length);
        for (Miss other : others) {
            for (int j = 0; j < right.length; j++) {
                right[j] += other.partials[j] * other.mm / other.varianceMm2;
                for (int k = 0; k <= j; k++) {
                    normal[j][k] += other.partials[j] * other.partials[k] / other.varianceMm2;
                }
            }
        }
        SemidefiniteSolver solver = new SemidefiniteSolver(normal, RANK_TOLERANCE);
        double[] frame = solver.solve(right);
        return solver.rank() < right.length
                ? Optional.empty()
                : Optional.of(own.stream()
                        .map(miss -> new Measured(
                                miss.mm - SemidefiniteSolver.dot(miss.partials, frame),
                                Math.sqrt(miss.varianceMm2
                                        + solver.project(miss.partials).variance())))
                        .toList());
    }
}
