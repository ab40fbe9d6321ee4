package org.blr.base;

/** Follows long work, from any thread. It cancels the work by throwing a {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (task, done, total) -> {};

    void update(String task, int done, int total);
}
