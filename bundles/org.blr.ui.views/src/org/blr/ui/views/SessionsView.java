package org.blr.ui.views;

import java.util.List;
import java.util.Optional;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** The sessions, the worst first. */
public final class SessionsView extends SectionView {
    /** A row names its station at fault too, but it stands for the whole session. */
    @Override
    protected ViewContent content(Section section, Findings findings) {
        Table table = Tables.withId(section.tables(findings), "sessions");
        return table.size() == 0
                ? ViewContent.message("This input has no sessions to score.")
                : ViewContent.of(new Page.OfTable(
                        "Sessions",
                        () -> table,
                        Optional.of(row ->
                                Subject.session(table.subjects().apply(row).session()))));
    }

    @Override
    protected List<String> command() {
        return List.of("analyze", "--table=sessions");
    }
}
