package org.blr.ui.window;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * The perspectives as XMI, for the preferences. e4 would keep the whole application model, and with it the menus,
 * keys and classes of a product or plug-in that has since been replaced. Here only the arrangement is kept.
 */
final class LayoutText {
    private static final List<String> PASSING_TAGS = List.of(
            IPresentationEngine.MAXIMIZED,
            IPresentationEngine.MINIMIZED,
            IPresentationEngine.MINIMIZED_BY_ZOOM,
            IPresentationEngine.ACTIVE);

    private LayoutText() {}

    static String write(List<MPerspective> perspectives, EModelService models) throws IOException {
        XMLResource resource = new XMIResourceImpl();
        for (MPerspective perspective : perspectives) {
            MUIElement copy = models.cloneElement(perspective, null);
            for (MUIElement element : models.findElements(copy, null, MUIElement.class)) {
                element.getTags().removeAll(PASSING_TAGS);
                element.setVisible(true);
                if (element instanceof MPart part) {
                    part.setToolbar(null);
                    part.getMenus().clear();
                    part.getHandlers().clear();
                    part.getBindingContexts().clear();
                }
            }
            resource.getContents().add((EObject) copy);
        }
        StringWriter text = new StringWriter();
        resource.save(text, Map.of(XMLResource.OPTION_FORMATTED, false));
        return text.toString();
    }

    /** Each view is made afresh from its descriptor. A layout of an earlier release lacks some perspectives. */
    static List<MPerspective> read(String text, ViewCatalog catalog) throws IOException {
        XMLResource resource = new XMIResourceImpl();
        resource.load(new org.xml.sax.InputSource(new StringReader(text)), Map.of());
        List<MPerspective> perspectives = resource.getContents().stream()
                .filter(MPerspective.class::isInstance)
                .map(MPerspective.class::cast)
                .toList();
        resource.getContents().clear();

        perspectives.stream()
                .flatMap(perspective -> catalog.parts(perspective).stream())
                .forEach(saved ->
                        catalog.find(saved.getElementId()).ifPresent(view -> replace(saved, catalog.create(view))));
        return perspectives;
    }

    private static void replace(MPart saved, MPart fresh) {
        MElementContainer<MUIElement> parent = saved.getParent();
        boolean inFront = parent.getSelectedElement() == saved;
        fresh.setToBeRendered(saved.isToBeRendered());
        fresh.setContainerData(saved.getContainerData());
        fresh.getPersistedState().putAll(saved.getPersistedState());
        parent.getChildren().set(parent.getChildren().indexOf(saved), fresh);
        if (inFront) {
            parent.setSelectedElement(fresh.isToBeRendered() ? fresh : null);
        }
    }
}
