package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Epochs;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.DisplacementOverlay;
import org.blr.model.NameResolver;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.model.study.SubtractedSeries;
import org.blr.results.series.BaselineSeries;

/** The sum of a study's subtracted models, such as of loading, at the stations and sessions of one solution. */
public final class SubtractedModels {
    private static final Position ZERO = new Position(0, 0, 0);
    private static final int MOST_NAMED = 30;
    private static final Comparator<LocalSeries> BY_END = Comparator.comparingDouble(LocalSeries::endMjd);

    /** @param models the names of those that cover it */
    private record Sum(Position metres, List<String> models) {}

    /** @param bySession for every session of the solution */
    private record Site(Position place, List<Sum> bySession) {}

    private final Map<String, Site> sites = new HashMap<>();
    private final Set<SourceFile> files;
    private final List<String> given;

    private final List<Session> sessions;

    /** The model that ends first, at the station where that is latest. */
    private Optional<LocalSeries> firstToEnd = Optional.empty();

    private List<String> names = List.of();
    private final SortedSet<String> spliced = new TreeSet<>();

    public SubtractedModels(Solution solution, Study decisions) {
        files = decisions.getSubtractedSeries().stream()
                .map(SubtractedSeries::getCatalogue)
                .collect(Collectors.toSet());
        sessions = solution.getSessions();
        int rows = files.isEmpty() ? 0 : solution.getGivenRepeatabilities().size();
        given = rows == 0 ? List.of() : List.of(Text.count(rows, "baseline"));
        if (files.isEmpty()) {
            return;
        }
        NameResolver resolver = new NameResolver(solution);
        for (Station station : solution.getStations()) {
            if (station.getPlace() != null) {
                List<LocalSeries> models = modelsOf(station, resolver, decisions.getSubtractedSeries());
                Position[] axes = station.getPlace().localAxes();
                models.stream()
                        .filter(LocalSeries::isSpliced)
                        .map(LocalSeries::name)
                        .forEach(spliced::add);
                if (models.size() > names.size()) {
                    names = models.stream().map(LocalSeries::name).toList();
                    firstToEnd = Optional.empty();
                }
                if (models.size() == names.size()) {
                    firstToEnd = Stream.concat(firstToEnd.stream(), models.stream().min(BY_END).stream())
                            .max(BY_END);
                }
                sites.put(
                        station.getName(),
                        new Site(
                                station.getPlace(),
                                solution.getSessions().stream()
                                        .map(session -> sum(models, axes, session))
                                        .toList()));
            }
        }
    }

    /** A catalogue may have several sites within reach of a station, and then the nearest counts. */
    private static List<LocalSeries> modelsOf(Station station, NameResolver names, List<SubtractedSeries> all) {
        Map<SourceFile, List<SubtractedSeries>> byFile = all.stream()
                .filter(series -> series.getStation() == null
                        ? distanceM(series, station) <= series.getRadiusM()
                        : names.station(series.getStation()).orElse(null) == station)
                .collect(
                        Collectors.groupingBy(SubtractedSeries::getCatalogue, LinkedHashMap::new, Collectors.toList()));
        List<LocalSeries.Part> parts = new ArrayList<>();
        Map<String, DisplacementOverlay> byModel = new LinkedHashMap<>();
        byFile.forEach((file, own) -> {
            own.sort(Comparator.comparingDouble(series -> distanceM(series, station)));
            String model = own.getFirst().getModel();
            if (model == null) {
                parts.add(new LocalSeries.Part(file.getPath(), own.getFirst().getDisplacements(), true));
            } else {
                DisplacementOverlay overlay = byModel.computeIfAbsent(model, name -> new DisplacementOverlay());
                own.reversed().forEach(series -> overlay.add(series.getDisplacements()));
            }
        });
        byModel.forEach((model, overlay) -> parts.add(new LocalSeries.Part(model, overlay.result(), false)));
        return LocalSeries.joined(parts);
    }

    /** The models that are summed, as the station that has most of them names them. */
    public List<String> names() {
        return names;
    }

    private static double distanceM(SubtractedSeries series, Station station) {
        return new Position(series.getXM(), series.getYM(), series.getZM())
                .minus(station.getPlace())
                .normM();
    }

