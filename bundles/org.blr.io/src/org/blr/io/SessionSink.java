package org.blr.io;

/** Takes the rows of one session. Not for clients to implement. */
public interface SessionSink {
    void length(int line, String station1, String station2, double lengthMm, double sigmaMm);

    /**
     * A position without covariance. It gives a length to every other position of the session.
     *
     * @param positionM geocentric X, Y and Z
     * @param sigmasMm their formal errors
     */
    void position(int line, String station, double[] positionM, double[] sigmasMm);
}
