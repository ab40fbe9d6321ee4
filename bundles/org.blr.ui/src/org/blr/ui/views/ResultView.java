package org.blr.ui.views;

import org.blr.sections.MethodNotes;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages;
import org.eclipse.e4.ui.di.Focus;

/** A view of charts and tables, which says why when it has none to show. */
public abstract class ResultView extends View {
    protected Pages pages;

    public final Pages pages() {
        return pages;
    }

    @Override
    protected void create() {
        pages = new Pages(area, actions, this::question);
        follow(source());
    }

    /** The first curve, or the slower results. */
    protected abstract Watched<?> source();

    protected abstract void show();

    @Override
    protected final void refresh() {
        if (source().get() == null) {
            pages.say("Fitting…");
        } else if (desk.analysis.get() != null
                && desk.analysis.get().table().rows().isEmpty()) {
            pages.say("No length is left under these settings and exclusions. "
                    + MethodNotes.tally(desk.analysis.get().table()));
        } else {
            show();
        }
    }

    @Focus
    @Override
    public void focus() {
        pages.setFocus();
    }
}
