package org.blr.io.unpack;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A thread for each core, whose tasks may add more. */
final class Workers implements AutoCloseable {
    private static final int MOST_HANDED_OVER = 8;
    private static final int AWAITED_TOGETHER = 50;

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(
            cores, Thread.ofPlatform().daemon().name("blr-import-", 1).factory());
    private final Queue<Future<?>> pending = new ConcurrentLinkedQueue<>();
    private final AtomicInteger handedOver = new AtomicInteger();
    private volatile boolean closed;

    void submit(Runnable task) {
        pending.add(pool.submit(task));
    }

    /** Whether to hand over another task that holds its data in memory. The bound need not be exact. */
    boolean wantMore() {
        return handedOver.get() < Math.min(MOST_HANDED_OVER, cores);
    }

    void handOver(Runnable task) {
        handedOver.incrementAndGet();
        submit(() -> {
            try {
                task.run();
            } finally {
                handedOver.decrementAndGet();
            }
        });
    }

    /** Waits for every task, and throws what the first to fail threw. */
    void await() {
        try {
            // Waking for every file would take a core from the readers, so some are waited for together.
            while (!pending.isEmpty()) {
                for (Future<?> task : Stream.generate(pending::poll)
                        .limit(AWAITED_TOGETHER)
                        .takeWhile(Objects::nonNull)
                        .toList()
                        .reversed()) {
                    task.get();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        pool.shutdownNow();
    }
}
