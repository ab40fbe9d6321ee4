package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** The stations and baselines on a map. */
public final class MapView extends SectionView {
    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Page> pages = Page.all(section.charts(findings), List.of(), Map.of());
        return pages.isEmpty()
                ? ViewContent.message(
                        "The input does not say where its stations stand, and the product's own table does not know them.",
                        new ViewContent.Offer("Load Station Positions…", () -> run("org.blr.ui.loadStations")))
                : ViewContent.of(pages);
    }
}
