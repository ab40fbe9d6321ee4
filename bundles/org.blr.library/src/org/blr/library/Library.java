package org.blr.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.service.DefaultAnalysisService;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.findings.Findings;
import org.blr.fit.engine.GaussNewtonEngine;
import org.blr.io.Route;
import org.blr.library.commands.CommandReports;
import org.blr.library.commands.Plan;
import org.blr.library.commands.WeeklyCheck;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.plugins.finding.ClassPathServices;
import org.blr.plugins.finding.Extensions;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.chart.Chart;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Figures;
import org.blr.report.files.ReportFolder;
import org.blr.results.Outlook;
import org.blr.results.Prediction.Planned;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Example;
import org.blr.study.StudyEditor;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.store.StudyFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Reads and analyses as the command line does, for a program of your own. It may be used from several threads, each
 * with its own studies.
 *
 * @since 1.1
 */
public final class Library {
    private final Supplier<Extensions> extensions;
    private final AnalysisService analysis;
    private final Route route;
    private final boolean fixSources;

    private Library(Supplier<Extensions> extensions, AnalysisService analysis, Route route, boolean fixSources) {
        this.extensions = extensions;
        this.analysis = analysis;
        this.route = route;
        this.fixSources = fixSources;
    }

    /**
     * Finds the product. Inside OSGi it has the user's plug-ins. On a plain class path, which must hold the jars of the
     * product's folder {@code plugins}, it has the plug-ins whose jars are there too.
     *
     * @return the library, which needs no closing
     * @throws IllegalStateException if the product's bundles are not started, or the class path cannot be read
     */
    public static Library open() {
        Bundle bundle = FrameworkUtil.getBundle(Installed.class);
        if (bundle != null) {
            return new Library(
                    service(bundle, Installed.class)::latest,
                    service(bundle, AnalysisService.class),
                    Route.AUTO,
                    false);
        }
        try {
            Extensions found = ClassPathServices.of(Library.class.getClassLoader());
            return new Library(
                    () -> found, new DefaultAnalysisService(new GaussNewtonEngine(), found), Route.AUTO, false);
        } catch (IOException e) {
            throw new IllegalStateException("the class path cannot be read: " + Failures.describe(e), e);
        }
    }

    /**
     * Chooses how SINEX files are solved, as {@code --route} and {@code --fix-sources} do. It acts when files are read.
     *
     * @param chosen whether to take a file's own estimates, or to solve its normal equations anew
     * @param sourcesFixed whether the radio sources are held fixed in solving
     * @return a library that reads in this way, through its editors too; this one does not change
     * @since 1.3
     */
    public Library solving(Route chosen, boolean sourcesFixed) {
        return new Library(extensions, analysis, chosen, sourcesFixed);
    }

    /**
     * Reads a study. The catalogues in the user's own folder serve it, as they do on the command line.
     *
     * @param inputs files, folders and archives that make one solution, or a saved study
     * @return a study of the caller's own, to be changed through {@link #edit}
     * @throws UnusableInputException if nothing can be read; what is only left out is among {@link Findings#problems}
     */
    public Study read(Path... inputs) {
        if (inputs.length == 0) {
            throw new UnusableInputException("name some input");
        }
        return reading().read(List.of(inputs));
    }

    /**
     * Makes the built-in example.
     *
     * @return a study of the caller's own, with a simulation of CONT05
     */
    public Study example() {
        return reading().merged(Example.study(), List.of());
    }

    /**
     * Changes a setting as its flag would, with the same checks.
     *
     * @param study the one to change
     * @param setting the flag without its dashes, such as {@code outliers}, {@code model} or {@code latitude.power}
     * @param value as it is typed after the flag; {@code true} or {@code false} for a flag that takes none
     * @throws IllegalArgumentException if there is no such setting, or it does not take this value
     */
    public void set(Study study, String setting, String value) {
        if (setting.matches("route|fix[-_]sources|name")) {
            throw new IllegalArgumentException("'" + setting + "' is chosen with "
                    + (setting.equals("name") ? "StudyEditor.rename" : "Library.solving, before the files are read"));
        }
        edit(study).set(setting, value);
    }

    /**
     * Gives the changes that the command line and the workbench can make, with the same checks.
     *
     * @param study the one to change
     * @return its editor, which needs no closing
     * @since 1.2
     */
    public StudyEditor edit(Study study) {
        return reading().operations(study);
    }

