package org.blr.ui.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.handlers.ViewHandlers;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Lists the installed views in the View menu, those of each stack together. */
public final class ViewMenu {
    @AboutToShow
    void fill(List<MMenuElement> items, EModelService models, MApplication application, ViewCatalog catalog) {
        Map<String, List<MPartDescriptor>> byStack = catalog.views().stream()
                .collect(Collectors.groupingBy(
                        view -> String.valueOf(view.getCategory()), LinkedHashMap::new, Collectors.toList()));
        for (List<MPartDescriptor> views : byStack.values()) {
            for (MPartDescriptor view : views) {
                MParameter which = models.createModelElement(MParameter.class);
                which.setName(ViewHandlers.VIEW);
                which.setValue(view.getElementId());
                MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
                item.setLabel(Dialogs.literal(String.valueOf(view.getLabel())));
                item.setCommand(application.getCommand("org.blr.ui.showView"));
                item.getParameters().add(which);
                items.add(item);
            }
            items.add(models.createModelElement(MMenuSeparator.class));
        }
    }
}
