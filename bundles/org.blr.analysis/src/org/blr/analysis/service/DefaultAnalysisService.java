package org.blr.analysis.service;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.InstalledModels;
import org.blr.analysis.compare.Comparing;
import org.blr.analysis.compare.ModelTesting;
import org.blr.analysis.faults.BlunderReview;
import org.blr.analysis.faults.BreakSearch;
import org.blr.analysis.faults.Diagnosing;
import org.blr.analysis.faults.SessionChecking;
import org.blr.analysis.faults.SessionScoring;
import org.blr.analysis.faults.StationAssessment;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.fits.Forecasting;
import org.blr.analysis.groups.GroupAnalysis;
import org.blr.analysis.groups.GroupOffsetting;
import org.blr.analysis.offsets.FrameComparing;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.positions.BlunderSearch;
import org.blr.analysis.series.ReductionProblems;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.fit.engine.FittingEngine;
import org.blr.fit.result.Fit;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Grouping;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.results.Analysis;
import org.blr.results.BaselineHistory;
import org.blr.results.Blunders;
import org.blr.results.BreakFindings;
import org.blr.results.Diagnosis;
import org.blr.results.Outlook;
import org.blr.results.Prediction;
import org.blr.results.SessionChecks;
import org.blr.results.SessionFindings;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.compare.Comparison;
import org.blr.results.groups.GroupFindings;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Assembles the steps of the method. It keeps no state, so any number of analyses may run at once. */
@Component
public final class DefaultAnalysisService implements AnalysisService {
    private final FittingEngine engine;
    private final InstalledModels installed;

    @Activate
    public DefaultAnalysisService(@Reference FittingEngine engine, @Reference InstalledModels installed) {
        this.engine = engine;
        this.installed = installed;
    }

    @Override
    public Repeatabilities reduce(StudySnapshot study, Solution solution, Progress progress) {
        return analyzer(progress).reduce(solution, study.decisions());
    }

    @Override
    public SolutionFindings analyze(Repeatabilities table, Progress progress) {
        // Positions and lengths do not depend on each other, so two cores take them at once.
        Analyzer analyzer = analyzer(progress);
        ForkJoinTask<PositionFindings> positions =
                ForkJoinTask.adapt(() -> AdjustedPositions.withRates(table, positions(table, progress), progress));
        ForkJoinTask<BlunderSearch> search =
                ForkJoinTask.adapt(() -> BlunderSearch.in(table, positions.join(), progress));
        ForkJoinTask<Optional<Fit>> ownWithout =
                ForkJoinTask.adapt(() -> Diagnosing.ownErrorsWithout(search.join(), table, analyzer));
        // In turn, since a task that waited for the one before would keep a core idle.
        ForkJoinTask.adapt(() -> Stream.of(positions, search, ownWithout).forEach(ForkJoinTask::quietlyInvoke))
                .fork();
        Supplier<Optional<FrameOffsets>> frame = begun(() -> againstFrame(table, progress));
        Analyzer.Run run = analyzer.start(table, true);
        List<String> models = analyzer.models(table.settings());
        // Fit the stations model in parallel, unless it is among the requested models.
        Supplier<Optional<Fit>> ownErrors = () -> StationAssessment.ownErrors(table, run::standardFit);
        Supplier<Optional<Fit>> own = models.contains(StationErrors.MODEL) ? ownErrors : begun(ownErrors);

        Analysis analysis = run.analysis(models);

        BreakSearch.Begun steps = new BreakSearch(table).inBaselines();
        StationFindings stations = StationAssessment.of(analysis, own.get(), run::standardFit, positions.join());
        BlunderReview review = new BlunderReview(table, search.join());
        Blunders blunders = review.blunders();
        Supplier<Diagnosis> diagnosis =
                begun(() -> Diagnosing.of(analysis, stations, blunders, ownWithout.join(), run, analyzer, progress));
        SessionFindings sessions = SessionScoring.of(table, review, blunders);
        BreakFindings breaks = new BreakFindings(steps.all(blunders.positionsWithout()));
        return new SolutionFindings(
                analysis,
                stations,
                sessions,
                breaks,
                blunders,
                diagnosis.get(),
                GroupAnalysis.of(analysis, analyzer, progress),
                new OffsetFindings(
                        frame.get(),
                        GroupOffsetting.of(blunders, table.settings().getGroupBy()),
                        GroupOffsetting.of(blunders, Grouping.CENTRE),
                        ModelTesting.of(table, plain -> analyzer.reduce(table.solution(), plain), progress)),
                SessionChecks.none(blunders),
                new Requests(table, stations, breaks));
    }

