package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** The chart or table that has the focus, for the commands that act on it. */
public final class ActivePages {
    @Inject
    private MTrimmedWindow window;

    public Optional<PagesPane> get() {
        return Optional.ofNullable(window.getContext())
                .map(context -> context.get(EPartService.class).getActivePart())
                .map(MPart::getContext)
                .map(context -> context.getLocal(PagesPane.class));
    }

    public Optional<TablePane> table() {
        return get().map(PagesPane::front).filter(TablePane.class::isInstance).map(TablePane.class::cast);
    }

    /** What the command line would be asked for the same answer. */
    public List<String> request() {
        return get().map(PagesPane::command).orElse(List.of("analyze"));
    }
}
