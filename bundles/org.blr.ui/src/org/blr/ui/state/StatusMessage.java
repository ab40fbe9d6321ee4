package org.blr.ui.state;

import org.eclipse.core.databinding.observable.value.WritableValue;

/** The last thing done, for the status line. */
public final class StatusMessage {
    private final WritableValue<String> text = Reactions.observable("");

    public String get() {
        return text.getValue();
    }

    public void set(String message) {
        text.setValue(message);
    }
}