    private static <T> Supplier<T> begun(Supplier<T> work) {
        return ForkJoinTask.adapt(work::get).fork()::join;
    }

    @Override
    public PositionFindings positions(Repeatabilities table, Progress progress) {
        return AdjustedPositions.findings(table, progress);
    }

    @Override
    public Optional<FrameOffsets> againstFrame(Repeatabilities table, Progress progress) {
        return FrameComparing.of(table).map(frame -> frame.offsets(progress));
    }

    @Override
    public SolutionFindings glance(Repeatabilities table, Progress progress) {
        return new SolutionFindings(
                analyzer(progress).analyze(table, models(table.settings()), false),
                StationFindings.NONE,
                SessionFindings.NONE,
                BreakFindings.NONE,
                Blunders.none(table),
                Diagnosis.NONE,
                GroupFindings.NONE,
                OffsetFindings.NONE,
                SessionChecks.none(Blunders.none(table)),
                new Requests(table, StationFindings.NONE, BreakFindings.NONE));
    }

    @Override
    public Analysis fit(Repeatabilities table, Progress progress) {
        return analyzer(progress).analyze(table);
    }

    @Override
    public Comparison compare(List<Repeatabilities> tables, Progress progress) {
        return Comparing.of(tables, analyzer(progress)::analyze, progress);
    }

    @Override
    public GroupFindings compareUnpaired(List<Repeatabilities> tables, Progress progress) {
        return GroupAnalysis.ofInputs(tables, analyzer(progress));
    }

    @Override
    public List<Problem> problems(Repeatabilities table) {
        return ReductionProblems.of(table);
    }

    @Override
    public BaselineHistory history(Repeatabilities table, BaselineSeries series) {
        return Requests.history(table, series, new BreakSearch(table)::on);
    }

    @Override
    public BreakFindings suggestBreaks(Repeatabilities table, Blunders blunders) {
        return new BreakFindings(new BreakSearch(table).inBaselines().all(blunders.positionsWithout()));
    }

    @Override
    public Optional<Outlook> outlook(Analysis analysis, Progress progress) {
        return Forecasting.outlook(analysis, analyzer(progress), progress);
    }

    @Override
    public List<Prediction> predict(
            List<Prediction.Planned> network, Outlook outlook, Map<String, Outlook.Errors> given) {
        return network.stream().map(new Forecasting(outlook, given)::of).toList();
    }

    @Override
    public List<Prediction> predict(
            List<Prediction.Planned> network, Outlook.Errors usual, Map<String, Outlook.Errors> given) {
        return network.stream()
                .map(planned -> Forecasting.of(planned, usual, given))
                .toList();
    }

    @Override
    public SessionChecks check(Repeatabilities table, BitSet sessions, Progress progress) {
        if (sessions.isEmpty()) {
            return SessionChecks.none(Blunders.none(table));
        }
        Blunders blunders = blunders(table, positions(table, progress), progress);
        return SessionChecking.of(sessions, blunders, suggestBreaks(table, blunders));
    }

    @Override
    public SolutionFindings checking(SolutionFindings found, BitSet sessions) {
        return found.with(SessionChecking.of(sessions, found.blunders(), found.breakFindings()));
    }

    @Override
    public Blunders blunders(Repeatabilities table, PositionFindings positions, Progress progress) {
        return new BlunderReview(table, BlunderSearch.in(table, positions, progress)).blunders();
    }

    @Override
    public List<String> models(Settings settings) {
        return analyzer(Progress.NONE).models(settings);
    }

    private Analyzer analyzer(Progress progress) {
        return new Analyzer(engine, installed, progress);
    }
}
