package org.blr.analysis.offsets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.analysis.positions.OffsetAdjustment;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;

/** Sets a solution against the study's reference frame. */
public final class FrameComparing {
    private static final int MOST_NAMED = 20;

    private final Repeatabilities table;
    private final Map<String, FramePath> paths;

    private FrameComparing(Repeatabilities table) {
        this.table = table;
        paths = FramePath.of(table.solution(), table.decisions());
    }

    /** Empty if the study has no frame. */
    public static Optional<FrameComparing> of(Repeatabilities table) {
        return table.decisions().getFrameSegments().isEmpty()
                ? Optional.empty()
                : Optional.of(new FrameComparing(table));
    }

    public FrameOffsets offsets(Progress progress) {
        Optional<NetworkOffsets> network = OffsetAdjustment.of(
                table,
                (station, session) -> Optional.ofNullable(paths.get(station))
                        .map(path -> path.at(table.session(session).getEpochMjd())),
                progress);
        String path =
                table.decisions().getFrameSegments().getFirst().getCatalogue().getPath();
        StationsInFrame stations = new StationsInFrame(
                table, paths, network.map(NetworkOffsets::stations).orElse(List.of()), progress);
        return new FrameOffsets(
                path.replaceFirst(".*[/\\\\]", ""),
                LengthOffsets.of(table, network, this::lengthsMm, progress),
                stations.scaleDriftPpbPerYear(),
                lacking(table.series()),
                stations::velocity,
                stations::series,
                problems(table.series()));
    }

    private Optional<DoubleUnaryOperator> lengthMm(BaselineSeries series) {
        FramePath first = paths.get(series.station1());
        FramePath second = paths.get(series.station2());
        return first == null || second == null
                ? Optional.empty()
                : Optional.of(mjd -> 1000 * second.at(mjd).minus(first.at(mjd)).normM());
    }

    private Optional<IntToDoubleFunction> lengthsMm(BaselineSeries series) {
        return lengthMm(series).map(atMjd -> index -> atMjd.applyAsDouble(series.epochMjd(index)));
    }

    /** Empty if the frame lacks one of its stations, or none of its lengths is used. */
    public Optional<AgainstFrame> beside(BaselineSeries series) {
        return lengthMm(series).filter(any -> series.used().length > 0).map(frameMm -> {
            FramePath first = paths.get(series.station1());
            FramePath second = paths.get(series.station2());
            // The series is drawn less its post-seismic motion.
            DoubleUnaryOperator drawnMm = series.hasPostSeismic()
                    ? mjd -> 1000
                            * second.linearAt(mjd).minus(first.linearAt(mjd)).normM()
                    : frameMm;
            return new AgainstFrame(
                    LengthOffsets.of(series, lengthsMm(series).orElseThrow()),
                    drawnMm,
                    DoubleStream.concat(Arrays.stream(first.dividersMjd()), Arrays.stream(second.dividersMjd()))
                            .toArray());
        });
    }

    /** What the frame does not say about the used lengths of these baselines. */
    public List<Problem> problems(List<BaselineSeries> baselines) {
        return Stream.of(
                        naming(
                                        "stations that the frame lacks, or puts kilometres away, have no offset",
                                        lacking(baselines))
                                .map(Problems::note),
                        naming(
                                        "the frame has no velocity with an epoch, so a station's motion counts as an offset",
                                        stations(baselines, FramePath::lacksVelocity))
                                .map(Problems::warning),
                        naming(
                                        "sessions lie between two segments of the frame, and the middle was taken to divide them, as --psd and --break give no date",
                                        stations(baselines, FramePath::isInHalvedGap))
                                .map(Problems::note),
                        naming(
                                        "the frame is extrapolated by over a year beyond its segments",
                                        stations(baselines, FramePath::isExtrapolated))
                                .map(Problems::note))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> naming(String fault, List<String> stations) {
        return stations.isEmpty() ? Optional.empty() : Optional.of(fault + ": " + Text.some(stations, MOST_NAMED));
    }

    private List<String> lacking(List<BaselineSeries> baselines) {
        return baselines.stream()
                .filter(series -> series.used().length > 0)
                .flatMap(series -> series.ends())
                .filter(station -> !paths.containsKey(station))
                .distinct()
                .sorted()
                .toList();
    }

    /** Those whose path passes the test at the epoch of a used length. */
    private List<String> stations(List<BaselineSeries> baselines, BiPredicate<FramePath, Double> test) {
        return baselines.stream()
                .flatMap(series -> series.ends()
                        .filter(paths::containsKey)
                        .filter(station -> Arrays.stream(series.used())
                                .anyMatch(i -> test.test(paths.get(station), series.epochMjd(i)))))
                .distinct()
                .sorted()
                .toList();
    }
}
