package org.blr.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.positions.PositionAnalysis;
import org.blr.analysis.positions.PositionErrors;
import org.blr.analysis.positions.PositionFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.fit.engine.Fit;

/**
 * What an analysis says about each station, from its lengths and from its positions.
 *
 * @param ranks the one order of who is at fault, the worst first
 * @param curve the one against which baselines are judged: the first asked for, or else the memo's
 * @param errors empty unless the stations model could be fitted
 * @param positions empty without enough of them
 * @param check empty without both aligned positions and a fit of the memo's model
 */
public record StationFindings(
        List<StationRank> ranks,
        Optional<Fit> curve,
        List<StationShare> shares,
        List<StationErrors> errors,
        Optional<PositionAnalysis> positions,
        Optional<LengthCheck> check,
        List<Problem> problems) {
    static final StationFindings NONE = new StationFindings(
            List.of(), Optional.empty(), List.of(), List.of(), Optional.empty(), Optional.empty(), List.of());

    /** The stations model takes time as the cube of their number. */
    private static final int MOST_FITTED = 300;

    /** Past this many stations, their errors from lengths get intervals only if the stations model is asked for. */
    private static final int MOST_WITH_INTERVALS = 40;

    /** Fits by the built-in estimators, whether or not they were asked for, so that what is asked for changes no rank. */
    interface StandardFits {
        /** The likelihood fit of the WRMS or, without a scatter, the memo's of the formal errors. Empty if there can be none. */
        Optional<Fit> of(String model, boolean withIntervals);
    }

    /** The fit that gives each station its own errors. */
    static Optional<Fit> ownErrors(Repeatabilities table, StandardFits fits) {
        int stations = table.stations().size();
        return stations <= MOST_FITTED
                ? fits.of(StationErrors.MODEL, stations <= MOST_WITH_INTERVALS)
                : Optional.empty();
    }

    /** @param own from {@link #ownErrors} */
    static StationFindings of(Analysis analysis, Optional<Fit> own, StandardFits fits, PositionFindings ofPositions) {
        Optional<PositionAnalysis> positions = ofPositions.analysis();
        Optional<Fit> niell = fits.of(Analyzer.DEFAULT_MODEL, positions.isPresent());
        List<StationShare> shares = own.or(() -> niell).map(StationShare::of).orElse(List.of());
        return new StationFindings(
                StationRank.of(shares, positions.map(PositionAnalysis::errors).orElse(List.of())),
                analysis.curve().or(() -> niell),
                shares,
                own.or(() -> analysis.headline(StationErrors.MODEL))
                        .map(StationErrors::of)
                        .orElse(List.of()),
                positions,
                positions
                        .filter(PositionAnalysis::isAligned)
                        .flatMap(found -> niell.flatMap(fit -> LengthCheck.of(fit, found))),
                ofPositions.problems());
    }

    public List<StationScore> scores() {
        return curve.map(StationScore::of).orElse(List.of());
    }

    /** The first in rank, if it stands out from the network. */
    public Optional<StationRank> worst() {
        return ranks.stream().findFirst().filter(StationRank::standsOut);
    }

    /** Those that have any, the worst first. */
    public List<PositionErrors> positionErrors() {
        return positions.stream()
                .flatMap(found -> Stream.concat(
                        ranks.stream().flatMap(rank -> found.errorsOf(rank.station()).stream()),
                        found.errors().stream()))
                .distinct()
                .toList();
    }
}
