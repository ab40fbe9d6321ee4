package org.blr.ui;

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

/**
 * The open study, what was found in it, and the selection. It is in every part's context, and is to be used on the UI
 * thread. A {@link StudyView} that has read from it is refreshed when that changes. Not for clients to implement.
 *
 * @since 1.1
 */
public interface StudyService {
    /** {@return the open study} Change it only through this service, so that the change can be undone. */
    Study study();

    /** {@return the solution in view, unless the study has none} */
    Optional<Solution> solution();

    /**
     * Brings another solution into view.
     *
     * @param solution one of the study's
     */
    void show(Solution solution);

    /** {@return all that was found in the solution in view} After an edit the old findings stay until new ones are ready. */
    Optional<Findings> findings();

    /** {@return the newest findings} They follow an edit sooner, and have at first only the fits, without intervals. */
    Optional<Findings> latestFindings();

    /** {@return the warnings and notes of the solution in view, of its catalogues, and of plug-ins} */
    List<Problem> problems();

    /** {@return the installed sections, in the order of a report} */
    List<Section> sections();

    /**
     * {@return one section, if it is installed}
     *
     * @param id such as {@code stations}
     */
    default Optional<Section> section(String id) {
        return sections().stream().filter(section -> section.id().equals(id)).findFirst();
    }

    /** {@return the baseline or station that was selected last, or else the one most worth a look} */
    Optional<Subject> seriesSubject();

    /** {@return the {@link #seriesSubject} over time, unless the solution has no series of it} */
    Optional<Report> series();

    /** {@return the reference and the solution that is compared with it, or none if the study has only one} */
    List<Solution> comparedPair();

    /**
     * Chooses which two solutions are compared.
     *
     * @param reference the one to measure against
     * @param other another of the study's
     */
    void compare(Solution reference, Solution other);

    /** {@return the comparison of the pair, once it is ready} Its answer is the verdict, or the reason why there is none. */
    Optional<Report> comparison();

    /**
     * {@return the selected items of one type} The same selection is e4's active selection, as an
     * {@code IStructuredSelection}.
     *
     * @param <T> the type
     * @param type such as {@link Subject} or {@link SelectedBreak}
     */
    <T> List<T> selection(Class<T> type);

    /**
     * Selects in all views, as a part's {@code ESelectionService} does.
     *
     * @param items subjects, breaks or parts of the study
     */
    void select(List<?> items);

    /**
     * {@return the chart of the {@link ResultView} that the user last worked in} It has the layers that the user has
     * chosen there, but not the zoom. It follows edits even while that view is hidden.
     *
     * @since 1.2
     */
    default Optional<Chart> activeChart() {
        return Optional.empty();
    }

    /** {@return all that the study's exclusions name} */
    Set<Subject> excluded();

    /**
     * Changes the settings, as one edit that can be undone.
     *
     * @param label says what is done, such as "Change the first date"
     * @param change is given a copy of the settings to change
     * @throws IllegalArgumentException if a flag would not take the new value
     */
    void changeSettings(String label, Consumer<Settings> change);

    /**
     * Makes any changes to the study, as one edit that can be undone. If one is refused, none is made.
     *
     * @param label says what is done, such as "Exclude KOKEE"
     * @param change is called at once, on this thread
     * @throws IllegalArgumentException with a message for the user, if a change is refused
     * @since 1.2
     */
    default void edit(String label, Consumer<StudyEditor> change) {
        throw new UnsupportedOperationException("this service makes no edits");
    }

    /**
     * Adds a solution, as one edit that can be undone, and shows its analysis.
     *
     * @param task a verb that stands before the solution's name in the status line, such as "Add"
     * @param source makes it, away from the UI thread
     */
    void addSolution(String task, Supplier<Solution> source);
}
