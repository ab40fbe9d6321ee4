package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.rows.RunRows;
import org.blr.model.rows.StationStatistics;
import org.blr.model.rows.StatisticsSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.GivenRepeatability;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.SessionIdentities;
import org.blr.study.identity.StationIdentities;
import org.blr.study.identity.StationIdentity;
import org.blr.study.merge.BaselineCollector.Collected;
import org.blr.study.merge.SessionPositions.Located;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Derives one solution's sessions, stations and baselines from the runs of its files. */
final class SolutionMerge {
    private static final double MISDATED_DAYS = 10;

    private final Solution solution;
    private final StationIdentities antennas;

    private final SessionIdentities databases;
    private final List<Problem> problems = new ArrayList<>();
    private final BaselineCollector baselines = new BaselineCollector(problems::add);
    private final Map<String, StationIdentity> met = new HashMap<>();
    private final Map<String, PositionsBuilder> positions = new HashMap<>();
    private final Map<String, Map<Integer, StationStatistics>> statistics = new HashMap<>();
    private final Map<String, Station> stations = new TreeMap<>();

    SolutionMerge(Solution solution, StationIdentities antennas, SessionIdentities databases) {
        this.solution = solution;
        this.antennas = antennas;

        this.databases = databases;
    }

    void run() {
        List<Run> runs = Merging.runsOf(solution).toList();
        SessionRuns.of(runs, databases).forEach(this::addSession);
        noteLookalikes(runs);
        List<Collected> measured = baselines.finish();
        int given = addGiven(measured);
        solution.getBaselines().addAll(measured.stream().map(this::baseline).toList());
        positions.keySet().forEach(this::station);
        solution.getStations().addAll(stations.values());
        SessionLinks.addTo(solution);
        stations.keySet().forEach(name -> antennas.problem(name).ifPresent(problems::add));
        solution.setLengthsRead(baselines.lengthsOffered()
                + given
                + solution.getFiles().stream()
                        .mapToInt(SourceFile::getRowsRejected)
                        .sum());
        problems.forEach(problem -> solution.getMergeProblems().add(Studies.saved(problem)));
    }

    private void addSession(SessionRuns session) {
        int index = solution.getSessions().size();
        List<Collection<Located>> placed = new ArrayList<>();
        for (List<Run> sameDatum : session.byDatum()) {
            sameDatum.forEach(run -> addLengths(run, index));
            SessionPositions own = new SessionPositions(session.name(), sameDatum, antennas::in, problems::add);
            own.forEachLength((from, to, lengthMm, sigmaMm) -> baselines.add(
                    index,
                    from.station().name(),
                    to.station().name(),
                    lengthMm,
                    sigmaMm,
                    to.run(),
                    to.read().line()));
            if (own.all().size() > 1) {
                placed.add(own.all());
            }
        }
        if (!baselines.endSession(index)) {
            return;
        }
        solution.getSessions().add(session.toSession());
        solution.setSimulated(solution.isSimulated() || Names.isSimulated(session.name()));
        addPositions(placed, index, session.name());
        session.runs().forEach(run -> addStatistics(run, index));
        Run first = session.runs().getFirst();
        if (Math.abs(Names.databaseMjd(first.getName()) - session.epochMjd()) > MISDATED_DAYS) {
            problems.add(Problem.note(
                    Studies.pathOf(first),
                    first.getRows().lengths() > 0 ? first.getRows().line(0) : 0,
                    "the epoch does not fit the database's name: " + first.getName() + " is dated "
                            + Epochs.date(session.epochMjd())));
        }
    }

    private void addStatistics(Run run, int session) {
        run.getRows()
                .statistics()
                .forEach((station, figures) -> statistics
                        .computeIfAbsent(antennas.in(run).get(station).name(), name -> new HashMap<>())
                        .putIfAbsent(session, figures));
    }

    /** From the last row up, since of two rows the later one counts. */
    private void addLengths(Run run, int session) {
        RunRows rows = run.getRows();
        List<StationIdentity> own = antennas.in(run);
        own.forEach(station -> met.put(station.name(), station));
        for (int i = rows.lengths() - 1; i >= 0; i--) {
            baselines.add(
                    session,
                    own.get(rows.station1(i)).name(),
                    own.get(rows.station2(i)).name(),
                    rows.lengthMm(i),
                    rows.sigmaMm(i),
                    run,
                    rows.line(i));
        }
    }

