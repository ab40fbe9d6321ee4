package org.blr.ui.views;

import jakarta.inject.Inject;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.eclipse.swt.widgets.Composite;

/** Each station's offset in one session, with its observations and delay WRMS. */
public final class SessionStationsView extends ResultView {
    @Inject
    private Stepper stepper;

    @Override
    protected void create(Composite parent) {
        stepper.create(parent);
        super.create(parent);
    }

    @Override
    protected ViewContent content() {
        return ViewContent.message("Fitting…");
    }
}
