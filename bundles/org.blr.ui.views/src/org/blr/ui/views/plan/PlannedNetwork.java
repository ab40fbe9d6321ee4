package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Position;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Prediction;
import org.blr.results.SolutionFindings;
import org.blr.sections.prediction.PredictionReport;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.study.catalog.Catalogues;
import org.blr.study.identity.StationTable;
import org.blr.ui.StudyService;
import org.blr.ui.state.Background;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.PlanHistory;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.core.di.extensions.Preference;
import org.osgi.service.prefs.BackingStoreException;

/** The stations and errors that the views of Plan share. They are kept from one run to the next. */
@Creatable
@Singleton
public final class PlannedNetwork {
    private static final String STATIONS = "plan.stations";
    private static final String ERRORS = "plan.errors";
    private static final String SIMULATED = "Simulated plan";
    private static final double SITE_RADIUS_M = 3000;
    private static final Errors FIRST_ERRORS = new Errors(true, 2, 10);

    /** @param fromFit whether the solution's fit is used where there is one */
    record Errors(boolean fromFit, double horizontalMm, double verticalMm) {
        Outlook.Errors usual() {
            return new Outlook.Errors(horizontalMm, verticalMm);
        }
    }

    private final IEclipsePreferences store;
    private final StudyService service;
    private final AnalysisService analysis;
    private final PlanHistory history;
    private final WritableValue<SortedMap<String, Position>> stations;
    private final WritableValue<Errors> errors;
    private final Background<Optional<Outlook>> outlook;
    private Optional<String> source = Optional.empty();

    @Inject
    public PlannedNetwork(
            @Preference IEclipsePreferences store,
            StudyService service,
            AnalysisService analysis,
            PlanHistory history,
            BackgroundJobs jobs) {
        outlook = new Background<>(jobs);
        this.store = store;
        this.history = history;
        this.service = service;
        this.analysis = analysis;
        stations = new WritableValue<>(readStations(store.get(STATIONS, "")), null);
        errors = new WritableValue<>(
                new Errors(
                        store.getBoolean(ERRORS + ".fit", true),
                        store.getDouble(ERRORS + ".horizontal", FIRST_ERRORS.horizontalMm()),
                        store.getDouble(ERRORS + ".vertical", FIRST_ERRORS.verticalMm())),
                null);
    }

    private static SortedMap<String, Position> readStations(String text) {
        SortedMap<String, Position> kept = new TreeMap<>();
        text.lines()
                .filter(line -> line.matches("(-?\\d{1,8} ){3}.+"))
                .map(line -> line.split(" ", 4))
                .forEach(row -> kept.put(
                        row[3],
                        new Position(
                                Double.parseDouble(row[0]), Double.parseDouble(row[1]), Double.parseDouble(row[2]))));
        return kept;
    }

    SortedMap<String, Position> stations() {
        return stations.getValue();
    }

    void setStations(Map<String, Position> chosen) {
        history.change(stations(), chosen, this::keepStations);
    }

    private void keepStations(Map<String, Position> chosen) {
        stations.setValue(new TreeMap<>(chosen));
        store.put(
                STATIONS,
                chosen.entrySet().stream()
                        .map(station -> Arrays.stream(station.getValue().toArray())
                                        .mapToObj(metres -> Math.round(metres) + " ")
                                        .collect(Collectors.joining())
                                + station.getKey())
                        .collect(Collectors.joining("\n")));
        flush();
    }

    /** Those of the solution in view whose places are known. */
    Map<String, Position> ofSolution() {
        return service.solution().stream()
                .flatMap(solution -> solution.getStations().stream())
                .filter(station -> station.getPlace() != null)
                .collect(Collectors.toMap(Station::getName, Station::getPlace));
    }

    /** Every station that can be picked: the product's own table, the catalogues', the solution's, and those placed. */
    SortedMap<String, Position> candidates() {
        SortedMap<String, Position> all = new TreeMap<>();
        StationTable.all()
                .forEach(station -> station.place().ifPresent(place -> all.putIfAbsent(station.name(), place)));
        all.putAll(Catalogues.places(service.study()));
        all.putAll(ofSolution());
        all.putAll(stations());
        return all;
    }

    /**
     * One candidate for each site that has no planned station, as a click could not tell a site's antennas apart. One of
     * the solution stands for its site, or else one that took part in a CONT campaign.
     */
    Map<String, Position> otherSites() {
        SortedMap<String, Position> all = candidates();
        Map<String, Position> sites = new LinkedHashMap<>(stations());
        Stream.of(new TreeMap<>(ofSolution()), Networks.named("cont17"), Networks.named("cont05"), all)
                .flatMap(group -> group.keySet().stream())
                .filter(all::containsKey)
                .forEach(name -> {
                    if (sites.values().stream()
                            .allMatch(place -> place.minus(all.get(name)).normM() > SITE_RADIUS_M)) {
                        sites.put(name, all.get(name));
                    }
                });
        sites.keySet().removeAll(stations().keySet());
        return sites;
    }

