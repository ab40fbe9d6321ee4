package org.blr.ui.views;

import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** Each baseline's repeatability. */
public final class BaselinesView extends SectionView {
    @Override
    protected ViewContent content(Section section, Findings findings) {
        return ViewContent.of(Page.table("Baselines", () -> Tables.withId(section.tables(findings), "baselines")));
    }
}
