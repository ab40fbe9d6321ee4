package org.blr.analysis.service;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.analysis.compare.ModelTesting;
import org.blr.analysis.faults.Advising;
import org.blr.analysis.faults.BlunderReview;
import org.blr.analysis.faults.BreakSearch;
import org.blr.analysis.faults.Diagnosing;
import org.blr.analysis.faults.MisfitSearch;
import org.blr.analysis.faults.SessionChecking;
import org.blr.analysis.faults.SessionScoring;
import org.blr.analysis.faults.StationAssessment;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.fits.AnswerFit;
import org.blr.analysis.groups.GroupAnalysis;
import org.blr.analysis.groups.GroupOffsetting;
import org.blr.analysis.groups.GroupTesting;
import org.blr.analysis.judge.BlunderSearch;
import org.blr.analysis.offsets.FrameComparing;
import org.blr.analysis.offsets.TwinComparing;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.Motions;
import org.blr.analysis.status.StatusGathering;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.fit.result.Fit;
import org.blr.model.study.Grouping;
import org.blr.results.Analysis;
import org.blr.results.BaselineHistory;
import org.blr.results.Blunders;
import org.blr.results.BreakFindings;
import org.blr.results.Diagnosis;
import org.blr.results.FirstLook;
import org.blr.results.Misfits;
import org.blr.results.NextSteps;
import org.blr.results.SessionChecks;
import org.blr.results.SessionFindings;
import org.blr.results.SolutionFindings;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.SuggestedBreak;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.ModelEffect;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.offsets.Twins;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.status.NetworkStatus;

/** The rule behind each result of one solution, and what it needs. A result stands after those that it needs. */
final class ComputedFindings extends Scope implements SolutionFindings {
    private final Repeatabilities table;
    private final BitSet newSessions;
    private final Analyzer analyzer;

    private final Result<Analyzer.Run> fits = result(() -> analyzer().start(table(), true));
    private final Result<Analysis> analysis = result(() -> fits.get().analysis(models()));
    private final Result<PositionFindings> positions = result(() -> AdjustedPositions.findings(table(), progress()));
    private final Result<PositionFindings> withRates =
            result(() -> AdjustedPositions.withRates(table(), positions.get(), progress()));
    private final Result<Optional<Fit>> ownErrors = result(this::fitOwnErrors);
    private final Result<StationFindings> stations = result(
            () -> StationAssessment.of(analysis(), ownErrors.get(), fits.get(), withRates.get()),
            analysis,
            ownErrors,
            withRates);

    private final Result<BlunderSearch> search = result(() -> BlunderSearch.in(table(), positions.get(), progress()));
    private final Result<BlunderReview> review = result(() -> new BlunderReview(table(), search.get()));
    private final Result<Blunders> blunders = result(() -> review.get().blunders());
    private final Result<SessionFindings> sessions = result(() -> SessionScoring.of(table(), review.get(), blunders()));
    private final Result<Optional<Fit>> ownErrorsWithout =
            result(() -> Diagnosing.ownErrorsWithout(search.get(), table(), analyzer()));

    private final Result<BreakSearch.Begun> baselineSteps =
            result(() -> new BreakSearch(table(), progress()).inBaselines());
    private final Result<BreakFindings> breaks = result(
            () -> new BreakFindings(baselineSteps.get().all(blunders().positionsWithout())), baselineSteps, blunders);
    private final Result<Optional<AnswerFit>> answer = result(() -> AnswerFit.of(analysis(), fits.get(), analyzer()));
    private final Result<Diagnosis> diagnosis = result(
            () -> Diagnosing.of(this, answer.get(), ownErrorsWithout.get(), analyzer(), progress()),
            stations,
            breaks,
            ownErrorsWithout);
    private final Result<NextSteps> nextSteps = result(() -> Advising.of(this, answer.get()), diagnosis, sessions);
    private final Result<SessionChecks> checks = result(this::checkNewSessions);

    private final Result<GroupFindings> groups = result(() -> GroupAnalysis.of(analysis(), analyzer(), progress()));

    private final Result<Optional<FrameOffsets>> frame =
            result(() -> FrameComparing.of(table()).map(known -> known.offsets(progress())));
    private final Result<List<Twins>> twins = result(() -> TwinComparing.of(
            table(), positions.get().screened(), () -> blunders().positionsWithout()));
    private final Result<Optional<ModelEffect>> subtracted =
            result(() -> ModelTesting.of(table(), plain -> analyzer().reduce(table().solution(), plain), progress()));
    private final Result<OffsetFindings> offsets = result(
            () -> new OffsetFindings(
                    GroupOffsetting.of(blunders(), table().settings().getGroupBy()),
                    GroupOffsetting.of(blunders(), Grouping.CENTRE),
                    subtracted.get()),
            blunders,
            subtracted);