    /** Drops them if all are planned, and otherwise takes them all. */
    void toggle(List<String> names) {
        Map<String, Position> chosen = new TreeMap<>(stations());
        Map<String, Position> candidates = candidates();
        if (chosen.keySet().containsAll(names)) {
            names.forEach(chosen::remove);
        } else {
            names.forEach(name -> chosen.put(name, candidates.get(name)));
        }
        setStations(chosen);
    }

    void place(double longitudeDeg, double latitudeDeg) {
        Map<String, Position> taken = candidates();
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "NEW" + number)
                .filter(one -> !taken.containsKey(one))
                .findFirst()
                .orElseThrow();
        Map<String, Position> chosen = new TreeMap<>(stations());
        chosen.put(name, Position.geodetic(Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg)));
        setStations(chosen);
    }

    void setErrors(Errors given) {
        history.change(errors.getValue(), given, this::keepErrors);
    }

    private void keepErrors(Errors given) {
        errors.setValue(given);
        store.putBoolean(ERRORS + ".fit", given.fromFit());
        store.putDouble(ERRORS + ".horizontal", given.horizontalMm());
        store.putDouble(ERRORS + ".vertical", given.verticalMm());
        flush();
    }

    private void flush() {
        try {
            store.flush();
        } catch (BackingStoreException e) {
            ILog.of(PlannedNetwork.class).warn("The plan cannot be kept", e);
        }
    }

    private static boolean isSimulated(Solution solution) {
        // The user may rename it, but its one file keeps the name that it was made under.
        return solution.isSimulated()
                && solution.getFiles().stream().anyMatch(file -> file.getPath().equals(SIMULATED));
    }

    /** A plan must not be predicted from its own simulation, so the solution that it came from returns to view. */
    void leaveSimulation() {
        if (service.solution().filter(PlannedNetwork::isSimulated).isPresent()) {
            service.study().getSolutions().stream()
                    .filter(solution -> !isSimulated(solution))
                    .min(Comparator.comparing(solution -> !source.equals(Optional.of(solution.getName()))))
                    .ifPresent(service::show);
        }
    }

    /** Those of the solution in view, unless that is a simulation of a plan. */
    Optional<SolutionFindings> measured() {
        return service.findings()
                .map(SolutionFindings::of)
                .filter(findings ->
                        service.solution().filter(PlannedNetwork::isSimulated).isEmpty());
    }

    /** The solution's headline fit, whether or not the plan uses it. */
    Optional<Fit> availableFit() {
        return measured().flatMap(findings -> findings.analysis().headline());
    }

    private Optional<Fit> fit() {
        return availableFit().filter(fit -> errors.getValue().fromFit());
    }

    /** The fit's σh and σv where it is used and has them, and otherwise those that the user gave. */
    Errors errors() {
        Errors given = errors.getValue();
        return new Errors(
                fit().isPresent(),
                fitted("sigma_h_mm").orElse(given.horizontalMm()),
                fitted("sigma_v_mm").orElse(given.verticalMm()));
    }

    private Optional<Double> fitted(String key) {
        return fit().flatMap(fit -> fit.estimate(key)).map(Estimate::value).filter(Double::isFinite);
    }

    List<Prediction> predictions() {
        List<Prediction.Planned> baselines = Prediction.Planned.between(stations());
        return fit().map(fit -> outlookOf(fit)
                        .map(known -> analysis.predict(baselines, known, Map.of()))
                        .orElse(List.of()))
                .orElseGet(() -> analysis.predict(baselines, errors().usual(), Map.of()));
    }

    /** Empty until it has been worked out in the background. */
    private Optional<Outlook> outlookOf(Fit fit) {
        Analysis fits = measured().orElseThrow().analysis();
        return outlook.get(fit, fit, "Predicting", progress -> analysis.outlook(fits, progress))
                .flatMap(Function.identity());
    }

    /** Empty while the plan rests on given errors. */
    Optional<Outlook> outlook() {
        return fit().flatMap(this::outlookOf);
    }

    /** Where the predictions' errors come from. */
    String basis() {
        return fit().isPresent()
                ? "the fit of " + service.solution().map(Studies::title).orElse("")
                : PredictionReport.basis(errors().usual(), Map.of());
    }

    /** With σh and σv at every station, on days from the first date that the study takes. */
    void simulate(int sessions) {
        double startMjd = Objects.requireNonNullElse(
                service.study().getSettings().getFromMjd(), Campaign.Schedule.CONT05_START_MJD);
        Campaign campaign = Campaign.uniform(
                stations(),
                errors().horizontalMm(),
                errors().verticalMm(),
                new Campaign.Schedule(sessions, startMjd, 1, 0),
                Campaign.Noise.seeded(1 + service.study().getSolutions().size()));
        source = service.solution().filter(solution -> !isSimulated(solution)).map(Solution::getName);
        List<Solution> pair = service.comparedPair();
        if (!pair.isEmpty()) {
            // A pair that nobody has chosen would give way to the newest solution.
            service.compare(pair.getFirst(), pair.getLast());
        }
        service.addSolution("Add", () -> campaign.toSolution(SIMULATED));
    }
}
