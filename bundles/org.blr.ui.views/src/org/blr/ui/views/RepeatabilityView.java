package org.blr.ui.views;

import java.util.Optional;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** Repeatability against length. It follows an edit as soon as the curve is there. */
public final class RepeatabilityView extends SectionView {
    @Override
    protected Optional<Findings> findings() {
        return service().latestFindings();
    }

    @Override
    protected ViewContent content(Section section, Findings findings) {
        return ViewContent.of(
                Page.chart("Repeatability", () -> section.charts(findings).getFirst()));
    }
}
