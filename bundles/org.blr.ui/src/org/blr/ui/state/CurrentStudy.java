package org.blr.ui.state;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Problem;
import org.blr.findings.Findings;
import org.blr.library.commands.CommandReports;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.plugins.finding.Extensions;
import org.blr.results.FirstLook;
import org.blr.results.PublishedFindings;
import org.blr.results.SolutionFindings;
import org.blr.study.load.Arrivals;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.common.command.Command;

/** The study in the window and what was found in it. Every edit starts a refit, and only the newest refit is shown. */
public final class CurrentStudy {
    /**
     * The point from which changes of the answer are counted.
     *
     * @param state of the open study at that point
     * @param edit the last one before it, if there was any
     */
    public record Mark(SolutionFindings findings, Object state, Optional<String> edit) {}

    private final AnalysisService service;
    private final BackgroundJobs jobs;
    private final SharedSelection selection;
    private final StatusMessage status;
    private final WritableValue<OpenStudy> open = Reactions.observable(new OpenStudy(Studies.empty(), null));
    private final WritableValue<Extensions> extensions;
    private final WritableValue<List<Problem>> catalogueProblems = Reactions.observable(List.of());
    private final WritableValue<Optional<PublishedFindings>> latest = Reactions.observable(Optional.empty());
    private final WritableValue<Optional<SolutionFindings>> complete = Reactions.observable(Optional.empty());
    private final WritableValue<Optional<PairComparison>> comparison = Reactions.observable(Optional.empty());
    private final WritableValue<Boolean> upToDate = Reactions.observable(true);
    private final SolutionChoice inView = new SolutionChoice();
    private final SolutionChoice reference = new SolutionChoice();
    private final SolutionChoice compared = new SolutionChoice();
    private final WritableValue<Optional<Mark>> mark = Reactions.observable(Optional.empty());
    private Map<String, Arrivals> arrivals = Map.of();
    private Optional<BackgroundJobs.Task> refit = Optional.empty();

    public CurrentStudy(
            Installed installed,
            AnalysisService service,
            BackgroundJobs jobs,
            SharedSelection selection,
            StatusMessage status) {
        this.service = service;
        this.jobs = jobs;
        this.selection = selection;
        this.status = status;
        extensions = Reactions.observable(installed.extensions());
        adopt(open.getValue());
    }

    /** Whoever reads it is told of each edit and save too. */
    public OpenStudy open() {
        return open.getValue().followed();
    }

    /** Whoever reads it is told only when another study takes its place. */
    public Object identity() {
        return open.getValue();
    }

    public Study study() {
        return open().study();
    }

    public boolean hasData() {
        return !study().getSolutions().isEmpty();
    }

    public Optional<Solution> solution() {
        return inView.among(study().getSolutions())
                .or(() -> study().getSolutions().stream().findFirst());
    }

    public void show(Solution solution) {
        if (!solution().equals(Optional.of(solution))) {
            inView.set(solution);
            forgetFindings();
            refit();
        }
    }

    /** The reference and the other, or none. By default the first and the last. */
    public List<Solution> comparedPair() {
        List<Solution> all = study().getSolutions();
        if (all.size() < 2) {
            return List.of();
        }
        Solution first = reference.among(all).orElse(all.getFirst());
        List<Solution> others =
                all.stream().filter(solution -> solution != first).toList();
        return List.of(first, compared.among(others).orElse(others.getLast()));
    }

    public void compare(Solution first, Solution other) {
        List<Solution> before = comparedPair();
        reference.set(first);
        compared.set(other);
        if (!before.equals(comparedPair())) {
            refit();
        }
    }

    public Optional<PublishedFindings> latestFindings() {
        return latest.getValue();
    }

    public Optional<SolutionFindings> findings() {
        return complete.getValue();
    }

    /** The first findings of the solution in view, unless the user has chosen later ones. */
    public Optional<Mark> mark() {
        return mark.getValue();
    }

    public void markHere() {
        if (isUpToDate()) {
            findings().ifPresent(this::mark);
        }
    }

