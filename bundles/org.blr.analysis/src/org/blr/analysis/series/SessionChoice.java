package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.KnownNames;
import org.blr.model.NameResolver;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.ScheduledSession;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.numerics.ConvexHull;
import org.blr.results.groups.Group;
import org.blr.results.series.PointStatus;

/** Which sessions the settings choose: by name, date and type, and by the size of the network that observed. */
public final class SessionChoice {

    private static final double M3_PER_CUBIC_MEGAMETRE = 1e18;

    private final Solution solution;
    private final Settings settings;
    private final PointStatus[] statuses;
    private final List<Problem> problems = new ArrayList<>();

    SessionChoice(Solution solution, Study decisions) {
        this.solution = solution;
        settings = decisions.getSettings();
        Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        settings.getTypes().forEach(type -> types.add(Names.sessionType(type)));
        statuses = solution.getSessions().stream()
                .map(session -> byDateAndType(session, types))
                .toArray(PointStatus[]::new);
        if (settings.getSession() != null) {
            chooseOnly(settings.getSession());
        }
        if (!types.isEmpty()) {
            checkTypes(types, decisions.getScheduledSessions());
        }
        if (settings.getMinStations() > 0 || settings.getMinVolumeCubicMegametres() > 0) {
            chooseByNetwork();
        }
    }

    public static String typeOf(Session session) {
        return Objects.requireNonNullElse(session.getType(), Group.UNLISTED);
    }

    /** {@link PointStatus#USED} if the session is chosen, and else why not. */
    PointStatus status(int session) {
        return statuses[session];
    }

    List<Problem> problems() {
        return problems;
    }

    private PointStatus byDateAndType(Session session, Set<String> types) {
        boolean early = settings.getFromMjd() != null && session.getEpochMjd() < settings.getFromMjd();
        boolean late = settings.getToMjd() != null && session.getEpochMjd() > settings.getToMjd();
        if (early || late) {
            return PointStatus.OUTSIDE_DATES;
        }
        return types.isEmpty() || types.contains(typeOf(session)) ? PointStatus.USED : PointStatus.OTHER_TYPE;
    }

    private void chooseOnly(String name) {
        List<Integer> named = new NameResolver(solution).sessions(name);
        IntStream.range(0, statuses.length)
                .filter(i -> !named.contains(i))
                .forEach(i -> statuses[i] = PointStatus.OTHER_SESSION);
        if (named.isEmpty()) {
            problems.add(
                    Problems.warning(Names.unknown("session", name, new KnownNames(List.of(solution)).sessions())));
        }
    }

    private void checkTypes(Set<String> wanted, List<ScheduledSession> schedule) {
        Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        solution.getSessions().forEach(session -> present.add(typeOf(session)));
        List<String> missing =
                wanted.stream().filter(type -> !present.contains(type)).toList();
        if (!missing.isEmpty()) {
            problems.add(Problems.warning("no session has a type that is asked for: " + Text.some(missing, 8)
                    + (present.isEmpty() ? "" : "; there are " + Text.some(present, 20))));
        }
        List<String> untyped = IntStream.range(0, statuses.length)
                .filter(i -> statuses[i] == PointStatus.OTHER_TYPE)
                .mapToObj(solution.getSessions()::get)
                .filter(session -> session.getType() == null)
                .map(Session::getName)
                .toList();
        if (!untyped.isEmpty()) {
            boolean listed = schedule.stream()
                    .map(ScheduledSession::getOldName)
                    .collect(Collectors.toSet())
                    .containsAll(untyped);
            problems.add(Problems.note("sessions are left out because their type is not known"
                    + (listed ? ": " : ", which --master would give: ") + Text.count(untyped.size(), "session")
                    + ", " + Text.some(untyped, 3)));
        }
    }

    private void chooseByNetwork() {
        BitSet[] networks = networks();
        Set<String> unplaced = new TreeSet<>();
        Map<BitSet, Boolean> largeEnough = new HashMap<>();
        for (int i = 0; i < statuses.length; i++) {
            if (statuses[i] != PointStatus.USED) {
                continue;
            }
            if (networks[i].cardinality() < settings.getMinStations()) {
                statuses[i] = PointStatus.FEW_STATIONS;
            } else if (!largeEnough.computeIfAbsent(networks[i], network -> hasVolume(network, unplaced))) {
                statuses[i] = PointStatus.SMALL_VOLUME;
            }
        }
        if (!unplaced.isEmpty()) {
            problems.add(Problems.warning(
                    "sessions are left out by a volume that lacks stations with no position, which --stations would give: "
                            + Text.some(unplaced, 8)));
        }
    }

    /**
     * For each session, the indices of the stations that have a length under the ceiling. An excluded station counts,
     * since it strengthened the solution of the others all the same.
     */
    private BitSet[] networks() {
        Map<Station, Integer> indices = new IdentityHashMap<>();
        solution.getStations().forEach(station -> indices.put(station, indices.size()));
        BitSet[] networks = Stream.generate(BitSet::new).limit(statuses.length).toArray(BitSet[]::new);
        for (Baseline baseline : solution.getBaselines()) {
            int first = indices.get(baseline.getStation1());
            int second = indices.get(baseline.getStation2());
            LengthSeries series = baseline.getSeries();
            for (int i = 0; i < series.size(); i++) {
                if (series.sigmaMm(i) <= settings.getMaxSigmaMm()) {
                    networks[series.session(i)].set(first);
                    networks[series.session(i)].set(second);
                }
            }
        }
        return networks;
    }

    /** @param unplaced gains the stations for lack of whose places the volume may fall short */
    private boolean hasVolume(BitSet network, Set<String> unplaced) {
        if (settings.getMinVolumeCubicMegametres() == 0) {
            return true;
        }
        List<Station> stations =
                network.stream().mapToObj(solution.getStations()::get).toList();
        List<Position> places = stations.stream()
                .map(Station::getPlace)
                .filter(Objects::nonNull)
                .toList();
        boolean enough = ConvexHull.volumeM3(places) / M3_PER_CUBIC_MEGAMETRE >= settings.getMinVolumeCubicMegametres();
        if (!enough) {
            stations.stream()
                    .filter(station -> station.getPlace() == null)
                    .forEach(station -> unplaced.add(station.getName()));
        }
        return enough;
    }
}
