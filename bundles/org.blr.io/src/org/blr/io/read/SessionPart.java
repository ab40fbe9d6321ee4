package org.blr.io.read;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.SessionSink;
import org.blr.io.text.Limits;

/** The rows that one file has for one session. */
public final class SessionPart implements SessionSink {
    /** Its square and the inverse of that must both fit a double with room to spare. */
    private static final double LEAST_SIGMA_MM = 1e-9;

    public record Located(SessionPart part, int line, String station, Position position, double[] sigmasMm) {}

    public final FileContent file;
    public final String name;
    public final double epochMjd;
    public final Instant solvedAt;
    public final List<Located> positions = new ArrayList<>(0);

    // Two entries for each length, so that a million of them cost no objects.
    private String[] stations = new String[0];
    private double[] valuesMm = new double[0];
    private int[] lines = new int[0];
    private int size;

    public SessionPart(FileContent file, String name, double epochMjd, Instant solvedAt) {
        this.file = file;
        this.name = name.substring(0, Math.min(name.length(), Limits.NAME_CHARACTERS));
        this.epochMjd = epochMjd;
        this.solvedAt = solvedAt;
    }

    @Override
    public void length(int line, String station1, String station2, double lengthMm, double sigmaMm) {
        String first = file.station(station1);
        String second = file.station(station2);
        if (!isDated(line) || !file.isBaseline(line, first, second) || !file.isLength(line, lengthMm)) {
            return;
        }
        if (!(sigmaMm >= LEAST_SIGMA_MM && Double.isFinite(sigmaMm))) {
            file.reject(line, "the sigma is not a positive number: " + Names.baseline(first, second) + " in " + name);
            return;
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size + 1);
            stations = Arrays.copyOf(stations, 2 * lines.length);
            valuesMm = Arrays.copyOf(valuesMm, 2 * lines.length);
        }
        boolean ordered = first.compareTo(second) < 0;
        stations[2 * size] = ordered ? first : second;
        stations[2 * size + 1] = ordered ? second : first;
        valuesMm[2 * size] = lengthMm;
        valuesMm[2 * size + 1] = sigmaMm;
        lines[size++] = line;
    }

    @Override
    public void position(int line, String station, double[] positionM, double[] sigmasMm) {
        String known = file.station(station);
        Position position = new Position(positionM[0], positionM[1], positionM[2]);
        if (!isDated(line) || !file.isStation(line, known)) {
            return;
        }
        if (!position.isNearSurface()) {
            file.reject(line, position.unitMistake(known));
        } else if (!Arrays.stream(sigmasMm).allMatch(sigma -> sigma >= 0 && Double.isFinite(sigma))) {
            file.reject(line, "a sigma of the position is negative or no number: " + known + " in " + name);
        } else {
            positions.add(new Located(this, line, known, position, sigmasMm.clone()));
        }
    }

    private boolean isDated(int line) {
        if (!Epochs.isPlausible(epochMjd)) {
            file.reject(line, "the epoch is not between 1950 and 2150: " + name);
        }
        return Epochs.isPlausible(epochMjd);
    }

    public int size() {
        return size;
    }

    public String station1(int index) {
        return stations[2 * index];
    }

    public String station2(int index) {
        return stations[2 * index + 1];
    }

    public double lengthMm(int index) {
        return valuesMm[2 * index];
    }

    public double sigmaMm(int index) {
        return valuesMm[2 * index + 1];
    }

    public int line(int index) {
        return lines[index];
    }
}
