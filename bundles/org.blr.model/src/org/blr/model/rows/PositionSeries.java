package org.blr.model.rows;

import org.blr.base.Position;
import org.blr.model.study.Run;

/**
 * The positions of one station, in order of session. All positions of one session share a datum.
 *
 * @since 1.1
 */
public final class PositionSeries {
    private final int[] sessions;
    private final double[] coordinatesM;
    private final double[] sigmasMm;
    private final Run[] runs;
    private final int[] lines;

    /**
     * Takes over arrays with one entry, or three, for each position.
     *
     * @param sessions indices into the solution's list
     * @param coordinatesM X, Y and Z of each in turn, in metres
     * @param sigmasMm their formal errors, in mm
     * @param runs what gave each
     * @param lines where its file has it
     */
    public PositionSeries(int[] sessions, double[] coordinatesM, double[] sigmasMm, Run[] runs, int[] lines) {
        this.sessions = sessions;
        this.coordinatesM = coordinatesM;
        this.sigmasMm = sigmasMm;
        this.runs = runs;
        this.lines = lines;
    }

    /** {@return how many positions there are} */
    public int size() {
        return sessions.length;
    }

    /**
     * {@return the place of its session in the solution's list}
     *
     * @param index of a position, from zero
     */
    public int session(int index) {
        return sessions[index];
    }

    /**
     * {@return the position, in the datum of its session}
     *
     * @param index of a position, from zero
     */
    public Position position(int index) {
        return new Position(coordinatesM[3 * index], coordinatesM[3 * index + 1], coordinatesM[3 * index + 2]);
    }
    /**
     * Gives the formal error of one coordinate, without the datum's share where the covariance was known.
     *
     * @param index of a position, from zero
     * @param axis 0, 1 or 2 for X, Y or Z
     * @return in mm; zero for a station that was held fixed
     */
    public double sigmaMm(int index, int axis) {
        return sigmasMm[3 * index + axis];
    }

    /**
     * {@return the run that gave it}
     *
     * @param index of a position, from zero
     */
    public Run run(int index) {
        return runs[index];
    }

    /**
     * {@return its line in the file of that run}
     *
     * @param index of a position, from zero
     */
    public int line(int index) {
        return lines[index];
    }
}
