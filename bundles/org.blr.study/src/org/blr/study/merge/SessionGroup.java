package org.blr.study.merge;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.read.FileContent;
import org.blr.io.read.SessionPart;
import org.blr.io.read.SessionPart.Located;
import org.blr.io.text.Limits;

/**
 * The parts of one session, from any number of files.
 *
 * @param parts the one that counts most comes first: the later run, or else the later place in the input
 */
record SessionGroup(String name, double epochMjd, List<SessionPart> parts) {
    /** Producers date one database up to a day or so apart. Files that only share a name get less room. */
    private static final double SAME_DATABASE_DAYS = 2;

    private static final double SAME_NAME_DAYS = 0.5;

    /** In order of epoch. */
    static List<SessionGroup> of(List<FileContent> files) {
        Map<String, List<SessionPart>> byName = new HashMap<>();
        files.stream()
                .flatMap(file -> file.parts().stream())
                .filter(part -> part.size() > 0 || !part.positions.isEmpty())
                .forEach(part -> byName.computeIfAbsent(part.name, name -> new ArrayList<>())
                        .add(part));
        List<SessionGroup> groups = new ArrayList<>();
        byName.forEach((name, parts) -> {
            Collection<List<SessionPart>> apart =
                    splitByEpoch(parts, Names.isDatabase(name) ? SAME_DATABASE_DAYS : SAME_NAME_DAYS);
            for (List<SessionPart> together : apart) {
                List<SessionPart> ranked = together.stream()
                        .sorted(Comparator.comparing(part -> part.solvedAt))
                        .toList()
                        .reversed();
                Instant latest = ranked.getFirst().solvedAt;
                double epochMjd = ranked.stream()
                        .filter(part -> part.solvedAt.equals(latest))
                        .mapToDouble(part -> part.epochMjd)
                        .min()
                        .orElseThrow();
                groups.add(new SessionGroup(
                        apart.size() == 1 ? name : name + "~" + Epochs.iso(epochMjd), epochMjd, ranked));
            }
        });
        groups.sort(Comparator.comparingDouble(SessionGroup::epochMjd).thenComparing(SessionGroup::name));
        return groups;
    }

    private static Collection<List<SessionPart>> splitByEpoch(List<SessionPart> parts, double spanDays) {
        TreeMap<Double, List<SessionPart>> byStart = new TreeMap<>();
        for (double epochMjd :
                parts.stream().mapToDouble(part -> part.epochMjd).sorted().toArray()) {
            if (byStart.isEmpty() || epochMjd - byStart.lastKey() > spanDays) {
                byStart.put(epochMjd, new ArrayList<>());
            }
        }
        parts.forEach(part -> byStart.floorEntry(part.epochMjd).getValue().add(part));
        return byStart.values();
    }

    /** Turns the positions into lengths, each of which goes to the part of its second station. */
    void pairPositions() {
        Map<String, Located> byStation = new TreeMap<>();
        for (SessionPart part : parts) {
            for (Located located : part.positions.reversed()) {
                if (byStation.putIfAbsent(located.station(), located) != null) {
                    part.file.warn(
                            located.line(),
                            "a session gives a position twice, and the later one counts: " + located.station() + " in "
                                    + name);
                }
            }
        }
        List<Located> all = List.copyOf(byStation.values());
        if (all.size() == 1 || all.size() > Limits.STATIONS_PER_SESSION) {
            String cause = all.size() == 1
                    ? "a session has only one station, and so no length"
                    : "a session has more than the limit of " + Limits.STATIONS_PER_SESSION + " stations";
            all.getFirst().part().file.warn(all.getFirst().line(), cause + ": " + name);
            return;
        }
        for (int j = 1; j < all.size(); j++) {
            for (int i = 0; i < j; i++) {
                addLength(all.get(i), all.get(j));
            }
        }
    }

    private static void addLength(Located from, Located to) {
        Position vector = to.position().minus(from.position());
        double[] unit = vector.unit().toArray();
        double varianceMm2 = 0;
        for (int axis = 0; axis < unit.length; axis++) {
            varianceMm2 += unit[axis]
                    * unit[axis]
                    * (from.sigmasMm()[axis] * from.sigmasMm()[axis] + to.sigmasMm()[axis] * to.sigmasMm()[axis]);
        }
        to.part().length(to.line(), from.station(), to.station(), 1000 * vector.normM(), Math.sqrt(varianceMm2));
    }
}
