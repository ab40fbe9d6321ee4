package org.blr.sections;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.SolutionFindings;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.osgi.service.component.annotations.Component;

/** Which station is at fault. */
@Component(property = "service.ranking:Integer=80")
public final class StationsSection implements Section {
    @Override
    public String id() {
        return "stations";
    }

    @Override
    public String title() {
        return "Stations";
    }

    @Override
    public List<String> sentences(Findings findings) {
        return sentence(SolutionFindings.behind(findings)).stream().toList();
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(StationContent.table(SolutionFindings.behind(findings)));
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return StationContent.chart(SolutionFindings.behind(findings)).stream().toList();
    }

    private static Optional<String> sentence(SolutionFindings findings) {
        if (!findings.table().hasScatter()) {
            return Optional.empty();
        }
        String opening =
                findings.worstStation().isPresent() ? "Worst station: " : "No station stands out. The worst is ";
        return findings.stationErrors().stream()
                .findFirst()
                .map(worst -> opening + worst.station() + ", which adds " + Text.fixed(worst.shareMm(), 1)
                        + " mm to its baselines.")
                .or(() -> findings.stationScores().stream()
                        .findFirst()
                        .map(worst -> opening + worst.station() + ", whose baselines scatter "
                                + Text.fixed(worst.ratio(), 2) + " times the curve."));
    }
}
