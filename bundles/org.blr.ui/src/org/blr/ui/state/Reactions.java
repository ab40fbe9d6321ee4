package org.blr.ui.state;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.core.databinding.observable.ObservableTracker;
import org.eclipse.core.databinding.observable.Realm;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.databinding.swt.DisplayRealm;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/** Runs code again whenever an observable that it has read changes. Several changes in a row give one run. */
public final class Reactions {
    private Reactions() {}

    public static <T> WritableValue<T> observable(T initial) {
        return new WritableValue<>(realm(), initial, null);
    }

    private static Realm realm() {
        return DisplayRealm.getRealm(Display.getDefault());
    }

    /** Runs at once, and then for as long as the owner lives. */
    public static ISideEffect whileAlive(Widget owner, Runnable work) {
        ISideEffect effect = ISideEffect.createPaused(realm(), work);
        owner.addListener(SWT.Dispose, event -> effect.dispose());
        effect.resumeAndRunIfDirty();
        return effect;
    }

    /** A control that is hidden costs nothing, and catches up when it shows. */
    public static void whileVisible(Control owner, Runnable work) {
        WritableValue<Boolean> asleep = observable(true);
        whileAlive(owner, () -> {
            if (asleep.getValue()) {
                return;
            }
            if (owner.isVisible()) {
                work.run();
            } else {
                asleep.setValue(true);
            }
        });
        Display display = owner.getDisplay();
        AtomicBoolean pending = new AtomicBoolean(true);
        Runnable wake = () -> {
            pending.set(false);
            if (!owner.isDisposed() && owner.isVisible()) {
                asleep.setValue(false);
            }
        };
        Listener perhapsShown = event -> {
            if (untracked(asleep::getValue) && !pending.getAndSet(true)) {
                display.asyncExec(wake);
            }
        };
        // A control is not told when one of its ancestors is shown, or gets another parent.
        for (int type : new int[] {SWT.Show, SWT.FocusIn}) {
            display.addFilter(type, perhapsShown);
            owner.addListener(SWT.Dispose, event -> display.removeFilter(type, perhapsShown));
        }
        owner.addListener(SWT.Paint, perhapsShown);
        display.asyncExec(wake);
    }

    /** Reads observables without coming to depend on them. */
    public static <T> T untracked(Supplier<T> read) {
        ObservableTracker.setIgnore(true);
        try {
            return read.get();
        } finally {
            ObservableTracker.setIgnore(false);
        }
    }

    public static void untracked(Runnable work) {
        untracked(() -> {
            work.run();
            return true;
        });
    }

    /** Its readers are told only when its value differs. */
    public static <T> IObservableValue<T> derived(Supplier<T> compute) {
        WritableValue<T> value = observable(compute.get());
        ISideEffect.createPaused(realm(), () -> value.setValue(compute.get())).resumeAndRunIfDirty();
        return value;
    }
}
