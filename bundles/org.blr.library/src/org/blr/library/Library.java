package org.blr.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.blr.simulation.Example;
import org.blr.study.StudyEditor;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.edit.Installation;
import org.blr.study.edit.StudyOperations;
import org.blr.study.load.StudyLoader;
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

    private Library(Supplier<Extensions> extensions, AnalysisService analysis) {
        this.extensions = extensions;
        this.analysis = analysis;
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
            return new Library(service(bundle, Installed.class)::latest, service(bundle, AnalysisService.class));
        }
        try {
            Extensions found = ClassPathServices.of(Library.class.getClassLoader());
            return new Library(() -> found, new DefaultAnalysisService(new GaussNewtonEngine(), found));
        } catch (IOException e) {
            throw new IllegalStateException("the class path cannot be read: " + Failures.describe(e), e);
        }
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
        StudyLoader loader = loader();
        return merged(loader.read(List.of(inputs)), loader.notes());
    }

    /**
     * Makes the built-in example.
     *
     * @return a study of the caller's own, with a simulation of CONT05
     */
    public Study example() {
        return merged(Example.study(), List.of());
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
        return operations(study);
    }

    private StudyOperations operations(Study study) {
        Extensions found = extensions.get();
        return new StudyOperations(
                study,
                new Installation(found.settings(), found.modelsById().keySet(), found.importOptions(false, true)),
                Progress.NONE);
    }

    /**
     * Analyses the first solution of a study.
     *
     * @param study as it stands; a later change of its settings or edits does not reach the findings
     * @return all that {@code blr analyze} would find
     * @throws UnusableInputException if the study has no solution
     */
    public Findings analyze(Study study) {
        return analyze(study, firstSolution(study), Progress.NONE);
    }

    /**
     * Analyses one solution of a study.
     *
     * @param study gives the settings, edits and catalogues
     * @param solution one of the study's
     * @param progress follows the work, and may cancel it
     * @return all that {@code blr analyze} would find; with no baselines if the settings leave none
     */
    public Findings analyze(Study study, Solution solution, Progress progress) {
        return analysis.analyze(StudySnapshot.of(study), solution, progress).complete();
    }

    /**
     * Adds new sessions to the first solution of a study, and says whether each is normal. A file that is cut off or
     * cannot be read is left out, with a warning. Each piece of news joins the study's events, and is told only once.
     *
     * @param study the history, which has the new sessions afterwards
     * @param paths files, folders and archives, which may hold the history's sessions too
     * @return what {@code blr check} would give: the first table has each new session's {@code verdict}, and the second
     *     its stations' offsets
     * @throws UnusableInputException if the study has no solution
     * @since 1.2
     */
    public Report check(Study study, Path... paths) {
        return WeeklyCheck.run(operations(study), firstSolution(study), List.of(paths), analysis)
                .report(true);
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

    private StudyLoader loader() {
        return new StudyLoader(extensions.get().importOptions(false, true), Progress.NONE);
    }

    private static Solution firstSolution(Study study) {
        return study.getSolutions().stream()
                .findFirst()
                .orElseThrow(() -> new UnusableInputException("the study holds no data"));
    }

    private Study merged(Study study, List<Problem> notes) {
        List<Problem> problems = new ArrayList<>(extensions.get().problems());
        problems.addAll(notes);
        problems.addAll(CatalogueLoader.standing().addTo(study));
        for (Solution solution : StudyLoader.merge(study).getSolutions()) {
            // These are not saved with the study, since they concern this machine.
            problems.forEach(problem -> solution.getMergeProblems().add(Studies.saved(problem)));
        }
        return study;
    }

    private static <T> T service(Bundle bundle, Class<T> type) {
        return Optional.ofNullable(bundle.getBundleContext())
                .map(context -> context.getServiceReference(type))
                .map(reference -> bundle.getBundleContext().getService(reference))
                .orElseThrow(() -> new IllegalStateException("the product's bundles are not started"));
    }
}
