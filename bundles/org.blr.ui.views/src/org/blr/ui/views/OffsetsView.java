package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** How far the solution lies from a reference frame. */
public final class OffsetsView extends SectionView {
    private static final Map<String, String> PAGES =
            Map.of("station-offsets", "Stations", "frame-scale", "Scale", "station_offsets", "Table", "frame", "Frame");

    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Page> pages = Page.all(section.charts(findings), section.tables(findings), PAGES);
        return pages.isEmpty()
                ? ViewContent.message(
                        "See how far each station lies from a reference frame, such as the ITRF.",
                        new ViewContent.Offer("Load a Frame…", () -> run("org.blr.ui.loadFrame")))
                : ViewContent.of(pages).withCaption(String.join(" ", section.sentences(findings)));
    }
}
