package org.blr.plugins.finding;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Gives up on a plug-in that does not start or stop. Java cannot end its thread, which may hold the framework's locks on
 * the bundle, so the plug-in is not touched again.
 */
public final class TimeLimit {
    private static final long SECONDS = Long.getLong("blr.plugin.seconds", 20);
    private static final Map<String, String> CAUSES = new ConcurrentHashMap<>();

    private static final class Attempt extends Thread {
        Attempt(Runnable work) {
            super(work, "Plug-in start");
            setDaemon(true);
        }
    }

    private TimeLimit() {}

    /**
     * @param location of the plug-in's bundle
     * @throws ExecutionException with what the work threw, or with why it was given up
     */
    public static <T> T call(String location, Callable<T> work) throws ExecutionException {
        if (givenUp(location).isEmpty()) {
            FutureTask<T> task = new FutureTask<>(work);
            Thread attempt = new Attempt(task);
            attempt.start();
            try {
                return task.get(SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                CAUSES.put(location, "it gave no answer in " + SECONDS + " s" + Causes.where(attempt.getStackTrace()));
                attempt.interrupt();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new ExecutionException(e);
            }
        }
        throw new ExecutionException(new ExtensionFinder.Refusal(CAUSES.get(location)));
    }

    /** Why the plug-in at this location was given up, if it was. */
    public static Optional<String> givenUp(String location) {
        return Optional.ofNullable(CAUSES.get(location));
    }

    /** Whether the caller is a plug-in that is being started. */
    public static boolean isInside() {
        return Thread.currentThread() instanceof Attempt;
    }
}
