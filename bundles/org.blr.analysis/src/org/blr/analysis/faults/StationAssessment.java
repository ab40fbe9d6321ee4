package org.blr.analysis.faults;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.fits.Analyzer;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Observations;
import org.blr.results.Analysis;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.StationScore;
import org.blr.results.StationShare;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.Repeatabilities;

/** Gathers what lengths and positions say about each station. */
public final class StationAssessment {

    /** The stations model takes time as the cube of their number. */
    private static final int MOST_FITTED = 300;

    /** Past this many stations, their errors from lengths get intervals only if the stations model is asked for. */
    private static final int MOST_WITH_INTERVALS = 40;

    /** Past this, the two errors are correlated by more than 0.99. */
    private static final double MOST_INFLATION = 50;

    private StationAssessment() {}

    /** The fit that gives each station its own errors. */
    public static Optional<Fit> ownErrors(Repeatabilities table, Analyzer.Run fits) {
        int stations = table.stations().size();
        return stations <= MOST_FITTED
                ? fits.standardFit(StationErrors.MODEL, stations <= MOST_WITH_INTERVALS)
                : Optional.empty();
    }

    /** @param own from {@link #ownErrors} */
    public static StationFindings of(
            Analysis analysis, Optional<Fit> own, Analyzer.Run fits, PositionFindings ofPositions) {
        Optional<PositionAnalysis> positions = ofPositions.analysis();
        Optional<Fit> niell = fits.standardFit(Analyzer.DEFAULT_MODEL, positions.isPresent());
        List<StationShare> shares = own.or(() -> niell).map(StationSharing::of).orElse(List.of());
        Optional<Fit> curve = analysis.curve().or(() -> niell);
        return new StationFindings(
                StationRanking.of(
                        shares, positions.map(PositionAnalysis::errors).orElse(List.of())),
                curve,
                curve.map(StationAssessment::scores).orElse(List.of()),
                shares,
                own.or(() -> analysis.headline(StationErrors.MODEL))
                        .map(StationAssessment::errors)
                        .orElse(List.of()),
                positions,
                positions
                        .filter(PositionAnalysis::isAligned)
                        .flatMap(found -> niell.flatMap(fit -> LengthChecking.of(fit, found, fits))),
                ofPositions.problems());
    }

    /** In order of name. */
    private static List<StationErrors> errors(Fit fit) {
        List<String> stations = fit.data().network().stations();
        return IntStream.range(0, stations.size())
                .mapToObj(i -> {
                    Estimate horizontal = fit.estimates().get(2 * i);
                    Estimate vertical = fit.estimates().get(2 * i + 1);
                    return new StationErrors(
                            stations.get(i),
                            horizontal,
                            vertical,
                            Math.max(horizontal.inflation(), vertical.inflation()) < MOST_INFLATION);
                })
                .toList();
    }

    /** In order of name. */
    private static List<StationScore> scores(Fit curve) {
        Observations data = curve.data();
        List<String> stations = data.network().stations();
        double[][] sums = new double[stations.size()][2];
        for (int row : stations.isEmpty() ? new int[0] : data.usableRows(curve.quantity())) {
            double weight = Math.max(1, data.degreesOfFreedom()[row]);
            double ratio = data.observedMm(curve.quantity(), row) / curve.expectedMm(row);
            for (int station : new int[] {data.baselines()[row].station1(), data.baselines()[row].station2()}) {
                sums[station][0] += weight;
                sums[station][1] += weight * ratio * ratio;
            }
        }
        return IntStream.range(0, sums.length)
                .filter(i -> sums[i][0] > 0)
                .mapToObj(i -> new StationScore(stations.get(i), Math.sqrt(sums[i][1] / sums[i][0])))
                .toList();
    }
}
