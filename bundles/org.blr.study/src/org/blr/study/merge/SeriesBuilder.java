package org.blr.study.merge;

import java.util.Arrays;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Run;

/** The lengths of one baseline, growing in order of session. */
final class SeriesBuilder {
    private int[] sessions = new int[2];
    private double[] lengthsMm = new double[2];
    private double[] sigmasMm = new double[2];
    private Run[] runs = new Run[2];
    private int[] lines = new int[2];
    private int size;
    private int lastSession = -1;

    boolean has(int session) {
        return lastSession == session;
    }

    Run lastRun() {
        return runs[size - 1];
    }

    void add(int session, double lengthMm, double sigmaMm, Run run, int line) {
        if (size == sessions.length) {
            resize(size + size / 2 + 2);
        }
        lastSession = session;
        sessions[size] = session;
        lengthsMm[size] = lengthMm;
        sigmasMm[size] = sigmaMm;
        runs[size] = run;
        lines[size++] = line;
    }

    LengthSeries build() {
        resize(size);
        return new LengthSeries(sessions, lengthsMm, sigmasMm, runs, lines);
    }

    private void resize(int capacity) {
        sessions = Arrays.copyOf(sessions, capacity);
        lengthsMm = Arrays.copyOf(lengthsMm, capacity);
        sigmasMm = Arrays.copyOf(sigmasMm, capacity);
        runs = Arrays.copyOf(runs, capacity);
        lines = Arrays.copyOf(lines, capacity);
    }
}
