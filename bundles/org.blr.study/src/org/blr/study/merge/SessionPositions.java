package org.blr.study.merge;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.io.text.Limits;
import org.blr.model.Studies;
import org.blr.model.rows.ReadPosition;
import org.blr.model.study.Run;
import org.blr.study.identity.StationIdentity;

/** The positions that one solution of a session has, one for each station. */
final class SessionPositions {
    record Located(StationIdentity station, Run run, ReadPosition read) {}

    /** Takes the length between two positions. */
    interface LengthConsumer {
        void accept(Located from, Located to, double lengthMm, double sigmaMm);
    }

    private final SortedMap<String, Located> byStation = new TreeMap<>();
    private final String session;
    private final Consumer<Problem> problems;

    /** @param runs those that share a datum, the one that counts most first */
    SessionPositions(
            String session, List<Run> runs, Function<Run, List<StationIdentity>> stations, Consumer<Problem> problems) {
        this.session = session;
        this.problems = problems;
        for (Run run : runs) {
            for (ReadPosition read : run.getRows().positions().reversed()) {
                Located located = new Located(stations.apply(run).get(read.station()), run, read);
                if (byStation.putIfAbsent(located.station().name(), located) != null) {
                    warn(
                            located,
                            "a session gives a position twice, and the later one counts: "
                                    + located.station().name() + " in " + session);
                }
            }
        }
    }

    Collection<Located> all() {
        return byStation.values();
    }

    /** The lengths between those positions that came without any. */
    void forEachLength(LengthConsumer consumer) {
        List<Located> all =
                all().stream().filter(located -> located.read().givesLengths()).toList();
        if (all.size() == 1) {
            warn(all.getFirst(), "a session has only one station, and so no length: " + session);
        } else if (all.size() > Limits.STATIONS_PER_SESSION) {
            warn(
                    all.getFirst(),
                    "a session has more than the limit of " + Limits.STATIONS_PER_SESSION + " stations: " + session);
        } else {
            for (int j = 1; j < all.size(); j++) {
                for (int i = 0; i < j; i++) {
                    pair(all.get(i), all.get(j), consumer);
                }
            }
        }
    }

    private static void pair(Located from, Located to, LengthConsumer consumer) {
        Position vector = to.read().position().minus(from.read().position());
        Position unit = vector.unit();
        double varianceMm2 = along(unit.xM(), from.read().sigmaXMm(), to.read().sigmaXMm())
                + along(unit.yM(), from.read().sigmaYMm(), to.read().sigmaYMm())
                + along(unit.zM(), from.read().sigmaZMm(), to.read().sigmaZMm());
        consumer.accept(from, to, 1000 * vector.normM(), Math.sqrt(varianceMm2));
    }

    private static double along(double cosine, double fromMm, double toMm) {
        return cosine * cosine * (fromMm * fromMm + toMm * toMm);
    }

    private void warn(Located located, String message) {
        problems.accept(
                Problem.warning(Studies.pathOf(located.run()), located.read().line(), message));
    }
}
