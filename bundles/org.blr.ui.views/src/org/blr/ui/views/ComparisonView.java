package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.report.chart.Chart;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The verdict on one solution against another, and where the differences lie. */
public final class ComparisonView extends ComparisonBoundView {
    /** The report has more, which the tables beside these say too. */
    private static final Map<String, String> PAGES = Map.of(
            "repeatability",
            "Curves",
            "change",
            "By length",
            "station-offsets",
            "Moves",
            "change-over-time",
            "Over time",
            "all-solutions",
            "All data");

    private PairPicker picker;

    @Override
    protected void create(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        picker = new PairPicker(line, (reference, other) -> service().compare(named(reference), named(other)));
        super.create(parent);
    }

    private Solution named(String name) {
        return service().study().getSolutions().stream()
                .filter(solution -> solution.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected ViewContent content() {
        picker.show(
                service().study().getSolutions().stream().map(Solution::getName).toList(),
                service().comparedPair().stream().map(Solution::getName).toList());
        return super.content();
    }

    @Override
    protected ViewContent content(Report comparison) {
        List<Chart> charts = comparison.charts().get().stream()
                .filter(chart -> PAGES.keySet().stream().anyMatch(chart.id()::startsWith))
                .toList();
        return ViewContent.of(Page.all(charts, List.of(), PAGES))
                .withCaption(comparison.answer().getFirst());
    }

    @Override
    protected ViewContent withoutSecondSolution() {
        return ViewContent.message(
                "Import a second solution, or drop it here, to see whether it is better than this one.",
                new ViewContent.Offer("Import Files…", () -> run("org.blr.ui.importFiles")),
                new ViewContent.Offer("Import a Folder…", () -> run("org.blr.ui.importFolder")));
    }
}
