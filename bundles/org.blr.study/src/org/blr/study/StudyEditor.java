package org.blr.study;

import java.nio.file.Path;
import java.util.List;
import org.blr.base.Problem;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;

/**
 * The changes that can be made to one study. The command line, the library and the workbench all make theirs through
 * this. A change that is refused throws {@link IllegalArgumentException} with a message for the user, and leaves the
 * study as it was. Stations and sessions go by any of their names. Not for clients to implement.
 *
 * @since 1.2
 */
public interface StudyEditor {
    /**
     * Changes a setting as its flag would.
     *
     * @param setting the flag without its dashes, such as {@code outliers}, {@code model} or {@code latitude.power}
     * @param value as it is typed after the flag; {@code true} or {@code false} for a flag that takes none
     */
    void set(String setting, String value);

    /**
     * Leaves out the lengths that match all the names given. If they are excluded already, it only sets the reason.
     *
     * @param station a station, or null
     * @param baseline a baseline as A/B, or null
     * @param session a session, or null for all
     * @param reason why, for the report; empty for none
     */
    void exclude(String station, String baseline, String session, String reason);

    /**
     * Takes back the exclusion that has these names.
     *
     * @param station a station, or null
     * @param baseline a baseline as A/B, or null
     * @param session a session, or null
     * @return false if there is none
     */
    boolean restore(String station, String baseline, String session);

    /**
     * Fits a step. A catalogue's break that gives the same step serves, even if it had been turned off.
     *
     * @param station the one that jumped
     * @param epochMjd when, as a Modified Julian Date
     * @return false if that step is fitted already
     */
    boolean addBreak(String station, double epochMjd);

    /**
     * Moves a break that the analyst has added.
     *
     * @param station the one that jumped
     * @param fromMjd any time on the day of the break
     * @param toMjd its new epoch
     */
    void moveBreak(String station, double fromMjd, double toMjd);

    /**
     * Removes a station's breaks of one day. Those of a catalogue are turned off, so that the study keeps the whole
     * catalogue.
     *
     * @param station the one that jumped
     * @param dayMjd any time on that day
     * @return false if the study knows of no break then
     */
    boolean removeBreak(String station, double dayMjd);

    /**
     * Stops the analysis from suggesting a break.
     *
     * @param station the one that it suspects
     * @param epochMjd that of the suggestion
     */
    void dismissSuggestion(String station, double epochMjd);

    /**
     * Turns a catalogue's breaks of one day on again, and lets a dismissed suggestion come back.
     *
     * @param station the one concerned
     * @param dayMjd any time on that day
     */
    void restoreBreak(String station, double dayMjd);

    /**
     * Adds the new sessions of some files to a solution, as {@code blr check} does, but does not judge them. A new run
     * replaces the one that the same file gave before, and no session is removed. A file that is cut off or cannot be
     * read is left out, with a warning and an event. The study's solutions are new objects afterwards, as they are when a catalogue comes or goes.
     *
     * @param solution one of the study's, which keeps its name
     * @param paths files, folders or archives
     * @return what was refused or replaced, and what was wrong with the new rows
     * @throws org.blr.base.UnusableInputException if a path cannot be read
     */
    List<Problem> addFiles(Solution solution, List<Path> paths);

    /**
     * Loads catalogues as their flag would.
     *
     * @param kind the flag without its dashes, such as {@code breaks} or {@code master}
     * @param paths files or folders
     * @return what was wrong with them
     * @throws org.blr.base.UnusableInputException if a file cannot serve
     */
    List<Problem> loadCatalogues(String kind, List<Path> paths);

    /**
     * Takes a catalogue out, with all that it gave.
     *
     * @param catalogue one of the study's
     */
    void removeCatalogue(SourceFile catalogue);

    /**
     * Closes an event of the study's log. No data is left out.
     *
     * @param event its id, such as {@code E17}
     * @param note why, for the log and the reports; empty for none
     * @since 1.3
     */
    default void acknowledge(String event, String note) {
        throw new UnsupportedOperationException();
    }

    /**
     * Reads a further solution, to compare with the first. It is last among the study's solutions, which are new objects
     * afterwards.
     *
     * @param name what it is called in tables and legends; one that is taken gets a number
     * @param paths files, folders and archives, or a saved study, of which only the data is taken
     * @throws org.blr.base.UnusableInputException if they do not give one solution
     * @since 1.3
     */
    default void addSolution(String name, List<Path> paths) {
        throw new UnsupportedOperationException();
    }

    /**
     * Changes what a solution is called in tables and legends.
     *
     * @param solution one of the study's
     * @param name one that is taken gets a number
     * @since 1.3
     */
    default void rename(Solution solution, String name) {
        throw new UnsupportedOperationException();
    }
}
