package org.blr.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blr.analysis.Analysis;
import org.blr.analysis.series.MeasuredRow;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Repeatability;
import org.blr.fit.engine.Fit;
import org.blr.report.Subject;
import org.blr.sections.SeriesContent;
import org.blr.sections.SeriesReport;
import org.blr.ui.actions.Question;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages.Page;
import org.eclipse.swt.widgets.Label;

/** The selected baseline over time. With none selected, it shows the one that most deserves a look. */
public final class SeriesView extends ResultView {
    private Label summary;
    private String baseline;

    @Override
    protected void create() {
        summary = caption();
        super.create();
        desk.selection.watch(area, () -> {
            String before = baseline;
            pick();
            if (!Objects.equals(before, baseline)) {
                invalidate();
            }
        });
    }

    @Override
    protected Watched<?> source() {
        return desk.analysis;
    }

    private void pick() {
        Subject selected = desk.selection.get();
        Analysis analysis = desk.analysis.get();
        if (analysis == null || selected.baseline() != null) {
            baseline = selected.baseline();
            return;
        }
        Predicate<String> ofStation = name -> selected.station() == null
                || Subject.station(selected.station()).lights(Subject.baseline(name));
        if (baseline == null
                || !ofStation.test(baseline)
                || analysis.table().find(baseline).isEmpty()) {
            List<Repeatability> rows = analysis.table().rows();
            Optional<Fit> curve = analysis.curve();
            baseline = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i) instanceof MeasuredRow
                            && ofStation.test(rows.get(i).name()))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> (rows.get(i).wrmsMm()
                                            / curve.map(fit -> fit.expectedMm(i))
                                                    .orElse(1.0)
                                    - 1)
                            * Math.sqrt(rows.get(i).scatter().sessions())))
                    .map(i -> rows.get(i).name())
                    .orElse(baseline);
        }
    }

    private Optional<SeriesContent> content(Repeatabilities table) {
        return Optional.ofNullable(baseline)
                .flatMap(table::find)
                .map(series -> new SeriesContent(table, series, Double.NaN));
    }

    @Override
    protected void show() {
        pick();
        Optional<SeriesContent> content = content(desk.analysis.get().table());
        setText(
                summary,
                content.map(series -> String.join(" ", new SeriesReport(series).answer()))
                        .orElse(""));
        content.ifPresentOrElse(
                series -> pages.show(
                        Page.chart("Lengths", series::lengthChart),
                        Page.chart("Residuals", series::residualChart),
                        Page.table("Table", series::pointTable)),
                () -> pages.say(
                        baseline == null
                                ? "This input has repeatabilities, but no series behind them."
                                : "This solution has no series of " + baseline + "."));
    }

    @Override
    public Question question() {
        Optional<SeriesContent> content =
                Optional.ofNullable(desk.analysis.get()).flatMap(analysis -> content(analysis.table()));
        return content.map(series -> new Question(
                        List.of("series", "--baseline=" + baseline), results -> new SeriesReport(series).report()))
                .orElseGet(super::question);
    }
}
