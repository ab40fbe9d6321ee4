package org.blr.io;

import java.util.List;

/**
 * Takes the rows of one run of one session. Lines count from one. Not for clients to implement.
 *
 * <p>Rows call a station by its name if the file is sure of it, and otherwise by its code, which is its CDP or
 * DOMES number.
 *
 * <p>The defaults let a stand-in that was written for 1.0, as in an importer's tests, compile as it is. They refuse
 * rows, and ignore what only describes them.
 *
 * @since 1.0
 */
public interface SessionSink {
    /**
     * Gives one length.
     *
     * @param line where the file has it
     * @param station1 one end
     * @param station2 the other end
     * @param lengthMm the length, in mm
     * @param sigmaMm its formal error, in mm
     */
    void length(int line, String station1, String station2, double lengthMm, double sigmaMm);

    /**
     * Gives a position without covariance, and with it a length to every other such position of the run.
     *
     * @param line where the file has it
     * @param station its name or code
     * @param positionM geocentric X, Y and Z, in metres
     * @param sigmasMm their formal errors, in mm
     */
    void position(int line, String station, double[] positionM, double[] sigmasMm);

    /**
     * Gives the positions of a run with their joint covariance, and with them all its lengths.
     *
     * @param line where they start in the file
     * @param stations their names or codes
     * @param positionsM for each station its geocentric X, Y and Z, in metres
     * @param covarianceMm2 of X, Y and Z of each station in turn, in mm². Only the lower triangle is read.
     * @since 1.1
     */
    default void positions(int line, List<String> stations, double[][] positionsM, double[][] covarianceMm2) {
        throw new UnsupportedOperationException("this sink takes no covariance");
    }

    /**
     * Gives a position from which no length follows, for a file that lists its lengths too.
     *
     * @param line where the file has it
     * @param station its name or code
     * @param positionM geocentric X, Y and Z, in metres
     * @param sigmasMm their formal errors, in mm; zeros for a station that was held fixed
     * @since 1.1
     */
    default void place(int line, String station, double[] positionM, double[] sigmasMm) {
        throw new UnsupportedOperationException("this sink takes no position without its lengths");
    }

    /**
     * Says which antenna the rows mean, before or after they are given.
     *
     * @param station the name or code that the rows use
     * @param antenna its numbers, by which it is known in other files
     * @since 1.1
     */
    default void identify(String station, Antenna antenna) {}

    /**
     * Says how the lengths were found, for the study's record.
     *
     * @param method a few words, such as "normal equations"
     * @since 1.1
     */
    default void method(String method) {}

    /**
     * Says which analysis centre solved the session.
     *
     * @param centre its three letters, such as GSF
     * @since 1.2
     */
    default void centre(String centre) {}

    /**
     * Says how well a station observed, before or after its rows are given.
     *
     * @param station the name or code that the rows use
     * @param observations how many of its observations were used
     * @param delayWrmsPs the WRMS of their delay residuals, in picoseconds
     * @since 1.2
     */
    default void statistics(String station, int observations, double delayWrmsPs) {}

    /**
     * Says how well a station observed, for a file that also counts its recoverable observations.
     *
     * @param station the name or code that the rows use
     * @param observations how many of its observations were used
     * @param delayWrmsPs the WRMS of their delay residuals, in picoseconds
     * @param recoverable how many were good enough to be used, before the analyst left any out
     * @since 1.3
     */
    default void statistics(String station, int observations, double delayWrmsPs, int recoverable) {
        statistics(station, observations, delayWrmsPs);
    }
}
