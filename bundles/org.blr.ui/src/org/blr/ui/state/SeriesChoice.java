package org.blr.ui.state;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.library.commands.CommandReports;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.results.NotableBaselines;
import org.blr.results.SolutionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.Reports;
import org.blr.ui.SelectedBreak;
import org.eclipse.core.databinding.observable.value.WritableValue;

/** Which baseline or station is shown over time. It follows the selection, and stays put through edits. */
public final class SeriesChoice {
    private final CurrentStudy current;
    private final SharedSelection selection;
    private final BooleanSupplier comparing;
    private final WritableValue<Optional<Subject>> chosen = Reactions.observable(Optional.empty());
    private final WritableValue<Optional<Subject>> wanted = Reactions.observable(Optional.empty());
    private final Background<Optional<Report>> report;
    private Study study;
    private boolean byUser;

    /** @param comparing whether the compared solutions are to be overlaid */
    public SeriesChoice(
            CurrentStudy current, SharedSelection selection, BackgroundJobs jobs, BooleanSupplier comparing) {
        report = new Background<>(jobs);
        this.comparing = comparing;
        this.current = current;
        this.selection = selection;
    }

    public Optional<Subject> subject() {
        return chosen.getValue();
    }

    /** As it was selected. A baseline may stand in for a station in {@link #subject}. */
    public Optional<Subject> wanted() {
        return wanted.getValue();
    }

    /** The old series stays until the new one is ready. */
    public Optional<Report> report() {
        Supplier<Optional<Report>> source = source();
        return current.findings()
                .flatMap(findings -> report.get(
                        findings.table().solution(),
                        List.of(findings, subject(), overlaid()),
                        "Fitting the series",
                        progress -> source.get().map(Reports::computed)))
                .flatMap(Function.identity());
    }

    public boolean isPending() {
        return current.findings().isEmpty() || report.isBusy();
    }

    private Optional<PairComparison> overlaid() {
        return current.comparison().filter(any -> comparing.getAsBoolean());
    }

    /** To be run whenever what it reads changes. */
    public void update() {
        boolean sameStudy = study == current.study();
        study = current.study();
        Optional<Subject> kept = Reactions.untracked(this::subject).filter(subject -> sameStudy);
        Optional<Subject> picked = selection.subjectsInSight().stream()
                .limit(1)
                .filter(subject -> !Subjects.stations(subject).isEmpty())
                .findFirst();
        Optional<Subject> ofBreak = selection.all(SelectedBreak.class).stream()
                .map(SelectedBreak::subject)
                .findFirst()
                .filter(subject -> kept.filter(
                                shown -> Subjects.stations(shown).containsAll(Subjects.stations(subject)))
                        .isEmpty());
        Optional<SolutionFindings> findings = current.findings();
        Optional<PairComparison> pair = overlaid();
        byUser = byUser && sameStudy || picked.or(() -> ofBreak).isPresent();
        Optional<Subject> next = picked.or(() -> ofBreak)
                .or(() -> pair.filter(any -> !byUser)
                        .flatMap(PairComparison::cause)
                        .map(Subject::station))
                .or(() -> Reactions.untracked(this::wanted).filter(subject -> sameStudy))
                .or(() -> findings.flatMap(SeriesChoice::worthALook))
                .map(SeriesChoice::whole);
        wanted.setValue(next);
        chosen.setValue(next.map(subject -> findings.filter(found -> subject.baseline() == null
                        && (pair.filter(both -> !both.overlays(subject.station()))
                                        .isPresent()
                                || !hasPositions(subject.station(), found)))
                .flatMap(found -> baselineOf(subject.station(), kept, found))
                .orElse(subject)));
    }

    private static Optional<Subject> worthALook(Findings findings) {
        return findings.worstStation()
                .map(Subject::station)
                .or(() -> findings.notableBaselines().stream().findFirst().map(Subject::baseline));
    }

    private static Subject whole(Subject subject) {
        return subject.baseline() == null ? Subject.station(subject.station()) : Subject.baseline(subject.baseline());
    }

    /** Stands for a station that has no positions, or not in both of the compared solutions. */
    private static Optional<Subject> baselineOf(String station, Optional<Subject> kept, SolutionFindings findings) {
        List<Repeatability> rows = findings.table().rows();
        Stream<String> worstFirst = Arrays.stream(NotableBaselines.farthestOverCurve(findings.analysis()))
                .mapToObj(row -> rows.get(row).name());
        Stream<String> others = findings.table().series().stream().map(BaselineSeries::name);
        return Stream.of(kept.map(Subject::baseline).stream(), worstFirst, others)
                .flatMap(Function.identity())
                .filter(Objects::nonNull)
                .map(Subject::baseline)
                .filter(candidate -> Subjects.stations(candidate).contains(station))
                .findFirst();
    }

    private static boolean hasPositions(String station, SolutionFindings findings) {
        return findings.stationFindings()
                .positions()
                .flatMap(positions -> positions.errorsOf(station))
                .isPresent();
    }

    /** Makes the report of the present subject and findings, on any thread. */
    public Supplier<Optional<Report>> source() {
        Optional<Subject> shown = subject();
        Optional<SolutionFindings> latest = current.findings();
        Optional<PairComparison> pair = overlaid();
        CommandReports reports = current.reports();
        return () -> shown.flatMap(subject -> latest.flatMap(findings -> subject.baseline() == null
                ? Optional.of(subject.station())
                        .filter(station -> hasPositions(station, findings))
                        .map(station -> Reports.openingWith(
                                pair.flatMap(both -> both.overlayOf(station)),
                                reports.stationSeries(findings, station)))
                : findings.history(subject.baseline())
                        .map(history -> reports.baselineSeries(
                                findings,
                                history,
                                Double.NaN,
                                pair.map(both -> both.beside(findings.table())).orElse(List.of())))));
    }
}
