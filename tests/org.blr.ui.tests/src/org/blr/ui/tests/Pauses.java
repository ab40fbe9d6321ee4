package org.blr.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Asks the UI thread for an answer again and again, and keeps the longest wait. */
final class Pauses implements AutoCloseable {
    /** @param cpuMs what the UI thread computed in that time, which other programs on the machine do not lengthen */
    record Pause(long wallMs, long cpuMs) {}

    private final List<Pause> pauses = new ArrayList<>();
    private final Bench bench;
    private volatile boolean closed;

    Pauses(Bench bench) {
        this.bench = bench;
        Thread.ofPlatform().daemon().start(this::watch);
    }

    private void watch() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long ui = bench.display.getThread().threadId();
        while (!closed) {
            long wall = System.nanoTime();
            long cpu = threads.getThreadCpuTime(ui);
            bench.display.syncExec(() -> {});
            Pause pause =
                    new Pause((System.nanoTime() - wall) / 1_000_000, (threads.getThreadCpuTime(ui) - cpu) / 1_000_000);
            synchronized (pauses) {
                pauses.add(pause);
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Since the last call. */
    Pause longest() {
        synchronized (pauses) {
            Pause longest = new Pause(
                    pauses.stream().mapToLong(Pause::wallMs).max().orElse(0),
                    pauses.stream().mapToLong(Pause::cpuMs).max().orElse(0));
            pauses.clear();
            return longest;
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
