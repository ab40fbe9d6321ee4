package org.blr.findings;

import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.model.study.Study;

/**
 * All that the analysis of one solution found. It never changes, and any thread may read it. A result is computed
 * when it is first asked for, which may take seconds. Lists are made anew each time, so keep one that you need twice.
 * Not for clients to implement.
 *
 * @since 1.1
 */
public interface Findings {
    /**
     * Names what was analysed.
     *
     * @return the solution's name, with a mark if its data is simulated
     */
    String title();

    /**
     * Gives the EMF study as it was analysed: its settings, edits and catalogues, and this one solution with its stations,
     * sessions and baselines.
     *
     * @return a new copy, so that no change to it reaches the user's study or these findings
     */
    Study study();

    /**
     * Gives the table of repeatabilities.
     *
     * @return the baselines that have enough sessions, in order of name
     */
    List<BaselineResult> baselines();

    /**
     * Gives the lengths of one baseline, whether or not it has enough sessions.
     *
     * @param baseline of the form A/B, with any names of the two stations, in either order
     * @return its lengths in order of time, those left out included; empty if the solution has none of that name
     */
    List<LengthResult> series(String baseline);

    /**
     * Gives every fit that has numbers. Those that failed are among the {@link #problems}.
     *
     * @return for each model that was asked for, one fit of each quantity by each estimator
     */
    List<ModelFit> fits();

    /**
     * Gives the fit to quote: the first model's fit of the WRMS by the chosen estimator or, where there is no scatter,
     * its fit of the formal errors.
     *
     * @return empty if no model could be fitted
     */
    Optional<ModelFit> headline();

    /**
     * Gives the stations of the {@link #baselines}.
     *
     * @return the worst first; empty if the input names none
     */
    List<StationResult> stations();

    /**
     * Gives the sessions.
     *
     * @return the worst first, and those that are not used last
     */
    List<SessionResult> sessions();

    /**
     * Lists what the user should know, from reading the files onwards.
     *
     * @return the warnings and notes
     */
    List<Problem> problems();

    /**
     * Names the station at fault.
     *
     * @return empty unless one stands out from the network
     */
    Optional<String> worstStation();

    /**
     * Names the session at fault.
     *
     * @return empty unless one stands out from the others
     */
    Optional<String> worstSession();

    /**
     * Picks the baselines whose series are worth a look: those farthest over the curve, then those with most sessions.
     *
     * @return a few names of the form A/B, the one to show first at the front
     */
    List<String> notableBaselines();

    /**
     * Gives the aligned positions of one station, with their residuals. It takes a moment on a large solution.
     *
     * @param station any of its names or numbers
     * @return empty if the input has too few positions of it
     * @since 1.2
     */
    default Optional<AlignedSeries> positions(String station) {
        return Optional.empty();
    }

    /**
     * Gives the breaks of one station.
     *
     * @param station any of its names or numbers
     * @return those that are applied and those that are suggested, in order of time
     * @since 1.2
     */
    default List<StationBreak> breaks(String station) {
        return List.of();
    }

    /**
     * Gives a record of the analysis that is not published. Only the bundles that its package names as friends have its
     * type, so a plug-in has no use for this.
     *
     * @param <T> the type of the record
     * @param type its class
     * @return the record
     * @throws IllegalArgumentException if the findings have no record of this type
     * @since 1.2
     */
    default <T> T part(Class<T> type) {
        throw new IllegalArgumentException("the findings have no " + type.getName());
    }
}
