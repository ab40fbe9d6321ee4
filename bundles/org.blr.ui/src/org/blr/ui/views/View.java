package org.blr.ui.views;

import jakarta.annotation.PostConstruct;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.actions.Question;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Watched;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;

/** A part of the window that redraws when what it follows changes, but not while it is hidden. */
public abstract class View {
    protected Actions actions;
    protected Desk desk;
    protected Composite area;
    private boolean stale = true;

    @PostConstruct
    final void start(Composite parent, Actions shared) {
        actions = shared;
        desk = shared.desk();
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        create();
        Listener shown = event -> area.getDisplay().asyncExec(this::catchUp);
        area.getDisplay().addFilter(SWT.Show, shown);
        area.addDisposeListener(event -> area.getDisplay().removeFilter(SWT.Show, shown));
        area.getDisplay().asyncExec(() -> {
            if (!area.isDisposed()) {
                desk.theme.get().apply(area.getParent());
                catchUp();
            }
        });
    }

    protected abstract void create();

    protected abstract void refresh();

    /** What the command line would be asked for this view. */
    public Question question() {
        return Question.analysis();
    }

    protected final void follow(Watched<?> value) {
        value.watch(area, this::invalidate);
    }

    protected final void invalidate() {
        stale = true;
        catchUp();
    }

    private void catchUp() {
        if (stale && !area.isDisposed() && area.isVisible()) {
            stale = false;
            refresh();
        }
    }

    /** A line or two of text across the top of the view. */
    protected final Label caption() {
        Label label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).indent(8, 4).applyTo(label);
        return label;
    }

    protected final void setText(Label label, String text) {
        if (!label.getText().equals(Dialogs.literal(text))) {
            label.setText(Dialogs.literal(text));
            area.layout();
        }
    }

    @Focus
    public void focus() {
        if (!area.setFocus()) {
            area.forceFocus();
        }
    }
}
