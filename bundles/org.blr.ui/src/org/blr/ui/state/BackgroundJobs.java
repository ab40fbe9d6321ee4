package org.blr.ui.state;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** The window's one scheduler. It runs work as cancellable jobs, and brings each result back to the UI thread. */
public final class BackgroundJobs {
    /** A job as the status line shows it. */
    public static final class Task implements Progress {
        private final boolean cancellable;
        private volatile String text;

        private volatile boolean cancelled;
        private volatile boolean ended;
        private final WritableValue<Boolean> over = Reactions.observable(false);

        private Task(String name, boolean cancellable) {
            text = name;
            this.cancellable = cancellable;
        }

        @Override
        public void update(String step, int done, int total) {
            // A result may keep its progress, and report to it when more of it is worked out later.
            if (cancelled && !ended) {
                throw new CancellationException();
            }
            text = total > 0 ? step + ": " + done + " of " + total : step;
        }

        public void cancel() {
            cancelled = cancellable;
        }

        private void unlessCancelled(Runnable outcome) {
            if (!cancelled) {
                outcome.run();
            }
        }

        /** Whether its thread is free again, with or without a result. */
        boolean isOver() {
            return over.getValue();
        }

        public String text() {
            return text;
        }
    }

    /** Writes take turns, so that an older state cannot land on a newer one. */
    private static final class Turn implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }

    private final WritableValue<List<Task>> running = Reactions.observable(List.of());
    private final Display display;
    private final BiConsumer<String, Throwable> failed;
    private final Turn writing = new Turn();

    public BackgroundJobs(Display display, BiConsumer<String, Throwable> failed) {
        this.display = display;
        this.failed = failed;
    }

    /** The result of a task that was cancelled is never delivered, even if it was ready. */
    public <T> Task run(String name, Function<Progress, T> work, Consumer<T> done) {
        return start(new Task(name, true), null, work, done);
    }

    /** Work whose parts are shown as they get ready. It hands what shows each part to its second argument. */
    public Task runInParts(String name, BiConsumer<Progress, Executor> work) {
        Task task = new Task(name, true);
        Executor showing = part -> onUiThread(() -> task.unlessCancelled(part));
        return start(
                task,
                null,
                progress -> {
                    work.accept(progress, showing);
                    return name;
                },
                ended -> {});
    }

    /** In the order asked for, and to the end. */
    public void write(String name, Runnable work, Runnable done) {
        start(
                new Task(name, false),
                writing,
                progress -> {
                    work.run();
                    return name;
                },
                written -> done.run());
    }

    private <T> Task start(Task task, ISchedulingRule rule, Function<Progress, T> work, Consumer<T> done) {
        String name = task.text;
        running.setValue(Stream.concat(running().stream(), Stream.of(task)).toList());
        Job job = Job.create(name, (ICoreRunnable) monitor -> {
            Runnable outcome;
            try {
                T result = work.apply(task);
                outcome = () -> done.accept(result);
            } catch (RuntimeException | Error e) {
                outcome = () -> failed.accept(name, e);
            }
            task.ended = true;
            finish(task, outcome);
        });
        job.setRule(rule);
        job.schedule();
        return task;
    }

    private void finish(Task task, Runnable outcome) {
        onUiThread(() -> {
            running.setValue(running().stream().filter(other -> other != task).toList());
            task.over.setValue(true);
            task.unlessCancelled(outcome);
        });
    }

    private void onUiThread(Runnable work) {
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }

    /** Keeps the window alive until every write has ended. */
    public void awaitWrites() {
        while (running().stream().anyMatch(task -> !task.cancellable)) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    public void cancelAll() {
        running().forEach(Task::cancel);
    }

    public List<Task> running() {
        return running.getValue();
    }
}
