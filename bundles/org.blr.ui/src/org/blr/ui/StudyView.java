package org.blr.ui;

import jakarta.annotation.PostConstruct;
import java.util.Map;
import org.blr.ui.state.Absence;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.Reactions;
import org.blr.ui.widgets.Layouts;
import org.blr.ui.widgets.MessagePane;
import org.blr.ui.widgets.SelectionMenu;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A view that keeps itself up to date. {@link #refresh} runs again whenever something changes that it has read from the
 * {@link StudyService} or from any of Eclipse's observables, but not while the view is hidden.
 *
 * @since 1.1
 */
public abstract class StudyView {
    private IEclipseContext context;
    private Composite area;
    private MessagePane fault;
    private Object shownStudy;
    private final StackLayout stack = new StackLayout();

    /** Makes a view, which e4 then starts. */
    protected StudyView() {}

    @PostConstruct
    final void start(Composite parent, IEclipseContext partContext) {
        context = partContext;
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(stack);
        area = new Composite(holder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        fault = new MessagePane(holder);
        if (attempt(() -> create(area))) {
            Reactions.whileVisible(holder, this::catchUp);
            Reactions.whileAlive(holder, this::hideClosedStudy);
        }
    }

    private void catchUp() {
        shownStudy = context.get(CurrentStudy.class).identity();
        boolean waiting = stack.topControl == fault && Layouts.holdsFocus(area.getParent());
        if (attempt(this::refresh) && waiting) {
            Reactions.untracked(this::setFocus);
        }
    }

    /** A hidden view catches up only after it has been painted again. */
    private void hideClosedStudy() {
        Object open = context.get(CurrentStudy.class).identity();
        if (shownStudy != null && shownStudy != open && !area.getParent().isVisible()) {
            fault.show(ViewContent.message(""), Reactions.untracked(context.get(Appearance.class)::theme));
            stack.topControl = fault;
            area.getParent().layout();
        }
    }

    /** Returns whether it succeeded. The cause of a failure takes the widgets' place, until a refresh succeeds. */
    private boolean attempt(Runnable work) {
        Control front = area;
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            fault.show(Absence.after(e), context.get(Appearance.class).theme());
            front = fault;
        }
        if (stack.topControl != front) {
            stack.topControl = front;
            area.getParent().layout();
        }
        return front == area;
    }

    /**
     * Makes the view's widgets, once.
     *
     * @param parent has a grid layout of one column
     */
    protected abstract void create(Composite parent);

    /** Brings the widgets up to date, on the UI thread. */
    protected abstract void refresh();

    /** {@return the study, its findings and the selection} */
    protected final StudyService service() {
        return context.get(StudyService.class);
    }

    /**
     * Runs a command of the workbench, if it is enabled.
     *
     * @param commandId such as {@code org.blr.ui.importFolder}
     */
    protected final void run(String commandId) {
        context.get(EHandlerService.class)
                .executeHandler(context.get(ECommandService.class).createCommand(commandId, Map.of()));
    }

    /**
     * Gives a control the workbench's context menu for the selection, and the keys Enter and Delete.
     *
     * @param control one that publishes what is selected in it
     */
    protected final void offerEdits(Control control) {
        context.get(SelectionMenu.class).attach(control);
    }

    /**
     * Gives widgets that were made after {@link #create} the colours of the theme.
     *
     * @param control is coloured with all that is in it
     */
    protected final void applyTheme(Control control) {
        context.get(Appearance.class).theme().apply(control);
    }

    final IEclipseContext context() {
        return context;
    }

    /** Passes the keyboard's focus on to a widget, when the view is activated. */
    @Focus
    public void setFocus() {
        if (!stack.topControl.setFocus()) {
            stack.topControl.forceFocus();
        }
    }
}