    private void mark(SolutionFindings found) {
        mark.setValue(Optional.of(new Mark(
                found,
                open().state(),
                Optional.ofNullable(open().history().getUndoCommand()).map(Command::getLabel))));
    }

    /** From now on, what the solution of this name has got since is checked as new. */
    public void checkArrivals(String solution, Arrivals since) {
        arrivals = Map.of(solution, since);
        refit();
    }

    public Optional<PairComparison> comparison() {
        return comparison.getValue();
    }

    /** Whether the findings and the comparison belong to the study as it is. */
    public boolean isUpToDate() {
        return upToDate.getValue();
    }

    public Extensions extensions() {
        return extensions.getValue();
    }

    public CommandReports reports() {
        return new CommandReports(service, extensions());
    }

    public void setExtensions(Extensions found) {
        extensions.setValue(found);
        refit();
    }

    /** Catalogues belong to no solution, and so do their problems. */
    public void addCatalogueProblems(List<Problem> problems) {
        catalogueProblems.setValue(Stream.concat(catalogueProblems.getValue().stream(), problems.stream())
                .distinct()
                .toList());
    }

    /** Of plug-ins, catalogues and the analysis in view, and what was met in reading any solution. */
    public List<Problem> problems() {
        return Stream.of(
                        extensions().problems(),
                        catalogueProblems.getValue(),
                        findings()
                                .map(Findings::problems)
                                .or(() -> latestFindings().map(Findings::problems))
                                .orElse(List.of()),
                        study().getSolutions().stream()
                                .flatMap(solution -> Studies.problems(solution).stream())
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Work for the study that was open, such as an import, is cancelled. */
    public void replace(OpenStudy next) {
        jobs.cancelAll();
        adopt(next);
    }

    /** Takes a study in the place of an empty one, and lets other imports go on. */
    public void adopt(OpenStudy next) {
        Stream.of(inView, reference, compared).forEach(SolutionChoice::clear);
        arrivals = Map.of();
        next.history().addCommandStackListener(event -> edited());
        selection.set(List.of());
        status.set("");
        catalogueProblems.setValue(List.of());
        comparison.setValue(Optional.empty());
        forgetFindings();
        open.setValue(next);
        refit();
    }

    private void edited() {
        Optional<String> analysed =
                latestFindings().map(found -> found.table().solution().getName());
        if (!analysed.equals(solution().map(Solution::getName))) {
            forgetFindings();
        }
        refit();
    }

    private void forgetFindings() {
        mark.setValue(Optional.empty());
        latest.setValue(Optional.empty());
        complete.setValue(Optional.empty());
    }

    /** In three parts, so that the curve need not wait for the intervals, nor those for the comparison. */
    public void refit() {
        refit.ifPresent(BackgroundJobs.Task::cancel);
        List<Solution> pair = comparedPair();
        comparison.setValue(comparison().filter(old -> old.isOf(pair)));
        upToDate.setValue(!hasData());
        refit = solution().map(solution -> {
            StudySnapshot snapshot = StudySnapshot.of(study());
            Optional<Arrivals> added = Optional.ofNullable(arrivals.get(solution.getName()));
            CommandReports reports = reports();
            return jobs.runInParts("Fitting", (progress, window) -> {
                SolutionFindings found = service.analyze(
                        service.reduce(snapshot, solution, progress),
                        added.map(some -> some.sessionsIn(solution)).orElseGet(BitSet::new),
                        progress);
                FirstLook first = found.firstLook();
                window.execute(() -> latest.setValue(Optional.of(first)));
                found.complete();
                window.execute(() -> {
                    completed(found);
                    upToDate.setValue(pair.isEmpty());
                });
                if (!pair.isEmpty()) {
                    PairComparison both = PairComparison.of(snapshot, pair, found.analysis(), reports, progress);
                    window.execute(() -> {
                        comparison.setValue(Optional.of(both));
                        upToDate.setValue(true);
                    });
                }
            });
        });
    }

    private void completed(SolutionFindings found) {
        latest.setValue(Optional.of(found));
        complete.setValue(Optional.of(found));
        if (mark().isEmpty()) {
            mark(found);
        }
    }
}
