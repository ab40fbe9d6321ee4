package org.blr.sections.map;

import java.util.List;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.chart.Chart;
import org.osgi.service.component.annotations.Component;

/** Where the network is poor. */
@Component(property = "service.ranking:Integer=76")
public final class MapSection implements Section {
    @Override
    public String id() {
        return "map";
    }

    @Override
    public String title() {
        return "Map";
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return MapCharts.chart(findings).stream().toList();
    }
}
