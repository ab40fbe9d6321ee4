package org.blr.io.read;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.BiConsumer;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.JointPositions;
import org.blr.base.support.Names;
import org.blr.base.support.Positions;
import org.blr.io.Antenna;
import org.blr.io.SessionSink;
import org.blr.io.text.Limits;
import org.blr.model.rows.ReadPosition;
import org.blr.model.rows.RunRows;
import org.blr.model.rows.StationLabel;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Run;
import org.blr.model.study.StudyFactory;

/** The rows that one file has for one session. */
final class RunContent implements SessionSink {
    /** Its square and the inverse of that must both fit a double with room to spare. */
    private static final double LEAST_SIGMA_MM = 1e-9;

    private final FileContent file;
    private final String name;
    private final double epochMjd;
    private final Optional<Instant> solvedAt;
    private final SequencedMap<String, Integer> stations = new LinkedHashMap<>();
    private final Map<String, Antenna> antennas = new HashMap<>(0);
    private final List<ReadPosition> positions = new ArrayList<>(0);
    private final Map<String, StationStatistics> statistics = new HashMap<>(0);
    private String method;
    private String centre;

    // Two entries for each length, so that a million of them cost no objects.
    private int[] ends = new int[0];
    private double[] valuesMm = new double[0];
    private int[] lines = new int[0];
    private int size;

    RunContent(FileContent file, String name, double epochMjd, Optional<Instant> solvedAt) {
        this.file = file;
        this.name = name;
        this.epochMjd = epochMjd;
        this.solvedAt = solvedAt;
    }

