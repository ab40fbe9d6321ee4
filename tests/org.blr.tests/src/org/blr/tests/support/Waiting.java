package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Waits for what another thread or process will bring about. The limit only ends a test that would hang. */
public final class Waiting {
    private static final long PATIENCE_S = Long.getLong("blr.patience", 120);

    private Waiting() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < end, "it never happened: " + what);
            Thread.sleep(5);
        }
    }

    /**
     * For keys that are lost if they come too early. It returns as soon as they have had their effect, and sends them
     * again, ever more rarely, while they have not.
     */
    public static void repeating(String what, Callable<?> action, Callable<Boolean> effect) throws Exception {
        AtomicLong due = new AtomicLong(System.nanoTime());
        AtomicLong tries = new AtomicLong();
        until(what, () -> {
            boolean done = effect.call();
            if (!done && System.nanoTime() >= due.get()) {
                action.call();
                due.set(System.nanoTime() + TimeUnit.SECONDS.toNanos(tries.incrementAndGet()));
            }
            return done;
        });
    }
}
