package org.blr.sections.offsets;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.Offsets;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Fields;
import org.osgi.service.component.annotations.Component;

/** How far the solution lies from the reference frame. */
@Component(service = Section.class, property = "service.ranking:Integer=55")
public final class OffsetsSection extends BuiltInSection {
    public OffsetsSection() {
        super("offsets", "Offsets");
    }

    private static Stream<FrameOffsets> frame(SolutionFindings findings) {
        return findings.againstFrame().stream();
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        boolean hasPostSeismic =
                !findings.table().decisions().getPostSeismicTerms().isEmpty();
        return frame(findings)
                .map(frame -> OffsetSentences.of(frame, hasPostSeismic))
                .toList();
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return Stream.concat(brief(findings).stream(), frame(findings).map(OffsetTables::summary))
                .toList();
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        return frame(findings)
                .map(OffsetTables::stations)
                .filter(table -> table.size() > 0)
                .toList();
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return frame(findings)
                .flatMap(frame -> frame.offsets().network().stream())
                .flatMap(network -> Stream.of(
                        OffsetCharts.stations(
                                "station-offsets",
                                findings.title() + ": station offsets from the frame",
                                "Each station's mean position minus the reference frame's, after one translation, rotation and scale of the network.",
                                network.stations()),
                        OffsetCharts.scales(
                                findings,
                                network,
                                findings.againstFrame().orElseThrow().scaleDriftPpbPerYear())))
                .toList();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return frame(findings).findFirst().map(OffsetsSection::json).orElse(Map.of());
    }

    public static Map<String, Object> json(FrameOffsets frame) {
        Offsets offsets = frame.offsets();
        Fields summary = Fields.of("file", frame.file())
                .and("scale_ppb", offsets.scalePpb().value())
                .and("scale_sigma_ppb", offsets.scalePpb().sigma())
                .and("scale_drift_ppb_per_yr", frame.scaleDriftPpbPerYear().value())
                .and(
                        "scale_drift_sigma_ppb_per_yr",
                        frame.scaleDriftPpbPerYear().sigma())
                .and("blunders", offsets.network().map(NetworkOffsets::blunders))
                .and("lacking", frame.lacking());
        return Fields.of("frame", summary).andTables(OffsetTables.stations(frame));
    }
}