    /**
     * Analyses the first solution of a study. Each result is computed when it is first asked for.
     *
     * @param study as it stands; a later change of its settings or edits does not reach the findings
     * @return all that {@code blr analyze} would find
     * @throws UnusableInputException if the study has no solution
     */
    public Findings analyze(Study study) {
        return analysis.analyze(StudySnapshot.of(study), firstSolution(study), Progress.NONE);
    }

    /**
     * Analyses one solution of a study. All is computed before this returns, so that it can be followed and cancelled.
     *
     * @param study gives the settings, edits and catalogues
     * @param solution one of the study's. If files have been added since it was taken, it is analysed with them.
     * @param progress follows the work, and may cancel it. It is not called after this has returned.
     * @return all that {@code blr analyze} would find; with no baselines if the settings leave none
     */
    public Findings analyze(Study study, Solution solution, Progress progress) {
        // An edit that reads files makes the solutions anew, and takes the old ones out of the study.
        Solution present = study.getSolutions().stream()
                .filter(one -> solution.eContainer() == null && one.getName().equals(solution.getName()))
                .findFirst()
                .orElse(solution);
        try (CallersProgress following = new CallersProgress(progress)) {
            return analysis.analyze(StudySnapshot.of(study), present, following).complete();
        }
    }

    /**
     * Adds new sessions to the first solution of a study, and says whether each is normal. A file that is cut off or
     * cannot be read is left out, with a warning. Each piece of news joins the study's events, and is told only once.
     *
     * @param study the history, which has the new sessions afterwards
     * @param paths files, folders and archives, which may hold the history's sessions too
     * @return what {@code blr check} would give: the table {@code checked} has each new session's {@code verdict}, and
     *     {@code checked_stations} its stations' offsets
     * @throws UnusableInputException if the study has no solution
     * @since 1.2
     */
    public Report check(Study study, Path... paths) {
        WeeklyCheck check =
                WeeklyCheck.run(reading().operations(study), firstSolution(study), List.of(paths), analysis);
        return Sources.keptWith(reports().check(check, true), List.of(check.table()));
    }

    /**
     * {@return what {@code blr analyze} gives}
     *
     * @param findings from {@link #analyze}
     * @since 1.3
     */
    public Report report(Findings findings) {
        SolutionFindings found = SolutionFindings.of(findings);
        return Sources.keptWith(reports().analysis(found, false), List.of(found.table()));
    }

    /**
     * Sets the further solutions of a study against its first. {@link StudyEditor#addSolution} adds one.
     *
     * @param study with two solutions or more
     * @return what {@code blr compare} gives: the table {@code comparisons} has each solution's {@code wrms_ratio} and
     *     {@code verdict}
     * @throws UnusableInputException if there is only one solution, or they have too little in common
     * @since 1.3
     */
    public Report compare(Study study) {
        List<Repeatabilities> tables = tables(study);
        return Sources.keptWith(reports().comparison(analysis.compare(tables, Progress.NONE), Progress.NONE), tables);
    }

    /**
     * Compares solutions that share no sessions, by their curves.
     *
     * @param study with two solutions or more
     * @return what {@code blr compare --unpaired} gives, with the table {@code group_tests}
     * @throws UnusableInputException if there is only one solution, or nothing is left of one
     * @since 1.3
     */
    public Report compareUnpaired(Study study) {
        List<Repeatabilities> tables = tables(study);
        return Sources.keptWith(
                reports().unpairedComparison(analysis.compareUnpaired(tables, Progress.NONE), Progress.NONE), tables);
    }

    /**
     * Follows one station or baseline over time.
     *
     * @param findings from {@link #analyze}
     * @param name a station, or a baseline as A/B, with any of the stations' names
     * @return what {@code blr series} gives, with the table {@code points}
     * @throws IllegalArgumentException if the solution has none of that name
     * @throws UnusableInputException if it has no series
     * @since 1.3
     */
    public Report series(Findings findings, String name) {
        SolutionFindings found = SolutionFindings.of(findings);
        return Sources.keptWith(reports().series(found, name), List.of(found.table()));
    }

