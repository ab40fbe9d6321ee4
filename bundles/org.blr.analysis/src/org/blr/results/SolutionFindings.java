package org.blr.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.findings.AlignedSeries;
import org.blr.findings.StationBreak;
import org.blr.results.groups.GroupFindings;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.series.Repeatabilities;

/** An analysis, and who is at fault in it. Each of its records is a {@link #part} that a section can ask for. */
public record SolutionFindings(
        Analysis analysis,
        StationFindings stationFindings,
        SessionFindings sessionFindings,
        BreakFindings breakFindings,
        Blunders blunders,
        Diagnosis diagnosis,
        GroupFindings groups,
        OffsetFindings offsetFindings,
        SessionChecks checks,
        OnRequest onRequest)
        implements PublishedFindings {

    public Repeatabilities table() {
        return analysis.table();
    }

    public SolutionFindings with(SessionChecks checked) {
        return new SolutionFindings(
                analysis,
                stationFindings,
                sessionFindings,
                breakFindings,
                blunders,
                diagnosis,
                groups,
                offsetFindings,
                checked,
                onRequest);
    }

    @Override
    public <T> T part(Class<T> type) {
        return Stream.of(
                        analysis,
                        table(),
                        stationFindings,
                        sessionFindings,
                        breakFindings,
                        blunders,
                        diagnosis,
                        groups,
                        offsetFindings,
                        checks,
                        onRequest)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseGet(() -> PublishedFindings.super.part(type));
    }

    @Override
    public Optional<AlignedSeries> positions(String station) {
        return stationFindings.positions().flatMap(positions -> positions.motionOf(station));
    }

    @Override
    public List<StationBreak> breaks(String station) {
        return Stream.concat(
                        table().breaksOf(station).stream(),
                        breakFindings.of(station).stream()
                                .map(one -> new StationBreak(station, one.epochMjd(), StationBreak.Source.SUGGESTION)))
                .sorted(Comparator.comparingDouble(StationBreak::epochMjd))
                .toList();
    }

    @Override
    public List<Problem> problems() {
        return Stream.of(analysis.problems(), stationFindings.problems(), offsetFindings.problems())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<String> worstStation() {
        return stationFindings.worst().map(StationRank::station);
    }

    @Override
    public Optional<String> worstSession() {
        return sessionFindings.worst().map(worst -> worst.session().getName());
    }

    @Override
    public List<String> notableBaselines() {
        return NotableBaselines.in(analysis);
    }
}
