package org.blr.findings;

import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.model.study.Solution;

/**
 * All that the analysis of one solution found. It never changes, and any thread may read it. Not for clients to implement.
 *
 * @since 1.1
 */
public interface Findings {
    /**
     * Gives what was analysed.
     *
     * @return the solution, which must not be changed
     */
    Solution solution();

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
}
