package org.blr.sections.map;

import java.util.List;
import org.blr.report.Section;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** Where the network is poor. */
@Component(service = Section.class, property = "service.ranking:Integer=76")
public final class MapSection extends BuiltInSection {
    public MapSection() {
        super("map", "Map");
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return MapCharts.chart(findings).stream().toList();
    }
}
