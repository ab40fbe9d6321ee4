package org.blr.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The verdict on one solution against another, and where the differences lie. */
public final class ComparisonView extends ComparisonBoundView {
    private static final Map<String, String> PAGES = Map.of(
            "repeatability",
            "Curves",
            "change",
            "By length",
            "station",
            "By station",
            "position-change",
            "Positions",
            "all-solutions",
            "All data");

    private Combo other;
    private Combo reference;

    @Override
    protected void create(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        other = chooser(line, "The solution that is judged");
        new Label(line, SWT.NONE).setText("against");
        reference = chooser(line, "The reference that it is measured against");
        super.create(parent);
    }

    private Combo chooser(Composite line, String tip) {
        Combo combo = new Combo(line, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> choose());
        return combo;
    }

    /** Picking the solution that is on the other side swaps the two. */
    private void choose() {
        List<Solution> solutions = service().study().getSolutions();
        List<Solution> pair = reference.getSelectionIndex() == other.getSelectionIndex()
                ? service().comparedPair().reversed()
                : List.of(solutions.get(reference.getSelectionIndex()), solutions.get(other.getSelectionIndex()));
        service().compare(pair.getFirst(), pair.getLast());
    }

    @Override
    protected ViewContent content() {
        List<Solution> solutions = service().study().getSolutions();
        List<Solution> pair = service().comparedPair();
        String[] names = solutions.stream().map(Solution::getName).toArray(String[]::new);
        for (Combo combo : List.of(reference, other)) {
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.setEnabled(!pair.isEmpty());
        }
        if (!pair.isEmpty()) {
            reference.select(solutions.indexOf(pair.getFirst()));
            other.select(solutions.indexOf(pair.getLast()));
        }
        return super.content();
    }

    @Override
    protected ViewContent content(Report comparison) {
        return ViewContent.of(Page.all(comparison.charts().get(), List.of(), PAGES))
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
