package org.blr.tests.offsets;

import java.util.Locale;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.simulation.Networks;

/** Simulated sessions of CONT17's stations, which move at 30 mm a year, and the frame that they are drawn from. */
record MadeNetwork(int sessions, double intervalDays) {
    static final double START_MJD = 58000.5;
    static final SortedMap<String, Position> PLACES = Networks.named("cont17");
    static final Change NOTHING = (session, station, position) -> position;

    /** Moves a station in a session. Null takes it out. */
    interface Change {
        Position apply(int session, String station, Position position);

        default Change then(Change next) {
            return (session, station, position) -> next.apply(session, station, apply(session, station, position));
        }
    }

    static Position local(String station, double eastMm, double northMm, double upMm) {
        Position[] axes = PLACES.get(station).localAxes();
        return axes[0].times(eastMm)
                .plus(axes[1].times(northMm))
                .plus(axes[2].times(upMm))
                .times(1e-3);
    }

    static Change raised(String raised, double mm) {
        return (session, station, position) ->
                station.equals(raised) ? position.plus(local(station, 0, 0, mm)) : position;
    }

    static Change scaled(double ppb) {
        return (session, station, position) -> position.times(1 + 1e-9 * ppb);
    }

    /** Of this size in east and north, and three times that in up. */
    static Change noise(long seed, double mm) {
        return (session, station, position) -> {
            SplittableRandom random =
                    new SplittableRandom(seed << 44 ^ (long) session << 32 ^ station.hashCode() & 0xFFFFFFFFL);
            return position.plus(local(
                    station, mm * random.nextGaussian(), mm * random.nextGaussian(), 3 * mm * random.nextGaussian()));
        };
    }

    /** Each session gets a translation, and exact rotations about two axes, of about this size at the surface. */
    static Change datum(long seed, double metres) {
        return (session, station, position) -> {
            SplittableRandom random = new SplittableRandom(1000 * seed + session);
            Position turned = position;
            for (int axis = 0; axis < 3; axis++) {
                double angle = random.nextGaussian() * metres / 6.4e6;
                turned = new Position(
                        turned.zM() + metres * random.nextGaussian(),
                        Math.cos(angle) * turned.xM() - Math.sin(angle) * turned.yM(),
                        Math.sin(angle) * turned.xM() + Math.cos(angle) * turned.yM());
            }
            return turned;
        };
    }

    static Position velocity(String station) {
        return local(station, 30 * Math.cos(station.hashCode()), 30 * Math.sin(station.hashCode()), 0);
    }

    double epochMjd(int session) {
        return START_MJD + session * intervalDays;
    }

    private Position at(int session, String station, Change change) {
        return change.apply(
                session,
                station,
                PLACES.get(station).plus(velocity(station).times((epochMjd(session) - START_MJD) / 365.25)));
    }

    /** A table of positions. */
    String positions(Change change) {
        StringBuilder table = new StringBuilder("session,mjd,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n");
        IntStream.range(0, sessions)
                .forEach(session -> PLACES.keySet().forEach(station -> {
                    Position at = at(session, station, change);
                    if (at != null) {
                        table.append(String.format(
                                Locale.ROOT,
                                "S%d,%s,%s,%.6f,%.6f,%.6f,3,3,3%n",
                                session,
                                epochMjd(session),
                                station,
                                at.xM(),
                                at.yM(),
                                at.zM()));
                    }
                }));
        return table.toString();
    }

    /** In the layout of VieVS, at an epoch two years before the first session. */
    static String frame() {
        return PLACES.keySet().stream()
                .map(station -> segment(station, 0, 0, 99999))
                .collect(Collectors.joining());
    }

    static String segment(String station, double upMm, double fromMjd, double toMjd) {
        Position rate = velocity(station);
        Position at = PLACES.get(station).minus(rate.times(2)).plus(local(station, 0, 0, upMm));
        return String.format(
                Locale.ROOT,
                "%-8s %.6f %.6f %.6f %.7f %.7f %.7f %.1f %.0f %.0f%n",
                station,
                at.xM(),
                at.yM(),
                at.zM(),
                rate.xM(),
                rate.yM(),
                rate.zM(),
                START_MJD - 730.5,
                fromMjd,
                toMjd);
    }
}
