package org.blr.model;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The lengths of one baseline in order of session. Immutable: the arrays are handed over, not shared. */
public final class LengthSeries {
    private static final int BYTES_PER_LENGTH = 3 * Integer.BYTES + 2 * Double.BYTES;

    private final int[] sessions;
    private final double[] lengthsMm;
    private final double[] sigmasMm;
    private final int[] files;
    private final int[] lines;

    /** Sessions and files are indices into the solution's lists. */
    public LengthSeries(int[] sessions, double[] lengthsMm, double[] sigmasMm, int[] files, int[] lines) {
        this.sessions = sessions;
        this.lengthsMm = lengthsMm;
        this.sigmasMm = sigmasMm;
        this.files = files;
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

    public int file(int index) {
        return files[index];
    }

    public int line(int index) {
        return lines[index];
    }

    /** Writes the form that study files hold: a count, then one big-endian record per length. */
    public void write(DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(size() * BYTES_PER_LENGTH);
        for (int i = 0; i < size(); i++) {
            bytes.putInt(sessions[i])
                    .putDouble(lengthsMm[i])
                    .putDouble(sigmasMm[i])
                    .putInt(files[i])
                    .putInt(lines[i]);
        }
        out.writeInt(size());
        out.write(bytes.array());
    }

    /** Reads what {@link #write} wrote, and refuses a series that does not fit its solution. */
    public static LengthSeries read(DataInputStream in, int sessionCount, int fileCount) throws IOException {
        int size = in.readInt();
        if (size < 1 || size > sessionCount) {
            throw new IOException("a baseline claims " + size + " lengths in " + sessionCount + " sessions");
        }
        ByteBuffer bytes = ByteBuffer.allocate(size * BYTES_PER_LENGTH);
        in.readFully(bytes.array());
        LengthSeries series =
                new LengthSeries(new int[size], new double[size], new double[size], new int[size], new int[size]);
        for (int i = 0; i < size; i++) {
            series.sessions[i] = bytes.getInt();
            series.lengthsMm[i] = bytes.getDouble();
            series.sigmasMm[i] = bytes.getDouble();
            series.files[i] = bytes.getInt();
            series.lines[i] = bytes.getInt();
            boolean placed =
                    series.sessions[i] > (i == 0 ? -1 : series.sessions[i - 1]) && series.sessions[i] < sessionCount;
            boolean sourced = series.files[i] >= 0 && series.files[i] < fileCount;
            if (!placed || !sourced || !Double.isFinite(series.lengthsMm[i]) || !(series.sigmasMm[i] > 0)) {
                throw new IOException("a length is out of range");
            }
        }
        return series;
    }
}
