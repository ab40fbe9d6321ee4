package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.state.Background;
import org.blr.ui.state.Desk;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** The last thing done, and the progress of whatever runs, with a way to cancel it. */
public final class StatusLine {
    private static final int TICK_MILLIS = 150;
    private static final int STEPS = 100;

    private final Runnable tick = this::tick;
    private Desk desk;
    private Label text;
    private ProgressBar bar;
    private Link cancel;
    private int ticks;

    @PostConstruct
    void create(Composite parent, Actions actions) {
        desk = actions.desk();
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(line);
        text = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
        bar = new ProgressBar(line, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        cancel = new Link(line, SWT.NONE);
        cancel.setText("<a>Cancel</a>");
        cancel.addListener(SWT.Selection, event -> desk.background.cancelAll());
        desk.status.watch(line, () -> text.setText(Dialogs.literal(desk.status.get())));
        // Work that ends within a tick never shows, so the line does not flicker at each edit.
        desk.background.running.watch(line, () -> line.getDisplay().timerExec(TICK_MILLIS, tick));
        tick();
    }

    private void tick() {
        if (text.isDisposed()) {
            return;
        }
        Optional<Background.Task> task = desk.background.running.get().stream().findFirst();
        Stream.of(bar, cancel).forEach(control -> control.setVisible(task.isPresent()));
        text.setText(Dialogs.literal(task.map(running -> running.text() + "…")
                .orElse(desk.isCurrent() ? desk.status.get() : "The results are out of date; F5 fits again.")));
        task.ifPresent(running -> {
            bar.setSelection(Double.isNaN(running.share()) ? 5 * ticks++ % STEPS : (int) (STEPS * running.share()));
            text.getDisplay().timerExec(TICK_MILLIS, tick);
        });
    }
}
