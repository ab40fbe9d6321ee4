package org.blr.model.rows;

import org.blr.model.study.Run;

/** The lengths of one baseline in order of session. Immutable: the arrays are handed over, not shared. */
public final class LengthSeries {
    private final int[] sessions;
    private final double[] lengthsMm;
    private final double[] sigmasMm;
    private final Run[] runs;
    private final int[] lines;

    /** Sessions are indices into the solution's list. */
    public LengthSeries(int[] sessions, double[] lengthsMm, double[] sigmasMm, Run[] runs, int[] lines) {
        this.sessions = sessions;
        this.lengthsMm = lengthsMm;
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

    public double lengthMm(int index) {
        return lengthsMm[index];
    }

    public double sigmaMm(int index) {
        return sigmasMm[index];
    }

    public Run run(int index) {
        return runs[index];
    }

    public int line(int index) {
        return lines[index];
    }
}
