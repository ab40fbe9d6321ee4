package org.blr.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.fit.result.Fit;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.PositionErrors;

/**
 * What an analysis says about each station, from its lengths and from its positions.
 *
 * @param ranks the one order of who is at fault, the worst first
 * @param curve the one against which baselines are judged: the first asked for, or else the memo's
 * @param scores how each station's baselines stand to that curve
 * @param errors empty unless the stations model could be fitted
 * @param positions empty without enough of them
 * @param check empty without both aligned positions and a fit of the memo's model
 */
public record StationFindings(
        List<StationRank> ranks,
        Optional<Fit> curve,
        List<StationScore> scores,
        List<StationShare> shares,
        List<StationErrors> errors,
        Optional<PositionAnalysis> positions,
        Optional<LengthCheck> check,
        List<Problem> problems) {

    /** The first in rank, if it stands out from the network. */
    public Optional<StationRank> worst() {
        return ranks.stream().findFirst().filter(StationRank::standsOut);
    }

    /** The worst first. */
    public List<StationRank> standingOut() {
        return ranks.stream().filter(StationRank::standsOut).toList();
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
