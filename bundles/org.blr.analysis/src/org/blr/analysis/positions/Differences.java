package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.analysis.series.ChangedRows;
import org.blr.base.Position;
import org.blr.model.StationEvents;
import org.blr.model.study.Session;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** A solution's positions less a reference's, put back at one fixed place for each station so that they can be stacked. */
final class Differences {
    /** The datums of two solutions may both be rotated by many metres. The second pass takes what the first left. */
    private static final int PASSES = 2;

    private final ScreenedPositions station;
    private final Position home;
    private final Position[] own;
    private final Position[] known;

    private Differences(ScreenedPositions all, Reference reference) {
        station = all.marking(
                session -> reference.position(all.station(), session).isEmpty(), PointStatus.NOT_SHARED);
        own = IntStream.range(0, all.size()).mapToObj(all.positions()::position).toArray(Position[]::new);
        known = IntStream.range(0, all.size())
                .mapToObj(i -> reference.position(all.station(), all.session(i)).orElse(own[i]))
                .toArray(Position[]::new);
        home = all.firstUsed();
    }

    /** @param homes where each station's difference would be zero */
    record AtHome(List<ScreenedPositions> stations, Map<String, Position> homes) {}

    /**
     * Each session is first translated and rotated onto the reference, so that what is left is small.
     *
     * @param events those that the differences have
     */
    static AtHome of(Repeatabilities table, Reference reference, StationEvents events) {
        List<Session> sessions = List.copyOf(table.solution().getSessions());
        List<Differences> all = PositionScreen.of(table).stream()
                .map(one -> new Differences(one, reference))
                .toList();
        for (int pass = 0; pass < PASSES && !all.isEmpty(); pass++) {
            Stack stack = new Stack(all.stream().map(Differences::track).toList(), sessions.size());
            double[] variancesMm2 = new double[stack.rows()];
            Arrays.fill(variancesMm2, 1);
            double[] frames = new SessionFrames(stack, FramePartials.of(stack, FramePartials.RIGID), variancesMm2)
                    .fit(stack.offsetsMm());
            Position centre = FramePartials.centre(stack);
            all.forEach(one -> one.undo(frames, centre));
        }

        return new AtHome(
                all.stream().map(one -> one.atHome(sessions, events)).toList(),
                all.stream().collect(Collectors.toMap(one -> one.station.station(), one -> one.home)));
    }

    private ScreenedPositions atHome(List<Session> sessions, StationEvents events) {
        return new ScreenedPositions(
                station.station(),
                ChangedRows.of(station.positions(), i -> home.plus(difference(i))),
                sessions,
                IntStream.range(0, station.size()).mapToObj(station::status).toArray(PointStatus[]::new),
                events);
    }

    private Position difference(int index) {
        return own[index].minus(known[index]);
    }

    private Track track() {
        int size = own.length;
        return new Track(
                station.station(),
                home,
                IntStream.range(0, size).map(station::session).toArray(),
                new double[size],
                Arrays.stream(home.localAxes())
                        .map(axis -> IntStream.range(0, size)
                                .mapToDouble(i -> 1000 * difference(i).dot(axis))
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, size)
                        .mapToDouble(i -> station.isUsed(i) ? 1 : 0)
                        .toArray());
    }

    private void undo(double[] frames, Position centre) {
        for (int i = 0; i < own.length; i++) {
            int start = station.session(i) * FramePartials.RIGID;
            double[] frame = Arrays.copyOfRange(frames, start, start + FramePartials.RIGID);
            own[i] = centre.plus(LargeRotations.undone(own[i].minus(centre), frame));
        }
    }
}
