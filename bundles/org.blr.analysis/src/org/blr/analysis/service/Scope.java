package org.blr.analysis.service;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.blr.base.Progress;

/**
 * Results that are each computed once, when first asked for, and are cancelled together. No work outlives the call that
 * asked for it.
 */
class Scope {
    private final List<Result<?>> usual = new CopyOnWriteArrayList<>();
    private final Progress follower;
    private volatile boolean cancelled;

    /** @param follower hears of all the work. If it cancels once, on any thread, every rule stops. */
    Scope(Progress follower) {
        this.follower = follower;
    }

    /** What rules report to. */
    final Progress progress() {
        return this::report;
    }

    /** One thread at a time, so that none reports after the follower has cancelled. */
    private synchronized void report(String task, int done, int total) {
        checkpoint();
        try {
            follower.update(task, done, total);
        } catch (CancellationException e) {
            cancelled = true;
            throw e;
        }
    }

    private void checkpoint() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    /** @param needs are computed side by side, before the rule. It may ask for others too, which it then waits for. */
    final <T> Result<T> result(Supplier<T> rule, Result<?>... needs) {
        Result<T> result = onRequest(rule, needs);
        usual.add(result);
        return result;
    }

    /** A result that {@link #computeAll} leaves out. */
    final <T> Result<T> onRequest(Supplier<T> rule, Result<?>... needs) {
        return new Result<>(rule, List.of(needs));
    }

    final void computeAll() {
        compute(usual);
    }

    /** Each gets a thread, since one that waited in the common pool would take a core from the rules' own loops. */
    private static void compute(List<Result<?>> results) {
        List<Result<?>> open = results.stream().filter(Result::claim).toList();
        open.stream()
                .skip(1)
                .forEach(result -> Thread.ofPlatform().daemon().name("Analysis").start(result::run));
        open.stream().limit(1).forEach(Result::run);
        results.forEach(result -> result.outcome.join());
        results.forEach(Result::get);
    }

    /** A value, or the failure of its rule, which everyone who asks then gets. */
    final class Result<T> {
        private final Supplier<T> rule;
        private final List<Result<?>> needs;
        private final AtomicBoolean claimed = new AtomicBoolean();
        private final CompletableFuture<Supplier<T>> outcome = new CompletableFuture<>();

        private Result(Supplier<T> rule, List<Result<?>> needs) {
            this.rule = rule;
            this.needs = needs;
        }

        T get() {
            if (claim()) {
                run();
            }
            return outcome.join().get();
        }

        private boolean claim() {
            return !claimed.get() && claimed.compareAndSet(false, true);
        }

        private void run() {
            try {
                compute(needs);
                checkpoint();
                T value = rule.get();
                outcome.complete(() -> value);
            } catch (RuntimeException | Error failure) {
                outcome.complete(() -> {
                    throw failure;
                });
            }
        }
    }
}
