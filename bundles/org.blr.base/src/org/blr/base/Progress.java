package org.blr.base;

/**
 * Follows long work, and may be called from any thread.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Progress {
    /** Shows nothing, and never cancels. */
    Progress NONE = (task, done, total) -> {};

    /**
     * Hears how far the work has come.
     *
     * @param task a few words for the user
     * @param done how many of its steps are finished
     * @param total how many there are; zero if that is not known
     * @throws java.util.concurrent.CancellationException to cancel the work
     */
    void update(String task, int done, int total);
}
