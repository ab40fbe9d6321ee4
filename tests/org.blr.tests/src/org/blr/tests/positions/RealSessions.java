package org.blr.tests.positions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.io.SessionSink;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.library.Library;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.study.merge.Merging;
import org.blr.tests.support.Places;

/** The IVS sessions of 2017 and 2018, in random halves or with a step planted in them. */
final class RealSessions {
    private final Solution solution = Library.open()
            .read(Places.shared("data/ivs-2017-2018"))
            .getSolutions()
            .getFirst();

    Solution solution() {
        return solution;
    }

    /** The epochs of a station's positions. */
    double[] epochsMjd(String station) {
        PositionSeries positions = named(station).getPositions();
        return IntStream.range(0, positions.size())
                .mapToDouble(
                        i -> solution.getSessions().get(positions.session(i)).getEpochMjd())
                .toArray();
    }

    private Station named(String name) {
        return solution.getStations().stream()
                .filter(station -> station.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A copy in which a station is higher from an epoch on, in its positions and in its lengths. */
    Solution raised(String name, double fromMjd, double mm) {
        FileContent content = new FileContent("planted", ImportOptions.NONE);
        content.setFormat("simulation");
        List<SessionSink> sinks = solution.getSessions().stream()
                .map(session -> content.session(session.getName(), Epochs.instant(session.getEpochMjd())))
                .toList();
        IntToDoubleFunction raiseMm =
                session -> solution.getSessions().get(session).getEpochMjd() >= fromMjd ? mm : 0;
        Station moved = named(name);
        Position up = moved.getPlace().localAxes()[LocalAxis.UP.ordinal()];
        for (org.blr.model.study.Baseline baseline : solution.getBaselines()) {
            Station other = baseline.getStation1() == moved ? baseline.getStation2() : baseline.getStation1();
            double share = baseline.getStation1() == moved || baseline.getStation2() == moved
                    ? moved.getPlace().minus(other.getPlace()).unit().dot(up)
                    : 0;
            LengthSeries lengths = baseline.getSeries();
            for (int i = 0; i < lengths.size(); i++) {
                sinks.get(lengths.session(i))
                        .length(
                                0,
                                baseline.getStation1().getName(),
                                baseline.getStation2().getName(),
                                lengths.lengthMm(i) + share * raiseMm.applyAsDouble(lengths.session(i)),
                                lengths.sigmaMm(i));
            }
        }
        for (Station station : solution.getStations()) {
            PositionSeries positions = station.getPositions();
            for (int i = 0; positions != null && i < positions.size(); i++) {
                int index = i;
                double ownMm = station == moved ? raiseMm.applyAsDouble(positions.session(i)) : 0;
                sinks.get(positions.session(i))
                        .place(
                                0,
                                station.getName(),
                                positions
                                        .position(i)
                                        .plus(up.times(ownMm / 1000))
                                        .toArray(),
                                IntStream.range(0, 3)
                                        .mapToDouble(axis -> positions.sigmaMm(index, axis))
                                        .toArray());
            }
        }
        return Merging.solutionOf("planted", content);
    }

    /** The decisions that keep each of two random halves of the sessions. */
    List<Study> halves(int seed) {
        List<Session> shuffled = new ArrayList<>(solution.getSessions());
        Collections.shuffle(shuffled, new Random(seed));
        List<Study> halves = List.of(Studies.empty(), Studies.empty());
        for (int k = 0; k < shuffled.size(); k++) {
            halves.get(k % 2)
                    .getExclusions()
                    .add(Simulated.exclusion(null, shuffled.get(k).getName()));
        }
        return halves;
    }
}
