package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blr.analysis.series.MotionFit;
import org.blr.findings.LocalAxis;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.Design;

/**
 * The part of the stations' seasonal terms that is a translation or rotation of the whole network. The sessions' frames can take
 * it up, so only the few stations too short for seasonal terms would determine it, and it would swallow their errors.
 * The adjustment holds it instead.
 */
final class NetSeasonalMotion {
    private static final int TERMS = 4;
    private static final int LEAST_STATIONS = 4;
    private static final double RANK_TOLERANCE = 1e-10;

    private final Stack stack;
    private final double[][] partials;
    /** For each station, the seasonal functions less what its levels and rate explain; none if it has no such terms. */
    private final double[][][] waves;
    /** For each station, the weighted products of its waves. */
    private final double[][][] products;

    private NetSeasonalMotion(Stack stack, double[][] partials, List<Design> designs) {
        this.stack = stack;
        this.partials = partials;
        waves = new double[designs.size()][][];
        products = new double[designs.size()][][];
        for (int station = 0; station < waves.length; station++) {
            Track track = stack.tracks().get(station);
            waves[station] = designs.get(station).seasonal() ? waves(track, designs.get(station)) : new double[0][];
            products[station] = new double[waves[station].length][];
            for (int j = 0; j < waves[station].length; j++) {
                products[station][j] = weightedProducts(station, waves[station][j]);
            }
        }
    }

    /** Empty where there is nothing to hold, or where the stations without seasonal terms are enough to determine it. */
    static Optional<NetSeasonalMotion> of(Stack stack, double[][] partials, List<Design> designs) {
        int stations = 0;
        int surplus = 0;
        for (int station = 0; station < designs.size(); station++) {
            boolean seasonal = designs.get(station).seasonal();
            stations += seasonal ? 1 : 0;
            surplus += (seasonal ? 1 : -1) * stack.tracks().get(station).size();
        }
        boolean aligned = partials[0].length > 0;
        return aligned && stations >= LEAST_STATIONS && surplus > 0
                ? Optional.of(new NetSeasonalMotion(stack, partials, designs))
                : Optional.empty();
    }

    private static double[][] waves(Track track, Design design) {
        Design secular = new Design(design.stepsMjd(), design.linear(), false, design.meanMjd());
        double[][] waves = new double[TERMS][track.size()];
        double[] functions = new double[design.size()];
        for (int i = 0; i < track.size(); i++) {
            design.at(track.epochsMjd()[i], functions);
            for (int j = 0; j < TERMS; j++) {
                waves[j][i] = functions[secular.size() + j];
            }
        }
        for (double[] wave : waves) {
            Arrays.setAll(wave, MotionFit.of(secular, track.epochsMjd(), wave, track.weights())::residualMm);
        }
        return waves;
    }

    private double[] weightedProducts(int station, double[] values) {
        double[] weights = stack.tracks().get(station).weights();
        double[] sums = new double[waves[station].length];
        for (int j = 0; j < sums.length; j++) {
            for (int i = 0; i < values.length; i++) {
                sums[j] += weights[i] * waves[station][j][i] * values[i];
            }
        }
        return sums;
    }

    void removeFrom(double[][] field, double[] variancesMm2) {
        int size = partials[0].length;
        double[][] normal = SemidefiniteSolver.triangle(TERMS * size);
        double[] right = new double[normal.length];
        for (int row = 0; row < field.length; row++) {
            int station = row / LocalAxis.COUNT;
            double[] sums = weightedProducts(station, field[row]);
            for (int a = 0; a < sums.length * size; a++) {
                double weighted = partials[row][a % size] / variancesMm2[row];
                right[a] += weighted * sums[a / size];
                for (int b = 0; b <= a; b++) {
                    normal[a][b] += weighted * partials[row][b % size] * products[station][a / size][b / size];
                }
            }
        }
        double[] net = new SemidefiniteSolver(normal, RANK_TOLERANCE).solve(right);
        for (int row = 0; row < field.length; row++) {
            double[][] own = waves[row / LocalAxis.COUNT];
            for (int j = 0; j < own.length; j++) {
                double amplitude =
                        SemidefiniteSolver.dot(partials[row], Arrays.copyOfRange(net, j * size, (j + 1) * size));
                for (int i = 0; i < own[j].length; i++) {
                    field[row][i] -= amplitude * own[j][i];
                }
            }
        }
    }
}
