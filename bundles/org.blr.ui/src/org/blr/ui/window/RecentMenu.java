package org.blr.ui.window;

import java.nio.file.Path;
import java.util.List;
import org.blr.ui.actions.Actions;
import org.blr.ui.actions.Dialogs;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Fills File > Open Recent. */
public final class RecentMenu {
    @AboutToShow
    void fill(List<MMenuElement> items, EModelService models, Actions actions) {
        List<Path> recent = actions.studies().recent();
        for (Path study : recent) {
            items.add(item(
                    models,
                    study.toString(),
                    new CommandHandlers.Handler(() -> actions.studies().importPaths(List.of(study)), () -> true)));
        }
        if (recent.isEmpty()) {
            items.add(item(models, "None yet", new CommandHandlers.Handler(() -> {}, () -> false)));
        }
    }

    private static MDirectMenuItem item(EModelService models, String label, Object handler) {
        MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
        item.setLabel(Dialogs.literal(label));
        item.setObject(handler);
        return item;
    }
}
