package org.blr.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.findings.SessionResult;
import org.blr.findings.StationBreak;
import org.blr.findings.StationResult;
import org.blr.results.series.Repeatabilities;

/**
 * The curves without their intervals. As the API promises, it blames nobody yet and never makes its reader wait.
 *
 * @param rest what a section needs beyond the curves
 */
public record FirstLook(Analysis analysis, SolutionFindings rest) implements PublishedFindings {
    @Override
    public Repeatabilities table() {
        return analysis.table();
    }

    @Override
    public List<StationResult> stations() {
        return table().sites().stream()
                .map(site -> new StationResult(site, Double.NaN, Map.of()))
                .toList();
    }

    @Override
    public List<SessionResult> sessions() {
        return List.of();
    }

    @Override
    public List<Problem> problems() {
        return analysis.problems();
    }

    @Override
    public Optional<String> worstStation() {
        return Optional.empty();
    }

    @Override
    public Optional<String> worstSession() {
        return Optional.empty();
    }

    @Override
    public List<StationBreak> breaks(String station) {
        return table().breaksOf(stationName(station)).stream()
                .sorted(Comparator.comparingDouble(StationBreak::epochMjd))
                .toList();
    }

    @Override
    public <T> T part(Class<T> type) {
        return type.isInstance(this) ? type.cast(this) : rest.part(type);
    }
}
