package org.blr.ui.state;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blr.base.Progress;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.e4.core.di.annotations.Creatable;

/**
 * A value that a view needs, computed away from the UI thread. The reaction that asked for it runs again when it is
 * ready. Only one job runs at a time, so work that never ends takes one thread and no more.
 */
@Creatable
public final class Background<V> {
    private record Request(Object topic, Object version) {}

    private record Outcome<V>(Request request, Supplier<V> value) {}

    private final BackgroundJobs jobs;
    private final WritableValue<Optional<Outcome<V>>> outcome = Reactions.observable(Optional.empty());
    private Optional<Request> started = Optional.empty();
    private Optional<BackgroundJobs.Task> task = Optional.empty();

    @Inject
    public Background(BackgroundJobs jobs) {
        this.jobs = jobs;
    }

    /**
     * The newest value for this topic. What the work threw is thrown here.
     *
     * @param topic a value of another topic is never given
     * @param version the value of an earlier one stands in until the work has ended
     * @param name for the status line
     */
    public Optional<V> get(Object topic, Object version, String name, Function<Progress, V> work) {
        Optional<Request> wanted = Optional.of(new Request(topic, version));
        if (!wanted.equals(started) && isBusy()) {
            task.orElseThrow().cancel();
            started = Optional.empty();
        } else if (!wanted.equals(started)) {
            started = wanted;
            task = Optional.of(Reactions.untracked(() -> jobs.run(
                    name,
                    progress -> attempt(work, progress),
                    value -> outcome.setValue(Optional.of(new Outcome<>(wanted.get(), value))))));
        }
        boolean busy = isBusy();
        return outcome.getValue()
                .filter(last -> last.request().equals(wanted.get())
                        || busy && last.request().topic().equals(topic))
                .map(last -> last.value().get());
    }

    public boolean isBusy() {
        return task.filter(running -> !running.isOver()).isPresent();
    }

    /** The work is done now. If it fails, it does so again for whoever takes the result. */
    public static <T, V> Supplier<V> attempt(Function<T, V> work, T argument) {
        try {
            V value = work.apply(argument);
            return () -> value;
        } catch (RuntimeException | Error failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
