package org.blr.ui.views;

import java.util.List;
import java.util.stream.Collectors;
import org.blr.analysis.compare.Comparison;
import org.blr.sections.ComparisonContent;
import org.blr.sections.ComparisonReport;
import org.blr.sections.FitTables;
import org.blr.ui.actions.Question;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages.Page;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Label;

/** The verdict on each solution against the first, and where the differences lie. */
public final class ComparisonView extends ResultView {
    private Label verdict;

    @Override
    protected void create() {
        verdict = caption();
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        super.create();
    }

    @Override
    protected Watched<?> source() {
        return desk.results;
    }

    @Override
    protected void show() {
        Comparison comparison = desk.results.get().comparison();
        setText(
                verdict,
                comparison == null
                        ? ""
                        : comparison.differences().stream()
                                .map(ComparisonReport::verdict)
                                .collect(Collectors.joining("\n")));
        if (comparison == null) {
            pages.say(desk.results.get().noComparison());
            return;
        }
        List<Comparison.Difference> differences = comparison.differences();
        pages.show(
                Page.chart("By length", () -> ComparisonContent.changeChart(differences)),
                Page.chart("By station", () -> ComparisonContent.stationChart(differences)),
                Page.table("Baselines", () -> ComparisonContent.baselines(differences)),
                Page.table("Stations", () -> ComparisonContent.stations(differences)),
                Page.table("Fits", () -> FitTables.values(comparison.analyses())),
                Page.table("Matched", () -> ComparisonContent.matched(comparison)));
    }

    @Override
    public Question question() {
        Comparison comparison =
                desk.results.get() == null ? null : desk.results.get().comparison();
        return comparison == null
                ? super.question()
                : new Question(List.of("compare"), results -> ComparisonReport.of(comparison));
    }
}
