package org.blr.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.FitResult;
import org.blr.fit.engine.Fit;
import org.blr.report.Table;
import org.blr.sections.Answer;
import org.blr.sections.FitTables;
import org.blr.sections.RepeatabilityCharts;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages.Page;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/** The fitted values with their intervals, the ranking of models, and one fit's residuals and iterations. */
public final class FitView extends ResultView {
    private Combo chooser;

    @Override
    protected void create() {
        chooser = new Combo(area, SWT.READ_ONLY);
        chooser.setToolTipText("The fit whose values, residuals and iterations are shown");
        GridDataFactory.swtDefaults().indent(2, 2).hint(300, SWT.DEFAULT).applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> invalidate());
        super.create();
    }

    @Override
    protected Watched<?> source() {
        return desk.results;
    }

    private static String label(Fit fit) {
        return fit.model().id() + ", " + fit.quantity().id() + ", "
                + fit.estimator().id();
    }

    @Override
    protected void show() {
        Analysis analysis = desk.results.get().findings().analysis();
        List<Fit> fits = Stream.concat(
                        analysis.headlines().stream(),
                        analysis.fits().stream().filter(FitResult::isFitted).map(FitResult::fit))
                .distinct()
                .toList();
        List<String> labels = fits.stream().map(FitView::label).toList();
        int chosen = Math.max(0, labels.indexOf(chooser.getText()));
        if (!labels.equals(List.of(chooser.getItems()))) {
            chooser.setItems(labels.toArray(String[]::new));
            chooser.select(chosen);
        }
        if (fits.isEmpty()) {
            pages.say(Answer.headline(analysis));
            return;
        }
        Fit fit = fits.get(chosen);
        Table ranking = FitTables.ranking(analysis);
        pages.show(
                Page.table("Values", () -> FitTables.values(fit)),
                Page.table("All fits", () -> FitTables.values(List.of(analysis))),
                Page.table(
                        "Ranking",
                        () -> ranking.size() > 0
                                ? ranking
                                : ranking.named(ranking.id(), "Tick two models in Settings")),
                Page.chart("Residuals", () -> RepeatabilityCharts.residuals(analysis, fit)),
                Page.table("Iterations", () -> FitTables.iterations(fit)));
    }
}