    private final Result<NetworkStatus> status = onRequest(() -> statusWithin(this), stations, breaks);

    private final Result<List<Problem>> problems = result(
            () -> Stream.of(
                            analysis().problems(),
                            stations.get().problems(),
                            frame.get().map(FrameOffsets::problems).orElse(List.of()),
                            offsets.get().problems())
                    .flatMap(List::stream)
                    .toList(),
            stations,
            frame,
            offsets);

    ComputedFindings(
            Repeatabilities table, BitSet newSessions, Function<Progress, Analyzer> analyzers, Progress progress) {
        super(progress);
        this.table = table;
        this.newSessions = newSessions;
        analyzer = analyzers.apply(progress());
    }

    private Analyzer analyzer() {
        return analyzer;
    }

    private List<String> models() {
        return analyzer.models(table.settings());
    }

    private Optional<Fit> fitOwnErrors() {
        if (models().contains(StationErrors.MODEL)) {
            // The analysis makes this very fit, and the run keeps it.
            analysis.get();
        }
        return StationAssessment.ownErrors(table, fits.get());
    }

    private SessionChecks checkNewSessions() {
        if (newSessions.isEmpty()) {
            return new SessionChecks(
                    table, List.of(), List.of(), List.of(), () -> blunders().verdicts());
        }
        BreakFindings steps = breaks.get();
        return SessionChecking.of(table, newSessions, blunders(), steps);
    }

    @Override
    public SolutionFindings complete() {
        computeAll();
        return this;
    }

    @Override
    public Repeatabilities table() {
        return table;
    }

    @Override
    public FirstLook firstLook() {
        return new FirstLook(analyzer.analyze(table, models(), false), this);
    }

    @Override
    public Analysis analysis() {
        return analysis.get();
    }

    @Override
    public PositionFindings positionFindings() {
        return positions.get();
    }

    @Override
    public StationFindings stationFindings() {
        return stations.get();
    }

    @Override
    public Blunders blunders() {
        return blunders.get();
    }

    @Override
    public SessionFindings sessionFindings() {
        return sessions.get();
    }

    @Override
    public Diagnosis diagnosis() {
        return diagnosis.get();
    }

    @Override
    public NextSteps nextSteps() {
        return nextSteps.get();
    }

    @Override
    public BreakFindings breakFindings() {
        return breaks.get();
    }

    @Override
    public SessionChecks checks() {
        return checks.get();
    }

    @Override
    public GroupFindings groups() {
        return groups.get();
    }

    @Override
    public Optional<FrameOffsets> againstFrame() {
        return frame.get();
    }

    @Override
    public List<Twins> twins() {
        return twins.get();
    }

    @Override
    public OffsetFindings offsetFindings() {
        return offsets.get();
    }

    @Override
    public NetworkStatus status() {
        return status.get();
    }

    @Override
    public NetworkStatus statusWithin(SolutionFindings whole) {
        return StatusGathering.of(this, whole, progress());
    }

    @Override
    public List<Problem> problems() {
        return problems.get();
    }

    @Override
    public Optional<BaselineHistory> history(String baseline) {
        return table.find(baseline)
                .map(series -> history(
                        series,
                        motion -> breakFindings().suggested().stream()
                                .filter(one -> series.has(one.station()) || series.has(one.otherStation()))
                                .toList()));
    }

    @Override
    public BaselineHistory historyAlone(BaselineSeries series) {
        return history(series, new BreakSearch(table, progress())::on);
    }

    /** @param suggestions the breaks to show, given the series' motion */
    private BaselineHistory history(BaselineSeries series, Function<Motion, List<SuggestedBreak>> suggestions) {
        Optional<Motion> motion = table.motionOf(series);
        Optional<FrameComparing> comparing = FrameComparing.of(table);
        return new BaselineHistory(
                table,
                series,
                motion.map(Motions::fitOf).map(FlickerNoise::errorsOf).orElse(RateErrors.NONE),
                motion.map(suggestions).orElse(List.of()),
                comparing.flatMap(known -> known.beside(series)),
                comparing.map(known -> known.problems(List.of(series))).orElse(List.of()));
    }

    @Override
    public Misfits misfits(int most) {
        return MisfitSearch.of(table, stationFindings(), most);
    }

    @Override
    public Optional<GroupDifference> difference(Group reference, Group other) {
        return GroupTesting.of(reference, other);
    }
}
