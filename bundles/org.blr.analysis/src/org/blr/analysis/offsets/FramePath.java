package org.blr.analysis.offsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.model.NameResolver;
import org.blr.model.StationEvents;
import org.blr.model.study.FrameSegment;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.results.series.PostSeismicDecay;

/** Where a study's frame puts one station of a solution: its segments, their velocities, and the post-seismic motion. */
final class FramePath {
    /** The last session before an earthquake may end, or the first after it begin, on its very day. */
    private static final double SLACK_DAYS = 1;

    /** Farther than any datum shifts it, an entry is another site of that name, and would spoil the alignment of all. */
    private static final double SAME_SITE_M = 5000;

    private final List<FrameSegment> segments;
    private final List<PostSeismicTerm> postSeismic;
    private final double[] dividersMjd;
    private final List<Interval> halvedGapsMjd = new ArrayList<>();

    private FramePath(String station, List<FrameSegment> listed, StationEvents events) {
        segments = listed.stream()
                .sorted(Comparator.comparing(FrameSegment::getFromMjd, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(FrameSegment::getToMjd, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        postSeismic = events.postSeismicTerms(station);
        dividersMjd = IntStream.range(1, segments.size())
                .mapToDouble(k -> dividerMjd(segments.get(k - 1), segments.get(k), events.breaksMjd(station)))
                .toArray();
    }

    /** By station, for those that the frame has. */
    static Map<String, FramePath> of(Solution solution, Study decisions) {
        NameResolver names = new NameResolver(solution);
        Map<String, List<FrameSegment>> segments = new HashMap<>();
        for (FrameSegment segment : decisions.getFrameSegments()) {
            names.stations(segment.getStation(), segment.getCdp()).stream()
                    .filter(station -> station.getPlace() == null
                            || station.getPlace().minus(positionOf(segment)).normM() < SAME_SITE_M)
                    .forEach(station -> segments.computeIfAbsent(station.getName(), name -> new ArrayList<>())
                            .add(segment));
        }
        StationEvents events = new StationEvents(solution, decisions);
        Map<String, FramePath> paths = new HashMap<>();
        segments.forEach(
                (station, own) -> paths.put(station, new FramePath(station, ofOneEntry(station, own), events)));
        return paths;
    }

    /** For a station that the frame lacks. It has only its post-seismic motion. */
    static FramePath standingAt(String station, Position place, StationEvents events) {
        FrameSegment segment = StudyFactory.eINSTANCE.createFrameSegment();
        segment.setXM(place.xM());
        segment.setYM(place.yM());
        segment.setZM(place.zM());
        return new FramePath(station, List.of(segment), events);
    }

    /** A frame may list an antenna under two of its names. Their segments are not one series, so the closer name counts. */
    private static List<FrameSegment> ofOneEntry(String station, List<FrameSegment> segments) {
        String name = segments.stream().anyMatch(segment -> segment.getStation().equals(station))
                ? station
                : segments.getLast().getStation();
        return segments.stream()
                .filter(segment -> segment.getStation().equals(name))
                .toList();
    }

    private double dividerMjd(FrameSegment before, FrameSegment after, double[] breaksMjd) {
        if (before.getToMjd() == null || after.getFromMjd() == null) {
            return Objects.requireNonNullElse(after.getFromMjd(), Objects.requireNonNullElse(before.getToMjd(), 0.0));
        }
        Interval gap = new Interval(before.getToMjd(), after.getFromMjd());
        double middleMjd = (gap.low() + gap.high()) / 2;
        DoubleStream strongestFirst = postSeismic.stream()
                .sorted(Comparator.comparingDouble(term -> -Math.abs(term.getAmplitudeMm())))
                .mapToDouble(PostSeismicTerm::getEarthquakeMjd);
        // A list of breaks that was made from this frame has the middle itself, which settles nothing.
        OptionalDouble event = DoubleStream.concat(strongestFirst, Arrays.stream(breaksMjd))
                .filter(mjd -> mjd != middleMjd && mjd >= gap.low() - SLACK_DAYS && mjd <= gap.high() + SLACK_DAYS)
                .findFirst();
        if (event.isEmpty()) {
            halvedGapsMjd.add(gap);
        }
        return event.orElse(middleMjd);
    }

    private FrameSegment segmentAt(double mjd) {
        int passed = 0;
        while (passed < dividersMjd.length && dividersMjd[passed] <= mjd) {
            passed++;
        }
        return segments.get(passed);
    }

    /** Without the post-seismic motion. */
    Position linearAt(double mjd) {
        FrameSegment segment = segmentAt(mjd);
        Position position = positionOf(segment);
        return moves(segment)
                ? position.plus(metresPerYear(mjd).times((mjd - segment.getEpochMjd()) / Epochs.DAYS_PER_YEAR))
                : position;
    }

    /** Zero if the frame has none. */
    Position metresPerYear(double mjd) {
        FrameSegment segment = segmentAt(mjd);
        return moves(segment)
                ? new Position(segment.getVxMPerYear(), segment.getVyMPerYear(), segment.getVzMPerYear())
                : new Position(0, 0, 0);
    }

    boolean hasVelocities() {
        return segments.stream().allMatch(FramePath::moves);
    }

    Position at(double mjd) {
        Position position = linearAt(mjd);
        Position[] axes = postSeismic.isEmpty() ? new Position[0] : position.localAxes();
        for (int axis = 0; axis < axes.length; axis++) {
            position = position.plus(axes[axis].times(PostSeismicDecay.displacementMm(postSeismic, axis, mjd) / 1000));
        }
        return position;
    }

    private static Position positionOf(FrameSegment segment) {
        return new Position(segment.getXM(), segment.getYM(), segment.getZM());
    }

    private static boolean moves(FrameSegment segment) {
        return segment.getEpochMjd() != null && !Double.isNaN(segment.getVxMPerYear());
    }

    boolean lacksVelocity(double mjd) {
        return !moves(segmentAt(mjd));
    }

    /** Whether it lies between two segments that nothing but the middle divides. */
    boolean isInHalvedGap(double mjd) {
        return halvedGapsMjd.stream().anyMatch(gap -> mjd > gap.low() + SLACK_DAYS && mjd < gap.high() - SLACK_DAYS);
    }

    /** Whether it lies over a year before the first segment starts, or after the last one ends. */
    boolean isExtrapolated(double mjd) {
        return mjd < Objects.requireNonNullElse(segments.getFirst().getFromMjd(), mjd) - Epochs.DAYS_PER_YEAR
                || mjd > Objects.requireNonNullElse(segments.getLast().getToMjd(), mjd) + Epochs.DAYS_PER_YEAR;
    }

    /** Where one segment gives way to the next, in order. */
    double[] dividersMjd() {
        return dividersMjd;
    }
}
