package org.blr.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.findings.BaselineResult;
import org.blr.findings.Findings;
import org.blr.findings.FittedValue;
import org.blr.findings.LengthResult;
import org.blr.findings.LocalAxis;
import org.blr.findings.ModelFit;
import org.blr.findings.SessionResult;
import org.blr.findings.StationResult;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The part of the API that only restates the product's own results in public types. */
interface PublishedFindings extends Findings {
    Analysis analysis();

    StationFindings stationFindings();

    SessionFindings sessionFindings();

    @Override
    default String title() {
        return analysis().title();
    }

    @Override
    default Study study() {
        Repeatabilities table = analysis().table();
        Study study = EcoreUtil.copy(table.decisions());
        study.getSolutions().add(mergedCopy(table.solution()));
        return study;
    }

    @Override
    default List<BaselineResult> baselines() {
        List<Repeatability> rows = analysis().table().rows();
        Optional<Fit> headline = analysis().headline();
        return IntStream.range(0, rows.size())
                .mapToObj(index -> {
                    Repeatability row = rows.get(index);
                    return new BaselineResult(
                            Objects.toString(row.name(), ""),
                            Objects.toString(row.station1(), ""),
                            Objects.toString(row.station2(), ""),
                            row.lengthKm(),
                            row.scatter().sessions(),
                            row.wrmsMm(),
                            row.formalMm(),
                            headline.map(fit -> fit.expectedMm(index)).orElse(Double.NaN));
                })
                .toList();
    }

    @Override
    default List<LengthResult> series(String baseline) {
        return analysis()
                .table()
                .find(baseline)
                .map(series -> lengths(analysis().table(), series))
                .orElse(List.of());
    }

    @Override
    default List<ModelFit> fits() {
        return analysis().fitted().map(PublishedFit::of).toList();
    }

    @Override
    default Optional<ModelFit> headline() {
        return analysis().headline().map(PublishedFit::of);
    }

    @Override
    default List<StationResult> stations() {
        Map<String, Double> ratios = stationFindings().scores().stream()
                .collect(Collectors.toMap(StationScore::station, StationScore::ratio));
        Map<String, Map<String, FittedValue>> errors = errorsByStation(stationFindings());
        Map<String, Integer> ranks = new HashMap<>();
        stationFindings().ranks().forEach(rank -> ranks.put(rank.station(), ranks.size()));
        return analysis().table().sites().stream()
                .sorted(Comparator.comparingInt(site -> ranks.getOrDefault(site.name(), ranks.size())))
                .map(site -> new StationResult(
                        site,
                        ratios.getOrDefault(site.name(), Double.NaN),
                        Collections.unmodifiableMap(errors.getOrDefault(site.name(), Map.of()))))
                .toList();
    }

    @Override
    default List<SessionResult> sessions() {
        return sessionFindings().scores().stream()
                .map(score -> new SessionResult(
                        score.session().getName(),
                        score.session().getEpochMjd(),
                        score.lengths(),
                        score.rms(),
                        Optional.ofNullable(score.station())))
                .toList();
    }

    private static Map<String, Map<String, FittedValue>> errorsByStation(StationFindings found) {
        Map<String, Map<String, FittedValue>> errors = new HashMap<>();
        BiConsumer<String, FittedValue> add = (station, value) ->
                errors.computeIfAbsent(station, name -> new LinkedHashMap<>()).put(value.key(), value);
        for (StationErrors own : found.errors()) {
            add.accept(own.station(), ofLengths("sigma_h", own.horizontal(), own.separable()));
            add.accept(own.station(), ofLengths("sigma_v", own.vertical(), own.separable()));
        }
        for (PositionErrors own : found.positionErrors()) {
            add.accept(own.station(), ofPositions("sigma_e", own.sigma(LocalAxis.EAST)));
            add.accept(own.station(), ofPositions("sigma_n", own.sigma(LocalAxis.NORTH)));
            add.accept(own.station(), ofPositions("sigma_u", own.sigma(LocalAxis.UP)));
        }
        return errors;
    }

    private static FittedValue ofLengths(String name, Estimate error, boolean separable) {
        return new FittedValue(
                name + "_mm", name, "mm", error.value(), error.interval(), separable && !Undetermined.is(error));
    }

    private static FittedValue ofPositions(String name, Sigma error) {
        return new FittedValue(name + "_mm", name, "mm", error.valueMm(), error.interval(), error.isDetermined());
    }

    private static List<LengthResult> lengths(Repeatabilities table, BaselineSeries series) {
        Optional<Motion> motion = table.motionOf(series);
        return IntStream.range(0, series.size())
                .mapToObj(i -> new LengthResult(
                        table.sessionName(series.session(i)),
                        series.epochMjd(i),
                        series.lengths().lengthMm(i),
                        series.sigmaMm(i),
                        motion.map(fitted -> fitted.residualMm(i)).orElse(Double.NaN),
                        series.isUsed(i)
                                ? Optional.empty()
                                : Optional.of(series.status(i).label())))
                .toList();
    }

    /** EMF's own copy leaves out what merging derived. The rows are immutable, and are shared. */
    private static Solution mergedCopy(Solution solution) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Solution copy = (Solution) copier.copy(solution);
        copy.setLengthsRead(solution.getLengthsRead());
        copy.getStations().addAll(copier.copyAll(solution.getStations()));
        copy.getSessions().addAll(copier.copyAll(solution.getSessions()));
        copy.getBaselines().addAll(copier.copyAll(solution.getBaselines()));
        copy.getGivenRepeatabilities().addAll(copier.copyAll(solution.getGivenRepeatabilities()));
        copy.getMergeProblems().addAll(copier.copyAll(solution.getMergeProblems()));
        copier.copyReferences();
        for (Session session : solution.getSessions()) {
            Session own = (Session) copier.get(session);
            session.getStations().forEach(station -> own.getStations().add((Station) copier.get(station)));
            session.getBaselines().forEach(baseline -> own.getBaselines().add((Baseline) copier.get(baseline)));
        }
        return copy;
    }
}
