package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.PointStatus;
import org.blr.analysis.series.ReductionProblems;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;

/**
 * The positions of a solution, and what came of them.
 *
 * @param screened the stations that have positions, in order of name
 * @param analysis empty if too few of them count
 * @param problems on positions alone
 */
public record PositionFindings(
        List<ScreenedPositions> screened, Optional<PositionAnalysis> analysis, List<Problem> problems) {
    private static final int MOST_NAMED = 5;

    public static PositionFindings of(Repeatabilities table, Progress progress) {
        List<ScreenedPositions> screened = PositionScreen.of(table);
        Optional<PositionAnalysis> analysis = PositionAnalysis.of(table, screened, progress);

        List<String> notes = new ArrayList<>();
        List<String> vague = screened.stream()
                .flatMap(station -> IntStream.range(0, station.size())
                        .filter(i -> station.status(i) == PointStatus.SIGMA_TOO_LARGE)
                        .mapToObj(i -> station.station() + " in "
                                + table.session(station.session(i)).getName()))
                .toList();
        if (!vague.isEmpty()) {
            notes.add("positions with a sigma above the ceiling are left out: " + Text.some(vague, MOST_NAMED));
        }
        if (!screened.isEmpty() && table.hasScatter()) {
            List<String> missing = table.stations().stream()
                    .filter(station ->
                            analysis.flatMap(found -> found.errorsOf(station)).isEmpty())
                    .toList();
            if (!missing.isEmpty()) {
                notes.add("errors in east, north and up " + need(table) + ", so none are given for "
                        + Text.some(missing, MOST_NAMED));
            }
        }
        if (analysis.filter(found -> !found.isSettled()).isPresent()) {
            notes.add("the errors from positions had not settled when the rounds ran out");
        }
        return new PositionFindings(
                screened,
                analysis,
                notes.stream().map(note -> Problem.note("", 0, note)).toList());
    }

    private static String need(Repeatabilities table) {
        return "take " + Quorum.leastSessions(table.settings().getMinSessions()) + " sessions with the positions of "
                + Quorum.LEAST_STATIONS + " stations or more";
    }

    /** Throws {@link UnusableInputException} if the solution has no positions at all. */
    public PositionFindings required() {
        if (screened.isEmpty()) {
            throw new UnusableInputException(
                    "the input has no positions; SINEX, spool files and tables of X, Y and Z give them");
        }
        return this;
    }

    /** Throws {@link UnusableInputException} if the station has too few positions. */
    public StationMotion motionOf(String station, Repeatabilities table) {
        return analysis.flatMap(found -> found.motionOf(station))
                .orElseThrow(() -> new UnusableInputException(
                        "too few positions of " + station + " are left: east, north and up " + need(table)));
    }

    /** The problems of the table that these positions are from, and then their own. */
    public List<Problem> withProblemsOf(Repeatabilities table) {
        return Stream.concat(ReductionProblems.of(table).stream(), problems.stream())
                .toList();
    }
}
