package org.blr.ui.views;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.model.study.Grouping;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Sessions by their type or year, side by side. */
public final class GroupsView extends SectionView {
    private static final Map<String, String> PAGES = Map.of(
            "repeatability",
            "Curves",
            "errors-by-year",
            "Over time",
            "groups",
            "Fits",
            "group_tests",
            "Tests",
            "group_offsets",
            "Offsets");

    private final Map<Grouping, Button> buttons = new EnumMap<>(Grouping.class);

    @Override
    protected void create(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults().center(true).margins(6, 2).spacing(10).applyTo(line);
        new Label(line, SWT.NONE).setText("Group sessions");
        add(line, Grouping.NONE, "Not at all", "Saves the time of a fit for each group");
        add(line, Grouping.TYPE, "By type", "Such as R1 beside R4. Master files give the types.");
        add(line, Grouping.YEAR, "By year", "Each calendar year alone");
        add(
                line,
                Grouping.CENTRE,
                "By centre",
                "The sessions of each analysis centre alone, with the offsets between them");
        Link masters = new Link(line, SWT.NONE);
        masters.setText("<a>Load master files…</a>");
        masters.setToolTipText("The IVS lists each year's sessions, with their codes and types, in a master file");
        masters.addListener(SWT.Selection, event -> run("org.blr.ui.loadMasters"));
        super.create(parent);
    }

    private void add(Composite line, Grouping grouping, String label, String tip) {
        Button button = new Button(line, SWT.RADIO);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                groupBy(grouping);
            }
        });
        buttons.put(grouping, button);
    }

    private void groupBy(Grouping grouping) {
        service().changeSettings("Change the groups of sessions", settings -> settings.setGroupBy(grouping));
    }

    @Override
    protected ViewContent content() {
        Grouping chosen = service().study().getSettings().getGroupBy();
        buttons.forEach((grouping, button) -> button.setSelection(grouping == chosen));
        return chosen == Grouping.NONE
                ? ViewContent.message(
                        "Set R1 beside R4, or this year beside last. Each group is analysed alone, and the differences are tested.",
                        new ViewContent.Offer("By Type", () -> groupBy(Grouping.TYPE)),
                        new ViewContent.Offer("By Year", () -> groupBy(Grouping.YEAR)))
                : super.content();
    }

    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Section> both = Stream.of("groups", "group_offsets")
                .flatMap(id -> service().section(id).stream())
                .toList();
        List<Page> pages = Page.all(
                both.stream().flatMap(one -> one.charts(findings).stream()).toList(),
                both.stream().flatMap(one -> one.tables(findings).stream()).toList(),
                PAGES);
        return pages.isEmpty()
                ? ViewContent.message("Fitting…")
                : ViewContent.of(pages).withCaption(String.join(" ", section.sentences(findings)));
    }
}
