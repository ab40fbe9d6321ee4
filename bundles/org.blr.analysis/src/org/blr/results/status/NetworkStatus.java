package org.blr.results.status;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.base.Problem;
import org.blr.numerics.Median;
import org.blr.results.SolutionFindings;
import org.blr.results.StationRank;

/**
 * How the stations did in a period.
 *
 * @param findings of the period alone
 * @param periodMjd as the settings give it, and else from the first session to the last
 * @param stations those with a session, a planned session or an event, in order of name
 * @param idle the others, which still get a page so that links to it stay alive
 * @param masterGap says what the master files lack, if the study has some
 * @param course month by month, or year by year over a long period
 */
public record NetworkStatus(
        SolutionFindings findings,
        Interval periodMjd,
        List<StationStatus> stations,
        List<StationStatus> idle,
        Usual usual,
        List<Stretch> course,
        Optional<String> masterGap,
        List<Problem> problems) {

    /** The median over the stations of each one's median. NaN without statistics. */
    public record Usual(double delayWrmsPs, double usedShare) {}

    /** The median sizes of all stations' offsets in a month or a year. Each is NaN where there are too few. */
    public record Stretch(double epochMjd, int sessions, double horizontalMm, double heightMm, double lengthMm) {}

    public Optional<StationStatus> of(String station) {
        return stations.stream().filter(one -> one.name().equals(station)).findFirst();
    }

    public double medianErrorMm(StationRank rank) {
        return Median.of(peersOf(rank), StationRank::errorMm);
    }

    /** The stations whose errors are known, and are of one kind with this one's. The smallest comes first. */
    public List<StationRank> peersOf(StationRank rank) {
        return stations.stream()
                .flatMap(station -> station.rank().stream())
                .filter(other -> other.fromPositions() == rank.fromPositions())
                .sorted(Comparator.comparingDouble(StationRank::errorMm))
                .toList();
    }
}
