package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.StationEvents;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.Trend;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.GivenRow;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Goes from sessions to one row per baseline: screens the lengths, removes the motion and finds outliers. */
public final class Reduction {
    /** Over more than this, the automatic trend is a line. */
    public static final double LINEAR_SPAN_DAYS = 60;

    private static final double[] NO_BREAKS = {};

    private final Solution solution;
    private final Study decisions;
    private final Settings settings;
    private final Progress progress;
    private final Screen screen;
    private final StationEvents events;

    /** @param decisions must not change while this, or anything that it returns, is in use */
    public Reduction(Solution solution, Study decisions, Progress progress) {
        this.solution = solution;
        this.decisions = decisions;
        this.progress = progress;
        settings = decisions.getSettings();
        screen = new Screen(solution, decisions);
        events = new StationEvents(solution, decisions);
    }

    private static double[] merged(double[] first, double[] second) {
        return first.length + second.length == 0
                ? NO_BREAKS
                : DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .sorted()
                        .toArray();
    }

    public Repeatabilities reduce(SharedOutliers shared) {
        Set<String> unplaced = new ConcurrentSkipListSet<>();
        SubtractedModels models = new SubtractedModels(solution, decisions);
        List<BaselineSeries> screened = screened(models, unplaced);
        List<Problem> problems = new ArrayList<>(screen.problems());
        problems.addAll(models.problems(screened));
        if (!unplaced.isEmpty()) {
            problems.add(Problems.warning(
                    "post-seismic motion is not removed where a station has no position, which --stations would give: "
                            + Text.some(unplaced, 8)));
        }
        return reduceScreened(shared, screened, List.copyOf(problems));
    }

    /** Gives the table of any set of sessions as if they had been given alone, with their own trend and outliers. */
    public Function<BitSet, Repeatabilities> byGroup(SharedOutliers shared) {
        List<BaselineSeries> screened =
                screened(new SubtractedModels(solution, decisions), new ConcurrentSkipListSet<>());
        return sessions -> reduceScreened(
                shared,
                screened.stream()
                        .filter(series ->
                                IntStream.range(0, series.size()).anyMatch(i -> sessions.get(series.session(i))))
                        .map(series -> series.marking(i -> !sessions.get(series.session(i)), PointStatus.OTHER_GROUP))
                        .toList(),
                List.of());
    }

    private List<BaselineSeries> screened(SubtractedModels models, Set<String> unplaced) {
        double[] epochsMjd = solution.getSessions().stream()
                .mapToDouble(Session::getEpochMjd)
                .toArray();
        PostSeismicMotion postSeismic = new PostSeismicMotion(solution, events);
        return List.copyOf(solution.getBaselines()).parallelStream()
                .map(baseline -> new BaselineSeries(
                        baseline,
                        epochsMjd,
                        screen.statuses(baseline),
                        postSeismicMm(baseline, epochsMjd, postSeismic, unplaced)))
                .map(models::takenOff)
                .toList();
    }

    private Repeatabilities reduceScreened(
            SharedOutliers shared, List<BaselineSeries> screened, List<Problem> problems) {
        boolean linear = isLinear(screened);
        List<BaselineSeries> cleaned =
                settings.getOutlierFactor() > 0 ? shared.withoutOutliers(screened, linear) : screened;
        return reduce(cleaned, linear, problems);
    }

    /** Reduces series that have been screened already. */
    public Repeatabilities reduce(List<BaselineSeries> series, boolean linear, List<Problem> problems) {
        List<Repeatability> rows = new ArrayList<>(rows(series, linear, settings.getMinSessions()));
        solution.getGivenRepeatabilities().stream()
                .filter(given -> given.getSessions() == 0 || given.getSessions() >= settings.getMinSessions())
                .filter(screen::keeps)
                .map(GivenRow::of)
                .forEach(rows::add);
        if (rows.isEmpty()) {
            // Too few sessions for a scatter still give formal errors, which are the memo's main figure.
            rows(series, linear, 1).forEach(row -> rows.add(row.formalOnly()));
        }

        return new Repeatabilities(solution, decisions, linear, series, rows, problems, one -> motion(one, linear));
    }

