package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** Stations by sessions, to see at a glance who was bad when. */
public final class HeatMapView extends SectionView {
    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Page> pages = Page.all(section.charts(findings), List.of(), Map.of());
        return pages.isEmpty()
                ? ViewContent.message("This needs series of several sessions, which the solution does not have.")
                : ViewContent.of(pages);
    }
}
