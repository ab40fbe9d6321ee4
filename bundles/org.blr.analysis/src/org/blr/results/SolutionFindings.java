package org.blr.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.AlignedSeries;
import org.blr.findings.Findings;
import org.blr.findings.SessionResult;
import org.blr.findings.StationBreak;
import org.blr.findings.StationResult;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.offsets.Twins;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.status.NetworkStatus;

/**
 * The results of one solution. Each is computed once, when it is first asked for, on any thread. After a cancel, one that
 * is not yet there throws {@link java.util.concurrent.CancellationException}.
 */
public interface SolutionFindings extends PublishedFindings {
    /** The product's own view of what the API hands around. */
    static SolutionFindings of(Findings findings) {
        return findings.part(SolutionFindings.class);
    }

    /** Computes the results now, for a reader who must not wait later. Those that take an argument are not kept. */
    SolutionFindings complete();

    /** The same curves, soon enough to follow an edit. It is not kept. */
    FirstLook firstLook();

    PositionFindings positionFindings();

    StationFindings stationFindings();

    Blunders blunders();

    SessionFindings sessionFindings();

    Diagnosis diagnosis();

    NextSteps nextSteps();

    BreakFindings breakFindings();

    /** Of the sessions that were named as new. */
    SessionChecks checks();

    GroupFindings groups();

    /** Empty if the study has no reference frame. */
    Optional<FrameOffsets> againstFrame();

    OffsetFindings offsetFindings();

    /** The pairs of stations at one site that have positions in enough common sessions. */
    List<Twins> twins();

    NetworkStatus status();

    /** @param whole the findings of a longer time, which judge these sessions and give each station its past */
    NetworkStatus statusWithin(SolutionFindings whole);

    /** With the breaks that the whole analysis suggests for its two stations. Empty for a baseline without lengths. */
    Optional<BaselineHistory> history(String baseline);

    /** With the breaks that the baseline suggests when it is judged alone, which is much quicker. */
    BaselineHistory historyAlone(BaselineSeries series);

    /** @param most how many of the worst stations are wanted */
    Misfits misfits(int most);

    /** The test of any two groups. Empty unless both have a curve, or they share enough baselines. */
    Optional<GroupDifference> difference(Group reference, Group other);

    @Override
    default <T> T part(Class<T> type) {
        return type.isInstance(this) ? type.cast(this) : PublishedFindings.super.part(type);
    }

    @Override
    default List<StationResult> stations() {
        return PublishedStations.of(table(), stationFindings());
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

    @Override
    default Optional<AlignedSeries> positions(String station) {
        return positionFindings().analysis().flatMap(positions -> positions.motionOf(stationName(station)));
    }

    @Override
    default List<StationBreak> breaks(String typed) {
        String station = stationName(typed);
        return Stream.concat(
                        table().breaksOf(station).stream(),
                        breakFindings().of(station).stream()
                                .map(one -> new StationBreak(station, one.epochMjd(), StationBreak.Source.SUGGESTION)))
                .sorted(Comparator.comparingDouble(StationBreak::epochMjd))
                .toList();
    }

    @Override
    default Optional<String> worstStation() {
        return stationFindings().worst().map(StationRank::station);
    }

    @Override
    default Optional<String> worstSession() {
        return sessionFindings().worst().map(worst -> worst.session().getName());
    }
}
