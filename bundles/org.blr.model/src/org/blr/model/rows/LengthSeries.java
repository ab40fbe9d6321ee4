package org.blr.model.rows;

import org.blr.model.study.Run;

/**
 * The lengths of one baseline, in order of session.
 *
 * @since 1.1
 */
public final class LengthSeries {
    private final int[] sessions;
    private final double[] lengthsMm;
    private final double[] sigmasMm;
    private final Run[] runs;
    private final int[] lines;

    /**
     * Takes over arrays with one entry for each length.
     *
     * @param sessions indices into the solution's list
     * @param lengthsMm in mm
     * @param sigmasMm their formal errors, in mm
     * @param runs what gave each
     * @param lines where its file has it
     */
    public LengthSeries(int[] sessions, double[] lengthsMm, double[] sigmasMm, Run[] runs, int[] lines) {
        this.sessions = sessions;
        this.lengthsMm = lengthsMm;
        this.sigmasMm = sigmasMm;
        this.runs = runs;
        this.lines = lines;
    }

    /** {@return how many lengths there are} */
    public int size() {
        return sessions.length;
    }

    /**
     * {@return the place of its session in the solution's list}
     *
     * @param index of a length, from zero
     */
    public int session(int index) {
        return sessions[index];
    }

    /**
     * {@return the length, in mm}
     *
     * @param index of a length, from zero
     */
    public double lengthMm(int index) {
        return lengthsMm[index];
    }

    /**
     * {@return its formal error, in mm}
     *
     * @param index of a length, from zero
     */
    public double sigmaMm(int index) {
        return sigmasMm[index];
    }

    /**
     * {@return the run that gave it}
     *
     * @param index of a length, from zero
     */
    public Run run(int index) {
        return runs[index];
    }

    /**
     * {@return its line in the file of that run}
     *
     * @param index of a length, from zero
     */
    public int line(int index) {
        return lines[index];
    }
}
