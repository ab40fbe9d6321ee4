package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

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
}
