package org.blr.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.fit.Estimator;
import org.blr.fit.result.Fit;
import org.blr.results.Analysis;
import org.blr.results.FitResult;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.fits.FitSentences;
import org.blr.sections.fits.FitTables;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The fitted values with their intervals, the ranking of models, and one fit's residuals and iterations. */
public final class FitView extends ResultView {
    private Combo chooser;
    private final WritableValue<String> chosen = new WritableValue<>("", String.class);

    @Override
    protected void create(Composite parent) {
        chooser = new Combo(parent, SWT.READ_ONLY);
        chooser.setToolTipText("The fit whose values, residuals and iterations are shown");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(2, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> chosen.setValue(chooser.getText()));
        super.create(parent);
    }

    private static String label(Fit fit, boolean severalModels) {
        String method = fit.estimator() == Estimator.MEMO
                ? "as in the memo"
                : fit.estimator() == Estimator.LIKELIHOOD
                        ? "most likely curve"
                        : "by " + fit.estimator().id();
        return Words.quantity(fit.quantity()) + ", " + method
                + (severalModels ? " (" + fit.model().id() + ")" : "");
    }

    @Override
    protected ViewContent content() {
        return service()
                .findings()
                .map(SolutionFindings::of)
                .map(findings -> content(findings.analysis()))
                .orElse(ViewContent.message("Fitting…"));
    }

    private ViewContent content(Analysis analysis) {
        List<Fit> fits = Stream.concat(
                        analysis.headlines().stream(),
                        analysis.fits().stream().filter(FitResult::isFitted).map(FitResult::fit))
                .distinct()
                .toList();
        List<String> labels = fits.stream()
                .map(fit -> label(fit, analysis.headlines().size() > 1))
                .toList();
        int index = Math.max(0, labels.indexOf(chosen.getValue()));
        Combos.show(chooser, labels, index);
        if (fits.isEmpty()) {
            return ViewContent.message(FitSentences.headline(analysis));
        }
        Fit fit = fits.get(index);
        List<Page> pages = new ArrayList<>(List.of(
                Page.table("Values", () -> FitTables.values(fit)),
                Page.chart("Residuals", () -> FitCharts.residuals(analysis, fit)),
                Page.table("Iterations", () -> FitTables.iterations(fit)),
                Page.table("All fits", () -> FitTables.values(List.of(analysis)))));
        if (!analysis.ranking().isEmpty()) {
            pages.add(Page.table("Ranking", () -> FitTables.ranking(analysis)));
        }
        return ViewContent.of(pages);
    }
}
