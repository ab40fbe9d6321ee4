package org.blr.ui.state;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** A value that views follow. It is used on the UI thread alone. */
public final class Watched<T> {
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private T value;

    public Watched(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T newValue) {
        value = newValue;
        watchers.forEach(Runnable::run);
    }

    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    /** For as long as the owner lives. */
    public void watch(Widget owner, Runnable watcher) {
        watch(watcher);
        owner.addListener(SWT.Dispose, event -> watchers.remove(watcher));
    }
}
