package org.blr.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.support.Names;
import org.blr.findings.BaselineResult;
import org.blr.findings.Findings;
import org.blr.findings.LengthResult;
import org.blr.findings.ModelFit;
import org.blr.fit.result.Fit;
import org.blr.model.KnownNames;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The part of the API that only restates the table and its fits in public types. */
public interface PublishedFindings extends Findings {
    /** Of a {@link FirstLook} too, without waiting for the rest. */
    static PublishedFindings of(Findings findings) {
        return findings.part(PublishedFindings.class);
    }

    Analysis analysis();

    Repeatabilities table();

    /** The solution's own name of a station, however it is typed. */
    default String stationName(String typed) {
        return new KnownNames(List.of(table().solution()))
                .station(Names.station(typed))
                .orElse(typed);
    }

    @Override
    default String title() {
        return Studies.title(table().solution());
    }

    @Override
    default Study study() {
        Repeatabilities table = table();
        Study study = EcoreUtil.copy(table.decisions());
        study.getSolutions().add(mergedCopy(table.solution()));
        return study;
    }

    @Override
    default List<BaselineResult> baselines() {
        List<Repeatability> rows = table().rows();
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
        return table().find(baseline)
                .or(() -> new KnownNames(List.of(table().solution()))
                        .baseline(Names.baseline(baseline))
                        .flatMap(table()::find))
                .map(series -> lengths(table(), series))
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
    default List<String> notableBaselines() {
        return NotableBaselines.in(analysis());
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
