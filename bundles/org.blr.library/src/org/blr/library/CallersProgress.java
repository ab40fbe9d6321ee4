package org.blr.library;

import java.util.concurrent.CancellationException;
import org.blr.base.Progress;

/** The caller hears nothing once the call has ended or been cancelled, although a thread may still be finishing its step. */
final class CallersProgress implements Progress, AutoCloseable {
    private Progress follower;
    private boolean cancelled;

    CallersProgress(Progress follower) {
        this.follower = follower;
    }

    @Override
    public synchronized void update(String task, int done, int total) {
        if (cancelled) {
            throw new CancellationException();
        }
        try {
            follower.update(task, done, total);
        } catch (CancellationException e) {
            cancelled = true;
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        follower = Progress.NONE;
    }
}
