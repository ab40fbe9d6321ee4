package org.blr.ui;

import java.util.List;
import org.blr.ui.widgets.PagesPane;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;

/**
 * A view of charts and tables, with no widget code of its own. It gets sorting, filtering, zoom, layers, export, the
 * shared selection and the edits that go with it.
 *
 * @since 1.1
 */
public abstract class ResultView extends StudyView {
    private PagesPane pages;

    /** Makes a view, which e4 then starts. */
    protected ResultView() {}

    /** {@return what to show} It is asked again whenever something that it has read changes. */
    protected abstract ViewContent content();

    /** {@return the words after {@code blr} that ask the command line for what this view shows, without any input} */
    protected List<String> command() {
        return List.of("analyze");
    }

    /** A view may put widgets of its own above the pages, by making them before it calls this. */
    @Override
    protected void create(Composite parent) {
        pages = new PagesPane(
                parent, context(), this::command, context().get(MPart.class).getPersistedState());
        context().set(PagesPane.class, pages);
    }

    @Override
    protected final void refresh() {
        pages.show(this::content);
    }

    @Focus
    @Override
    public void setFocus() {
        if (pages == null || !pages.setFocus()) {
            super.setFocus();
        }
    }
}