    @Override
    public void length(int line, String station1, String station2, double lengthMm, double sigmaMm) {
        String first = file.station(station1);
        String second = file.station(station2);
        if (!takesRows(line) || !file.isBaseline(line, first, second) || !file.isLength(line, lengthMm)) {
            return;
        }
        if (!(sigmaMm >= LEAST_SIGMA_MM && Double.isFinite(sigmaMm))) {
            file.reject(line, "the sigma is not a positive number: " + Names.baseline(first, second) + " in " + name);
            return;
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size + 1);
            ends = Arrays.copyOf(ends, 2 * lines.length);
            valuesMm = Arrays.copyOf(valuesMm, 2 * lines.length);
        }
        ends[2 * size] = index(first);
        ends[2 * size + 1] = index(second);
        valuesMm[2 * size] = lengthMm;
        valuesMm[2 * size + 1] = sigmaMm;
        lines[size++] = line;
    }

    @Override
    public void position(int line, String station, double[] positionM, double[] sigmasMm) {
        addPosition(line, station, positionM, sigmasMm, true);
    }

    @Override
    public void place(int line, String station, double[] positionM, double[] sigmasMm) {
        addPosition(line, station, positionM, sigmasMm, false);
    }

    @Override
    public void positions(int line, List<String> names, double[][] positionsM, double[][] covarianceMm2) {
        if (names.size() > Limits.STATIONS_PER_SESSION) {
            file.warn(
                    line, "a session has more than the limit of " + Limits.STATIONS_PER_SESSION + " stations: " + name);
            return;
        }
        if (positionsM.length != names.size() || covarianceMm2.length != 3 * names.size()) {
            throw new IllegalArgumentException("each station needs one position, and three rows of the covariance");
        }
        JointPositions joint = new JointPositions(
                Arrays.stream(positionsM)
                        .map(xyz -> new Position(xyz[0], xyz[1], xyz[2]))
                        .toList(),
                covarianceMm2);
        double[][] sigmasMm = joint.sigmasWithoutDatumMm();
        for (int j = 0; j < names.size(); j++) {
            place(line, names.get(j), positionsM[j], sigmasMm[j]);
            for (int i = 0; i < j; i++) {
                if (joint.positions().get(i).isNearSurface()
                        && joint.positions().get(j).isNearSurface()) {
                    length(line, names.get(i), names.get(j), joint.lengthMm(i, j), joint.sigmaMm(i, j));
                }
            }
        }
    }

    @Override
    public void identify(String station, Antenna antenna) {
        antennas.put(file.station(station), antenna);
    }

    @Override
    public void method(String how) {
        method = Names.printable(how.substring(0, Math.min(how.length(), Limits.NAME_CHARACTERS)));
    }

    @Override
    public void centre(String letters) {
        centre = letters.isBlank() || letters.length() > Limits.NAME_CHARACTERS
                ? null
                : Names.printable(letters.strip()).toUpperCase(Locale.ROOT);
    }

    @Override
    public void statistics(String station, int observations, double delayWrmsPs) {
        statistics(station, observations, delayWrmsPs, 0);
    }

    @Override
    public void statistics(String station, int observations, double delayWrmsPs, int recoverable) {
        if (observations > 0 && delayWrmsPs >= 0 && Double.isFinite(delayWrmsPs)) {
            statistics.put(
                    file.station(station), new StationStatistics(observations, delayWrmsPs, Math.max(0, recoverable)));
        }
    }

    private void addPosition(int line, String station, double[] positionM, double[] sigmasMm, boolean givesLengths) {
        String known = file.station(station);
        Position position = new Position(positionM[0], positionM[1], positionM[2]);
        if (!takesRows(line) || !file.isStation(line, known)) {
            return;
        }
        // Only a position that would give lengths counts among the rows that were read.
        BiConsumer<Integer, String> refuse = givesLengths ? file::reject : file::warn;
        if (!position.isNearSurface()) {
            refuse.accept(line, Positions.unitMistake(position, known));
        } else if (!isSigma(sigmasMm[0]) || !isSigma(sigmasMm[1]) || !isSigma(sigmasMm[2])) {
            refuse.accept(line, "a sigma of the position is negative or no number: " + known + " in " + name);
        } else {
            positions.add(new ReadPosition(
                    index(known), line, position, sigmasMm[0], sigmasMm[1], sigmasMm[2], givesLengths));
        }
    }

    private static boolean isSigma(double mm) {
        return mm >= 0 && Double.isFinite(mm);
    }

    private int index(String station) {
        Integer known = stations.get(station);
        if (known != null) {
            return known;
        }
        stations.put(station, stations.size());
        return stations.size() - 1;
    }

    /** A name is not cut to the limit, since two sessions might then share it. */
    private boolean takesRows(int line) {
        if (name.length() > Limits.NAME_CHARACTERS) {
            file.reject(line, "a session's name is longer than the limit of " + Limits.NAME_CHARACTERS + " characters");
            return false;
        }
        if (!Epochs.isPlausible(epochMjd)) {
            file.reject(line, "the epoch is not between 1950 and 2150: " + name);
        }
        return Epochs.isPlausible(epochMjd);
    }

    boolean isEmpty() {
        return size == 0 && positions.isEmpty();
    }

    boolean lacksCovariance() {
        return positions.stream().anyMatch(ReadPosition::givesLengths);
    }

    Run toRun() {
        List<StationLabel> labels = new ArrayList<>(stations.size());
        stations.keySet().forEach(station -> labels.add(file.label(station, antennas.get(station))));
        Run run = StudyFactory.eINSTANCE.createRun();
        run.setName(name);
        run.setEpochMjd(epochMjd);
        run.setSolvedAtMjd(solvedAt.map(Epochs::mjd).orElse(null));
        run.setMethod(method);
        run.setCentre(centre);
        Map<Integer, StationStatistics> byIndex = new HashMap<>(0);
        statistics.forEach((station, figures) -> {
            if (stations.containsKey(station)) {
                byIndex.put(stations.get(station), figures);
            }
        });
        run.setRows(new RunRows(
                        labels,
                        Arrays.copyOf(ends, 2 * size),
                        Arrays.copyOf(valuesMm, 2 * size),
                        Arrays.copyOf(lines, size),
                        positions)
                .withStatistics(byIndex));
        return run;
    }
}
