package org.blr.library.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.blr.analysis.AnalysisService;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.findings.Findings;
import org.blr.model.KnownNames;
import org.blr.plugins.crediting.Participants;
import org.blr.plugins.finding.Extensions;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.results.Analysis;
import org.blr.results.BaselineHistory;
import org.blr.results.Outlook;
import org.blr.results.Prediction;
import org.blr.results.Prediction.Planned;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Comparison;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.AnalysisReport;
import org.blr.sections.common.JoinedReport;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.compare.ComparisonReport;
import org.blr.sections.groups.UnpairedReport;
import org.blr.sections.prediction.PredictionReport;
import org.blr.sections.series.SeriesReport;
import org.blr.sections.status.StationPage;
import org.blr.sections.status.StatusReport;

/**
 * The report of each command, with what plug-ins add to it and their names. The command line, the window and the library
 * all take theirs from here.
 */
public record CommandReports(AnalysisService service, Extensions extensions) {
    /** @param withIterations whether a terminal gets each fit's steps too */
    public Report analysis(SolutionFindings findings, boolean withIterations) {
        Report report = AnalysisReport.of(findings, extensions.sectionsInOrder(), withIterations);
        return participants(List.of(findings.table()))
                .fitting(findings.analysis())
                .withSections(section -> true)
                .recordIn(report);
    }

    /** Throws {@link UnusableInputException} if the settings have left no baseline. */
    public Repeatabilities requireRows(Repeatabilities table) {
        if (table.rows().isEmpty()) {
            throw new UnusableInputException(
                    "nothing is left of " + table.solution().getName() + " to use. " + MethodNotes.tally(table),
                    service.problems(table));
        }
        return table;
    }

    /** @param full whether a terminal gets the details of every session */
    public Report check(WeeklyCheck check, boolean full) {
        return participants(List.of(check.table())).recordIn(check.report(full));
    }

    /** @param typed a station, or a baseline as A/B, under any name */
    public Report series(SolutionFindings findings, String typed) {
        KnownNames known = new KnownNames(List.of(findings.table().solution()));
        if (!typed.contains("/")) {
            return stationSeries(findings, known.requireStation(typed));
        }
        BaselineSeries series = findings.table()
                .find(known.requireBaseline(typed))
                .orElseThrow(() -> new UnusableInputException("the input has repeatabilities, but no series"));
        return baselineSeries(findings, series, Double.NaN);
    }

    public Report comparison(Comparison comparison, Progress progress) {
        return comparing(ComparisonReport.of(comparison), comparison.analyses(), progress);
    }

    public Report unpairedComparison(GroupFindings inputs, Progress progress) {
        return comparing(
                UnpairedReport.of(inputs),
                inputs.groups().stream().map(Group::analysis).toList(),
                progress);
    }

    private Report comparing(Report own, List<Analysis> analyses, Progress progress) {
        List<Repeatabilities> tables = analyses.stream().map(Analysis::table).toList();
        List<Findings> solutions = tables.stream()
                .<Findings>map(table -> service.analyze(table, progress))
                .toList();
        return joined(
                own, participants(tables).fitting(analyses.getFirst()), section -> section.inComparison(solutions));
    }

    /**
     * The baseline is judged alone. Throws {@link UnusableInputException} if none of its lengths is used.
     *
     * @param windowDays of the moving WRMS; NaN for the usual one
     */
    public Report baselineSeries(SolutionFindings findings, BaselineSeries series, double windowDays) {
        Report report = baselineSeries(findings, findings.historyAlone(series), windowDays, List.of());
        if (series.used().length == 0) {
            throw new UnusableInputException("every length of " + series.name() + " is left out", report.problems());
        }
        return report;
    }

    /** @param others solutions whose lengths of the baseline are drawn too */
    public Report baselineSeries(
            SolutionFindings findings, BaselineHistory history, double windowDays, List<Repeatabilities> others) {
        Report own = new SeriesReport(history, windowDays)
                .report(service.problems(findings.table()), findings.againstFrame(), others);
        return series(own, findings, Subject.baseline(history.series().name()));
    }

    /** Throws {@link UnusableInputException} if the input has no positions, or the settings leave nothing of the station. */
    public Report stationSeries(SolutionFindings findings, String station) {
        return stationSeries(StationPage.required(findings.status(), station));
    }

    public Report stationSeries(StationPage page) {
        return series(page.report(), page.findings(), Subject.station(page.station()));
    }

    public Report status(StatusReport status) {
        return participants(List.of(status.table())).recordIn(status.report());
    }

    private Report series(Report own, SolutionFindings findings, Subject subject) {
        return joined(own, participants(List.of(findings.table())), section -> section.inSeries(findings, subject));
    }

    /** @param own the errors of the planned stations that do not have the usual ones */
    public Report prediction(
            List<Planned> planned, Outlook.Errors usual, Map<String, Outlook.Errors> own, List<Problem> problems) {
        if (planned.isEmpty()) {
            throw new IllegalArgumentException("say what to predict for, with stations or lengths");
        }
        if (!(Math.min(usual.horizontalMm(), usual.verticalMm()) >= 0
                && Double.isFinite(usual.horizontalMm() + usual.verticalMm()))) {
            throw new IllegalArgumentException("σh and σv must be numbers that are not negative");
        }
        return PredictionReport.of(service.predict(planned, usual, own), PredictionReport.basis(usual, own), problems);
    }

    /**
     * Throws {@link UnusableInputException} if there is no fit, or the plan lies far outside the data.
     *
     * @param planned none for the solution's own baselines
     * @param own the errors of planned stations, which replace any that were fitted
     */
    public Report prediction(
            List<Planned> planned, Analysis analysis, Map<String, Outlook.Errors> own, Progress progress) {
        Outlook outlook = service.outlook(analysis, progress)
                .orElseThrow(() -> new UnusableInputException("there is no fit to predict from", analysis.problems()));
        if (!outlook.fit().isCurve() && planned.stream().anyMatch(one -> one.station1() == null)) {
            throw new IllegalArgumentException("the model '"
                    + outlook.fit().model().id() + "' depends on the stations, so it takes a network and no lengths");
        }
        List<Prediction> predictions =
                service.predict(planned.isEmpty() ? Planned.of(outlook.fit().data()) : planned, outlook, own);
        return participants(List.of(analysis.table()))
                .fitting(analysis)
                .recordIn(PredictionReport.of(predictions, outlook, analysis.title(), analysis.problems()));
    }

    private Report joined(Report own, Participants participants, Function<Section, Optional<Report>> asking) {
        Set<Section> adding = ConcurrentHashMap.newKeySet();
        Report whole = JoinedReport.of(() -> own, extensions.sectionsInOrder(), section -> {
            Optional<Report> part = asking.apply(section);
            part.ifPresent(any -> adding.add(section));
            return part;
        });
        return participants.withSections(adding::contains).recordIn(whole);
    }

    private Participants participants(List<Repeatabilities> tables) {
        return new Participants(
                extensions, tables.stream().map(Repeatabilities::solution).toList());
    }
}
