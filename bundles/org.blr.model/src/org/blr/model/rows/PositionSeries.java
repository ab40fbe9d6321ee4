package org.blr.model.rows;

import org.blr.base.Position;
import org.blr.model.study.Run;

/** The positions of one station in order of session. Those of one session share a datum. Immutable. */
public final class PositionSeries {
    private final int[] sessions;
    private final double[] coordinatesM;
    private final double[] sigmasMm;
    private final Run[] runs;
    private final int[] lines;

    /** Sessions are indices into the solution's list. Coordinates and sigmas are X, Y and Z of each position in turn. */
    public PositionSeries(int[] sessions, double[] coordinatesM, double[] sigmasMm, Run[] runs, int[] lines) {
        this.sessions = sessions;
        this.coordinatesM = coordinatesM;
        this.sigmasMm = sigmasMm;
        this.runs = runs;
        this.lines = lines;
    }

    public int size() {
        return sessions.length;
    }

    public int session(int index) {
        return sessions[index];
    }

    public Position position(int index) {
        return new Position(coordinatesM[3 * index], coordinatesM[3 * index + 1], coordinatesM[3 * index + 2]);
    }
    /** Of X, Y or Z, without the datum's share where the covariance was known. Zero for a station that was held fixed. */
    public double sigmaMm(int index, int axis) {
        return sigmasMm[3 * index + axis];
    }

    public Run run(int index) {
        return runs[index];
    }

    public int line(int index) {
        return lines[index];
    }
}