    private static Sum sum(List<LocalSeries> models, Position[] axes, Session session) {
        List<Position> parts = new ArrayList<>();
        List<String> covering = new ArrayList<>(models.size());
        models.forEach(model -> model.overDay(session.getEpochMjd()).ifPresent(part -> {
            parts.add(part);
            covering.add(model.name());
        }));
        double[] localMm = parts.stream().reduce(ZERO, Position::plus).toArray();
        Position metres = ZERO;
        for (int axis = 0; axis < axes.length; axis++) {
            metres = metres.plus(axes[axis].times(localMm[axis] / 1000));
        }
        return new Sum(metres, List.copyOf(covering));
    }

    private Position displacement(String station, int session) {
        return sites.get(station).bySession.get(session).metres;
    }

    /** A station's positions, less what the models have for it. */
    public PositionSeries takenOff(Station station) {
        PositionSeries read = station.getPositions();
        return sites.containsKey(station.getName())
                ? ChangedRows.of(read, i -> read.position(i).minus(displacement(station.getName(), read.session(i))))
                : read;
    }

    /** A baseline's lengths, less what the models have along it. */
    BaselineSeries takenOff(BaselineSeries series) {
        if (!sites.containsKey(series.station1()) || !sites.containsKey(series.station2())) {
            return series;
        }
        Position along = sites.get(series.station2())
                .place
                .minus(sites.get(series.station1()).place)
                .unit();
        return series.with(
                i -> series.lengths().lengthMm(i)
                        - 1000
                                * displacement(series.station2(), series.session(i))
                                        .minus(displacement(series.station1(), series.session(i)))
                                        .dot(along),
                series::sigmaMm);
    }

    /** Names what the models leave in the used lengths. */
    List<Problem> problems(List<BaselineSeries> baselines) {
        SortedMap<String, BitSet> used = new TreeMap<>();
        for (BaselineSeries series : files.isEmpty() ? List.<BaselineSeries>of() : baselines) {
            series.ends()
                    .forEach(station -> Arrays.stream(series.used())
                            .forEach(i -> used.computeIfAbsent(station, name -> new BitSet())
                                    .set(series.session(i))));
        }
        int count = Math.max(1, names.size());
        List<String> unplaced = new ArrayList<>();
        List<String> uncovered = new ArrayList<>();
        BitSet lackingAnywhere = new BitSet();
        Set<String> missing = new TreeSet<>();
        used.forEach((station, own) -> {
            if (!sites.containsKey(station)) {
                unplaced.add(station);
                return;
            }
            int[] lacking = own.stream()
                    .filter(session ->
                            sites.get(station).bySession.get(session).models.size() < count)
                    .toArray();
            for (int session : lacking) {
                lackingAnywhere.set(session);
                names.stream()
                        .filter(name -> !sites.get(station)
                                .bySession
                                .get(session)
                                .models
                                .contains(name))
                        .forEach(missing::add);
            }
            if (lacking.length > 0) {
                uncovered.add(
                        station + " (" + lacking.length + " of " + Text.count(own.cardinality(), "session") + ")");
            }
        });
        String file = files.size() == 1 ? files.iterator().next().getPath() : "";
        return Stream.of(
                        Optional.of(names)
                                .filter(summed -> summed.size() > 1)
                                .map(summed -> Problems.note(
                                        "the sum of several models is subtracted: " + String.join(" + ", summed))),
                        Optional.of(spliced)
                                .filter(any -> !any.isEmpty())
                                .map(all -> Problems.note(
                                        "files with different names follow each other in time, and are taken for one model: "
                                                + Text.some(all, 2))),
                        ranOut(lackingAnywhere),
                        warning(
                                "",
                                "no model is subtracted from the lengths of a station without a position, which --stations would give: ",
                                unplaced),
                        warning(
                                file,
                                (count == 1 ? "the model" : "the model " + String.join(" or ", missing))
                                        + " does not cover all the data, and is not subtracted there: ",
                                uncovered),
                        warning(
                                "",
                                "no model is subtracted from repeatabilities that were given without their sessions: ",
                                given))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A model has run out if it ends, at every station, before the newest sessions. */
    private Optional<Problem> ranOut(BitSet lacking) {
        return firstToEnd
                .flatMap(model -> warning(
                        "",
                        "a model has run out, so give --subtract its newer files: " + model.name() + " ends on "
                                + Epochs.date(model.endMjd()) + ", before ",
                        lacking.stream()
                                .mapToObj(sessions::get)
                                .filter(session -> session.getEpochMjd() > model.endMjd())
                                .map(Session::getName)
                                .toList()
                                .reversed()))
                .map(problem -> problem.withCode(ProblemCode.MODEL_RAN_OUT));
    }

    private static Optional<Problem> warning(String file, String opening, List<String> names) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.warning(file, 0, opening + Text.some(names, MOST_NAMED)));
    }
}
