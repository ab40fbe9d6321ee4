package org.blr.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.rows.ReadPosition;
import org.blr.model.rows.RunRows;
import org.blr.model.rows.StationLabel;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Run;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;

/**
 * Writes and reads one source file's part of {@code runs.bin}. Reading checks each count before it allocates memory.
 *
 * <p>The layout is that of {@link java.io.DataOutput}, with 32-bit counts and indices, and each list starts with its count.
 * The file's station labels come first, then its runs. A run has its name, MJD, MJD of solving or NaN, method, stations
 * (indices into the labels), lengths in mm, positions in m with sigmas in mm, centre, and station statistics.
 */
final class RunsBinary {
    private static final int BYTES_PER_LENGTH = 3 * Integer.BYTES + 2 * Double.BYTES;

    private RunsBinary() {}

    static void write(SourceFile file, DataOutputStream out) throws IOException {
        Map<StationLabel, Integer> labels = new LinkedHashMap<>();
        file.getRuns()
                .forEach(run -> run.getRows().stations().forEach(label -> labels.putIfAbsent(label, labels.size())));
        out.writeInt(labels.size());
        for (StationLabel label : labels.keySet()) {
            out.writeUTF(label.written());
            out.writeUTF(label.cdp().orElse(""));
            out.writeUTF(label.domes().orElse(""));
            out.writeUTF(label.description().orElse(""));
        }
        out.writeInt(file.getRuns().size());
        for (Run run : file.getRuns()) {
            out.writeUTF(run.getName());
            out.writeDouble(run.getEpochMjd());
            out.writeDouble(Objects.requireNonNullElse(run.getSolvedAtMjd(), Double.NaN));
            out.writeUTF(Objects.toString(run.getMethod(), ""));
            writeRows(run.getRows(), labels, out);
            writeDescription(run, out);
        }
    }

    private static void writeDescription(Run run, DataOutputStream out) throws IOException {
        out.writeUTF(Objects.toString(run.getCentre(), ""));
        out.writeInt(run.getRows().statistics().size());
        for (var station : new TreeMap<>(run.getRows().statistics()).entrySet()) {
            out.writeInt(station.getKey());
            out.writeInt(station.getValue().observations());
            out.writeDouble(station.getValue().delayWrmsPs());
            out.writeInt(station.getValue().recoverable());
        }
    }

    private static void writeRows(RunRows rows, Map<StationLabel, Integer> labels, DataOutputStream out)
            throws IOException {
        out.writeInt(rows.stations().size());
        for (StationLabel label : rows.stations()) {
            out.writeInt(labels.get(label));
        }
        ByteBuffer bytes = ByteBuffer.allocate(rows.lengths() * BYTES_PER_LENGTH);
        for (int i = 0; i < rows.lengths(); i++) {
            bytes.putInt(rows.station1(i))
                    .putInt(rows.station2(i))
                    .putDouble(rows.lengthMm(i))
                    .putDouble(rows.sigmaMm(i))
                    .putInt(rows.line(i));
        }
        out.writeInt(rows.lengths());
        out.write(bytes.array());
        out.writeInt(rows.positions().size());
        for (ReadPosition read : rows.positions()) {
            out.writeInt(read.station());
            out.writeInt(read.line());
            for (double metres : read.position().toArray()) {
                out.writeDouble(metres);
            }
            for (double sigmaMm : read.sigmasMm()) {
                out.writeDouble(sigmaMm);
            }
            out.writeBoolean(read.givesLengths());
        }
    }

    static void read(SourceFile file, int version, DataInputStream in) throws IOException {
        List<StationLabel> labels = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            labels.add(new StationLabel(
                    text(in).orElseThrow(() -> new IOException("a station has no name")),
                    text(in),
                    text(in),
                    text(in)));
        }
        for (int left = in.readInt(); left > 0; left--) {
            Run run = StudyFactory.eINSTANCE.createRun();
            run.setName(Names.printable(in.readUTF()));
            run.setEpochMjd(in.readDouble());
            require(Epochs.isPlausible(run.getEpochMjd()), "the session " + run.getName() + " is misdated");
            double solvedAtMjd = in.readDouble();
            run.setSolvedAtMjd(Double.isNaN(solvedAtMjd) ? null : solvedAtMjd);
            run.setMethod(text(in).orElse(null));
            run.setRows(readRows(labels, in));
            if (version >= 3) {
                readDescription(run, version, in);
            }
            file.getRuns().add(run);
        }
    }

    private static void readDescription(Run run, int version, DataInputStream in) throws IOException {
        run.setCentre(text(in).orElse(null));
        Map<Integer, StationStatistics> statistics = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            statistics.put(
                    index(in.readInt(), run.getRows().stations().size()),
                    new StationStatistics(in.readInt(), in.readDouble(), version >= 4 ? in.readInt() : 0));
        }
        run.setRows(run.getRows().withStatistics(statistics));
    }

    private static RunRows readRows(List<StationLabel> labels, DataInputStream in) throws IOException {
        List<StationLabel> stations = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            stations.add(labels.get(index(in.readInt(), labels.size())));
        }
        int size = in.readInt();
        ByteBuffer bytes = records(in, size, BYTES_PER_LENGTH);
        int[] ends = new int[2 * size];
        double[] valuesMm = new double[2 * size];
        int[] lines = new int[size];
        for (int i = 0; i < size; i++) {
            ends[2 * i] = index(bytes.getInt(), stations.size());
            ends[2 * i + 1] = index(bytes.getInt(), stations.size());
            valuesMm[2 * i] = bytes.getDouble();
            valuesMm[2 * i + 1] = bytes.getDouble();
            lines[i] = bytes.getInt();
            require(Double.isFinite(valuesMm[2 * i] + valuesMm[2 * i + 1]), "a length is out of range");
        }
        List<ReadPosition> positions = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            ReadPosition read = new ReadPosition(
                    index(in.readInt(), stations.size()),
                    in.readInt(),
                    new Position(in.readDouble(), in.readDouble(), in.readDouble()),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readBoolean());
            require(
                    read.position().isNearSurface()
                            && Double.isFinite(read.sigmaXMm() + read.sigmaYMm() + read.sigmaZMm()),
                    "a position is out of range");
            positions.add(read);
        }
        return new RunRows(stations, ends, valuesMm, lines, positions);
    }

    /** Reading grows its buffer as the bytes come, so a false count costs no memory. */
    static ByteBuffer records(DataInputStream in, int count, int bytesEach) throws IOException {
        boolean possible = count >= 0 && count < Integer.MAX_VALUE / bytesEach;
        byte[] bytes = in.readNBytes(possible ? count * bytesEach : 0);
        require(possible && bytes.length == count * bytesEach, "it claims " + count + " rows that it does not have");
        return ByteBuffer.wrap(bytes);
    }

    static int index(int index, int size) throws IOException {
        require(index >= 0 && index < size, "an index is out of range");
        return index;
    }

    private static Optional<String> text(DataInputStream in) throws IOException {
        return Optional.of(Names.printable(in.readUTF())).filter(text -> !text.isEmpty());
    }

    private static void require(boolean condition, String fault) throws IOException {
        if (!condition) {
            throw new IOException(fault);
        }
    }
}
