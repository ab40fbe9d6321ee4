package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blr.base.Problem;
import org.blr.findings.Findings;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.study.StudyEditor;
import org.blr.ui.StudyService;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.PairComparison;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.widgets.ActiveChart;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;

/** What views may see and do of the workbench. */
public final class WorkbenchStudyService implements StudyService {

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private SharedSelection selection;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    @Inject
    private Perspectives perspectives;

    @Inject
    private ImportActions imports;

    @Inject
    private SeriesChoice series;

    @Inject
    private ActiveChart activeChart;

    @Override
    public Study study() {
        return current.study();
    }

    @Override
    public Optional<Solution> solution() {
        return current.solution();
    }

    @Override
    public void show(Solution solution) {
        current.show(solution);
    }

    @Override
    public Optional<Findings> findings() {
        return current.findings().map(Findings.class::cast);
    }

    @Override
    public Optional<Findings> latestFindings() {
        return current.latestFindings().map(Findings.class::cast);
    }

    @Override
    public List<Problem> problems() {
        return current.problems();
    }

    @Override
    public List<Section> sections() {
        return current.extensions().sectionsInOrder();
    }

    @Override
    public Optional<Subject> seriesSubject() {
        return series.subject();
    }

    @Override
    public Optional<Report> series() {
        return series.report();
    }

    @Override
    public List<Solution> comparedPair() {
        return current.comparedPair();
    }

    @Override
    public void compare(Solution reference, Solution other) {
        current.compare(reference, other);
    }

    @Override
    public Optional<Report> comparison() {
        return current.comparison().map(PairComparison::report);
    }

    @Override
    public <T> List<T> selection(Class<T> type) {
        return selection.all(type);
    }

    @Override
    public void select(List<?> items) {
        selection.set(items);
    }

    @Override
    public Optional<Chart> activeChart() {
        return activeChart.get();
    }

    @Override
    public Set<Subject> excluded() {
        return edits.excluded();
    }

    @Override
    public void changeSettings(String label, Consumer<Settings> change) {
        edits.changeSettings(label, change);
    }

    @Override
    public void edit(String label, Consumer<StudyEditor> change) {
        edits.edit(label, change);
    }

    @Override
    public void addSolution(String task, Supplier<Solution> source) {
        jobs.run(
                task,
                progress -> source.get(),
                solution -> imports.add(task, solution, () -> {
                    current.show(current.study().getSolutions().getLast());
                    perspectives.choose(Perspective.ANALYSE);
                }));
    }
}