    private List<MeasuredRow> rows(List<BaselineSeries> series, boolean linear, int leastSessions) {
        AtomicInteger done = new AtomicInteger();
        return series.parallelStream()
                .peek(one -> progress.update("Reducing baselines", done.getAndIncrement(), series.size()))
                .filter(one -> one.used().length >= Math.max(1, leastSessions))
                .map(one -> row(motion(one, linear)))
                .toList();
    }

    private MeasuredRow row(Motion motion) {
        RateErrors rates = settings.isRates() ? FlickerNoise.errorsOf(Motions.fitOf(motion)) : RateErrors.NONE;
        return new MeasuredRow(motion, motion.lengthMm(), motion.scatter(), rates);
    }

    /**
     * The table with more lengths left out. Only the series that changed are fitted again, and without rates' errors.
     *
     * @param series the table's own, in their order
     */
    public Repeatabilities narrowed(Repeatabilities table, List<BaselineSeries> series) {
        Map<BaselineSeries, BaselineSeries> successors = new IdentityHashMap<>();
        IntStream.range(0, series.size())
                .filter(k -> series.get(k) != table.series().get(k))
                .forEach(k -> successors.put(table.series().get(k), series.get(k)));
        List<Repeatability> rows = new ArrayList<>();
        for (Repeatability row : table.rows()) {
            BaselineSeries before =
                    row instanceof MeasuredRow measured ? measured.motion().series() : null;
            BaselineSeries after = successors.get(before);
            if (after == null) {
                rows.add(row);
            } else if (after.used().length >= Math.max(1, settings.getMinSessions())) {
                Motion motion = motion(after, table.linear());
                rows.add(new MeasuredRow(motion, motion.lengthMm(), motion.scatter(), RateErrors.NONE));
            }
        }
        return new Repeatabilities(
                solution, decisions, table.linear(), series, rows, table.problems(), table.motionOnRequest());
    }

    /** The series must have a length that is used. */
    public Motion motion(BaselineSeries series, boolean linear) {
        return Motions.of(series, breaksMjd(series), linear, settings);
    }

    private double[] breaksMjd(BaselineSeries series) {
        return merged(events.breaksMjd(series.station1()), events.breaksMjd(series.station2()));
    }

    private static double[] postSeismicMm(
            Baseline baseline, double[] epochsMjd, PostSeismicMotion motion, Set<String> unplaced) {
        String station1 = baseline.getStation1().getName();
        String station2 = baseline.getStation2().getName();
        if (!motion.affects(station1, station2)) {
            return null;
        }
        List<String> missing = Stream.of(station1, station2)
                .filter(station -> !motion.isPlaced(station))
                .toList();
        unplaced.addAll(missing);
        LengthSeries series = baseline.getSeries();
        return missing.isEmpty()
                ? IntStream.range(0, series.size())
                        .mapToDouble(i -> epochsMjd[series.session(i)])
                        .map(motion.along(station1, station2))
                        .toArray()
                : null;
    }

    private boolean isLinear(List<BaselineSeries> all) {
        DoubleSummaryStatistics epochs = new DoubleSummaryStatistics();
        for (BaselineSeries series : all) {
            int[] used = series.used();
            if (used.length > 0) {
                epochs.accept(series.epochMjd(used[0]));
                epochs.accept(series.epochMjd(used[used.length - 1]));
            }
        }
        return settings.getTrend() == Trend.LINEAR
                || settings.getTrend() == Trend.AUTO && epochs.getMax() - epochs.getMin() > LINEAR_SPAN_DAYS;
    }

    /** Marks the lengths that are off by more than this many times the scatter of the others. */
    public BaselineSeries withoutOutliers(BaselineSeries series, boolean linear, double factor) {
        int[] used = series.used();
        if (used.length == 0) {
            return series;
        }
        progress.update("Looking for blunders", 0, 0);
        BitSet outliers = Motions.outliers(series, breaksMjd(series), linear, settings, factor);
        return outliers.isEmpty()
                ? series
                : series.marking(i -> outliers.get(Arrays.binarySearch(used, i)), PointStatus.OUTLIER);
    }

    /** Whether the user has excluded the station, as a whole or in this session. */
    public boolean excludes(String station, int session) {
        return screen.excludes(station, session);
    }
}
