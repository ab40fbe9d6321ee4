package org.blr.analysis.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.base.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScopeTest {
    private final Scope scope = new Scope(Progress.NONE);
    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void aResultIsComputedOnceAndOnlyWhenAskedFor() {
        Scope.Result<Integer> shared = scope.result(runs::incrementAndGet);
        Scope.Result<Integer> twice = scope.result(() -> 2 * shared.get(), shared);
        scope.result(runs::incrementAndGet);
        assertEquals(0, runs.get());
        assertEquals(
                200, IntStream.range(0, 100).parallel().map(i -> twice.get()).sum());
        assertEquals(1, runs.get());
    }

    @Test
    void computingAllLeavesOutWhatIsOnRequest() {
        scope.result(runs::incrementAndGet);
        Scope.Result<Integer> costly = scope.onRequest(runs::incrementAndGet);
        scope.computeAll();
        assertEquals(1, runs.get());
        assertEquals(2, costly.get());
    }

    @Test
    void needsRunSideBySide() {
        Phaser meeting = new Phaser(2);
        Scope.Result<Integer> one = scope.result(meeting::arriveAndAwaitAdvance);
        Scope.Result<Integer> other = scope.result(meeting::arriveAndAwaitAdvance);
        assertEquals(2, scope.result(() -> one.get() + other.get(), one, other).get());
    }

    @Test
    void aFailureReachesEveryoneWhoAsksAsItWasThrown() {
        IllegalStateException failure = new IllegalStateException();
        Scope.Result<Integer> fine = scope.result(() -> 1);
        Scope.Result<Integer> failing = scope.result(() -> {
            runs.incrementAndGet();
            throw failure;
        });
        Scope.Result<Integer> after = scope.result(runs::incrementAndGet, fine, failing);
        assertSame(failure, assertThrows(IllegalStateException.class, after::get));
        assertSame(failure, assertThrows(IllegalStateException.class, failing::get));
        assertEquals(1, runs.get());
        assertEquals(1, fine.get());
    }

    @Test
    void oneCancelEndsEveryRuleBeforeTheCallReturns() {
        Phaser meeting = new Phaser(2);
        AtomicBoolean wanted = new AtomicBoolean(true);
        Scope cancelling = new Scope((task, done, total) -> {
            if (wanted.getAndSet(false)) {
                throw new CancellationException();
            }
        });
        Supplier<Integer> endless = () -> {
            meeting.arriveAndAwaitAdvance();
            try {
                while (true) {
                    cancelling.progress().update("Counting", 0, 0);
                }
            } finally {
                runs.incrementAndGet();
            }
        };
        Scope.Result<Integer> both =
                cancelling.result(runs::incrementAndGet, cancelling.result(endless), cancelling.result(endless));
        assertThrows(CancellationException.class, both::get);
        assertThrows(CancellationException.class, cancelling.result(runs::incrementAndGet)::get);
        assertEquals(2, runs.get());
    }
}