    /**
     * Predicts from the fit of a solution. With neither stations nor lengths, it does so for the solution's own baselines.
     *
     * @param findings from {@link #analyze}; a catalogue of the kind {@code stations} in their study gives new places
     * @param stations the planned network: none, two names or more, or {@code cont05} or {@code cont17}
     * @param lengthsKm further baselines, of which only the length is known
     * @return what {@code blr predict} gives: the table {@code baselines} has each one's {@code expected_mm}
     * @throws UnusableInputException if there is no fit, a station has no known place, or the plan lies far outside the data
     * @since 1.3
     */
    public Report predict(Findings findings, List<String> stations, double... lengthsKm) {
        SolutionFindings found = SolutionFindings.of(findings);
        List<Planned> planned = Plan.of(stations, lengthsKm)
                .baselines(found.table().decisions(), List.of(found.table().solution()));
        return Sources.keptWith(
                reports().prediction(planned, found.analysis(), Map.of(), Progress.NONE), List.of(found.table()));
    }

    /**
     * Predicts from errors that are the same at every station.
     *
     * @param horizontalMm σh
     * @param verticalMm σv
     * @param stations the planned network: none, two names or more, or {@code cont05} or {@code cont17}
     * @param lengthsKm further baselines, of which only the length is known
     * @return what {@code blr predict --sigma-h --sigma-v} gives
     * @throws IllegalArgumentException if an error is negative, or there are neither stations nor lengths
     * @throws UnusableInputException if a station has no place, in the product or in a catalogue of the user's folder
     * @since 1.3
     */
    public Report predict(double horizontalMm, double verticalMm, List<String> stations, double... lengthsKm) {
        Study catalogues = Studies.empty();
        List<Problem> problems = CatalogueLoader.standing().addTo(catalogues);
        List<Planned> planned = Plan.of(stations, lengthsKm).baselines(catalogues, List.of());
        return reports().prediction(planned, new Outlook.Errors(horizontalMm, verticalMm), Map.of(), problems);
    }

    /**
     * Writes a report as {@code --out} does, with the files and exclusions that it was made of. An earlier report in the
     * folder is replaced whole or not at all.
     *
     * @param report from any method here
     * @param folder is made if it is missing
     * @return the HTML page
     * @throws UnusableInputException if it cannot be written
     * @since 1.3
     */
    public Path write(Report report, Path folder) {
        return ReportFolder.write(report, Sources.of(report), folder, Progress.NONE);
    }

    /**
     * Writes one figure.
     *
     * @param chart such as {@link Report#chart} gives
     * @param file whose name ends in {@code .svg}, {@code .pdf} or {@code .png}
     * @param size {@code column} or {@code page} for a journal, {@code slide}, or millimetres such as {@code 120x80};
     *     empty for the size that suits the chart
     * @throws UnusableInputException if the ending or the size is unknown, or the file cannot be written
     * @since 1.3
     */
    public void write(Chart chart, Path file, String size) {
        try {
            Figures.save(
                    chart,
                    size.isEmpty()
                            ? FigureSize.suiting(chart)
                            : FigureSize.named(size).apply(chart),
                    file);
        } catch (IOException e) {
            throw new UnusableInputException(file + ": " + Failures.describe(e), e);
        }
    }

    /**
     * Gives the sections, which turn findings into the sentences, tables and charts of a report.
     *
     * @return the product's own and then those of plug-ins, in the order of the report
     */
    public List<Section> sections() {
        return extensions.get().sectionsInOrder();
    }

    /**
     * Saves a study, for the workbench or the command line to open.
     *
     * @param study its data, settings and edits
     * @param file is replaced whole or not at all
     * @throws UnusableInputException if it cannot be written, or has changed since this study was read from it or saved to it
     */
    public void save(Study study, Path file) {
        StudyFile.save(study, file);
    }

    private Reading reading() {
        return new Reading(extensions.get(), route, fixSources);
    }

    private CommandReports reports() {
        return new CommandReports(analysis, extensions.get());
    }

    private List<Repeatabilities> tables(Study study) {
        if (study.getSolutions().size() < 2) {
            throw new UnusableInputException(
                    "a comparison needs two solutions or more; StudyEditor.addSolution adds one");
        }
        StudySnapshot snapshot = StudySnapshot.of(study);
        return snapshot.solutions().stream()
                .map(solution -> reports().requireRows(analysis.reduce(snapshot, solution, Progress.NONE)))
                .toList();
    }

    private static Solution firstSolution(Study study) {
        return study.getSolutions().stream()
                .findFirst()
                .orElseThrow(() -> new UnusableInputException("the study holds no data"));
    }

    private static <T> T service(Bundle bundle, Class<T> type) {
        return Optional.ofNullable(bundle.getBundleContext())
                .map(context -> context.getServiceReference(type))
                .map(reference -> bundle.getBundleContext().getService(reference))
                .orElseThrow(() -> new IllegalStateException("the product's bundles are not started"));
    }
}