    /** Runs differ in their datum, so only the one that counts most gives the session's positions. */
    private void addPositions(List<Collection<Located>> placed, int index, String session) {
        if (placed.isEmpty()) {
            return;
        }
        placed.getFirst()
                .forEach(located -> positions
                        .computeIfAbsent(located.station().name(), name -> new PositionsBuilder())
                        .add(index, located.run(), located.read()));
        for (Collection<Located> other : placed.subList(1, placed.size())) {
            Set<String> lost = other.stream()
                    .map(located -> located.station().name())
                    .collect(Collectors.toCollection(TreeSet::new));
            placed.getFirst().forEach(located -> lost.remove(located.station().name()));
            if (!lost.isEmpty()) {
                Located first = other.iterator().next();
                problems.add(Problem.warning(
                        Studies.pathOf(first.run()),
                        first.read().line(),
                        "positions from a second run of a session give lengths among themselves, and no more: "
                                + Text.some(lost, 4) + " in " + session));
            }
        }
    }

    private void noteLookalikes(List<Run> runs) {
        Set<String> names = runs.stream().map(Run::getName).collect(Collectors.toSet());
        for (String name : names.stream().filter(databases::isDoubtful).sorted().toList()) {
            if (!databases.rivalCodes(name).isEmpty()) {
                problems.add(
                        Problems.note("a master file lists a database's name twice, so it gives no code and no type: "
                                + name + " is " + String.join(" or ", databases.rivalCodes(name))));
            }
            databases.lookalikes(name).stream()
                    .filter(other -> names.contains(other) && name.compareTo(other) < 0)
                    .forEach(other -> problems.add(Problems.note(
                            "two names of one day are taken as two sessions, which --master would settle: " + name
                                    + " and " + other)));
        }
    }

    /** Returns how many rows there were. */
    private int addGiven(List<Collected> measured) {
        Set<String> seen = new HashSet<>();
        if (solution.getFiles().stream()
                .anyMatch(file -> !file.getGivenRepeatabilities().isEmpty())) {
            measured.forEach(baseline -> seen.add(baseline.name()));
        }
        int rows = 0;
        for (SourceFile file : solution.getFiles()) {
            for (GivenRepeatability read : file.getGivenRepeatabilities()) {
                rows++;
                GivenRepeatability row = EcoreUtil.copy(read);
                if (row.getStation1() != null) {
                    List<StationIdentity> ends = Stream.of(row.getStation1(), row.getStation2())
                            .map(antennas::ofGiven)
                            .sorted(Comparator.comparing(StationIdentity::name))
                            .toList();
                    row.setStation1(ends.getFirst().name());
                    row.setStation2(ends.getLast().name());
                    String name = Names.baseline(row.getStation1(), row.getStation2());
                    if (!seen.add(name)) {
                        problems.add(Problem.warning(
                                file.getPath(),
                                row.getLine(),
                                "a repeatability is left out because the baseline is already known: " + name));
                        continue;
                    }
                    for (StationIdentity end : ends) {
                        met.put(end.name(), end);
                        station(end.name());
                    }
                }
                solution.getGivenRepeatabilities().add(row);
            }
        }
        return rows;
    }

    private Baseline baseline(Collected collected) {
        Baseline baseline = StudyFactory.eINSTANCE.createBaseline();
        baseline.setStation1(station(collected.station1()));
        baseline.setStation2(station(collected.station2()));
        baseline.setSeries(collected.lengths());
        return baseline;
    }

    private Station station(String name) {
        return stations.computeIfAbsent(name, key -> {
            StationIdentity identity = met.get(name);
            PositionsBuilder own = positions.getOrDefault(name, new PositionsBuilder());
            Station station = StudyFactory.eINSTANCE.createStation();
            station.setName(name);
            station.getAliases().addAll(identity.aliases());
            identity.cdp().ifPresent(station::setCdp);
            identity.domes().ifPresent(station::setDomes);
            own.latest().or(identity::cataloguedPlace).or(identity::usualPlace).ifPresent(station::setPlace);
            station.setPositions(own.build());
            station.setStatistics(new StatisticsSeries(statistics.getOrDefault(name, Map.of())));
            return station;
        });
    }
}
