package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Optional;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.StatusMessage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The last thing done, and the progress of whatever runs, with a way to cancel it. */
public final class StatusLine {
    private static final int TICK_MILLIS = 300;

    @Inject
    private StatusMessage status;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private CurrentStudy current;

    private final Runnable tick = this::tick;
    private CLabel text;

    private Link cancel;

    @PostConstruct
    void create(Composite parent) {

        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 0).applyTo(line);
        text = new CLabel(line, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(text);

        cancel = new Link(line, SWT.NONE);
        cancel.setText("<a>Cancel</a>");
        cancel.addListener(SWT.Selection, event -> jobs.cancelAll());
        GridDataFactory.swtDefaults().applyTo(cancel);
        Reactions.whileAlive(line, () -> say(status.get()));
        // Work that ends within a tick never shows, so the line does not flicker at each edit.
        Reactions.whileAlive(line, () -> {
            jobs.running();
            line.getDisplay().timerExec(TICK_MILLIS, tick);
        });
        tick();
    }

    private void say(String message) {
        text.setText(Dialogs.literal(message));
    }

    private void tick() {
        if (text.isDisposed()) {
            return;
        }
        Optional<BackgroundJobs.Task> task = jobs.running().stream().findFirst();
        cancel.setVisible(task.isPresent());
        say(task.map(running -> running.text() + "…")
                .orElse(current.isUpToDate() ? status.get() : "The results are out of date; F5 fits again."));
        if (task.isPresent()) {
            text.getDisplay().timerExec(TICK_MILLIS, tick);
        }
    }
}
