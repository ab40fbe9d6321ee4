package org.blr.results.positions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;

/**
 * The positions of a solution, and what came of them.
 *
 * @param screened the stations that have positions, in order of name
 * @param analysis empty if too few of them count
 * @param need what a station's errors take, in words
 * @param problems on positions alone
 */
public record PositionFindings(
        List<ScreenedPositions> screened, Optional<PositionAnalysis> analysis, String need, List<Problem> problems) {

    /** Throws {@link UnusableInputException} if the solution has no positions at all. */
    public PositionFindings required() {
        if (screened.isEmpty()) {
            throw new UnusableInputException(
                    "the input has no positions; SINEX, spool files and tables of X, Y and Z give them");
        }
        return this;
    }

    /** The problems of the table that these positions are from, and then their own. */
    public List<Problem> after(List<Problem> ofTable) {
        return Stream.concat(ofTable.stream(), problems.stream()).toList();
    }
}
