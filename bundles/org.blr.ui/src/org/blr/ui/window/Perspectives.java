package org.blr.ui.window;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** Which perspective and which views show, and how they are kept, restored and reset. */
public final class Perspectives {
    private final MTrimmedWindow window;
    private final EModelService models;
    private final ViewCatalog catalog;
    private final WorkbenchPreferences preferences;
    private final MPerspectiveStack stack;
    private final List<MPerspective> defaults;
    private final WritableValue<Perspective> chosen = Reactions.observable(Perspective.ANALYSE);
    private final BooleanSupplier hasData;
    private final Map<String, Boolean> openOnNeed = new HashMap<>();

    Perspectives(
            MTrimmedWindow window,
            EModelService models,
            ViewCatalog catalog,
            WorkbenchPreferences preferences,
            BooleanSupplier hasData) {
        this.window = window;
        this.models = models;
        this.catalog = catalog;
        this.preferences = preferences;
        this.hasData = hasData;
        stack = (MPerspectiveStack) window.getChildren().getFirst();
        defaults = copies(working());
    }

    private List<MPerspective> copies(List<MPerspective> perspectives) {
        return perspectives.stream()
                .map(one -> (MPerspective) models.cloneElement(one, null))
                .toList();
    }

    private List<MPerspective> working() {
        return Perspective.WORKING.stream().map(this::element).toList();
    }

    private MPerspective element(Perspective perspective) {
        return stack.getChildren().stream()
                .filter(child -> child.getElementId().equals(perspective.id()))
                .findFirst()
                .orElseThrow();
    }

    private EPartService parts() {
        return window.getContext().get(EPartService.class);
    }

    /** Takes the layout that was kept, if there is one. */
    public void restore() throws IOException {
        Optional<String> kept = preferences.get(Key.LAYOUT);
        Perspective.WORKING.stream()
                .filter(one -> preferences.get(Key.PERSPECTIVE).equals(Optional.of(one.name())))
                .forEach(chosen::setValue);
        try {
            if (kept.isPresent()) {
                List<MPerspective> read = LayoutText.read(kept.get(), catalog);
                replace(copies(defaults).stream()
                        .map(first -> read.stream()
                                .filter(one -> first.getElementId().equals(one.getElementId()))
                                .findFirst()
                                .orElse(first))
                        .toList());
            }
        } finally {
            updateViews();
        }
    }

    public void keep() throws IOException {
        preferences.put(Key.LAYOUT, LayoutText.write(working(), models));
        preferences.put(Key.PERSPECTIVE, chosen());
    }

    public void reset() {
        replace(copies(defaults));
        Map.copyOf(openOnNeed).forEach(this::setOpen);
    }

    /** For a view of Analyse that has its tab only while it has something to show. The user can still open or close it. */
    void setOpen(String view, boolean open) {
        openOnNeed.put(view, open);
        for (MPart part : models.findElements(element(Perspective.ANALYSE), view, MPart.class)) {
            MElementContainer<MUIElement> tabs = part.getParent();
            part.setToBeRendered(open);
            tabs.setToBeRendered(tabs.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
        }
    }

    private void replace(List<MPerspective> fresh) {
        boolean open = window.getWidget() != null;
        if (open) {
            parts().switchPerspective(element(Perspective.WELCOME));
        }
        window.getTrimBars().stream()
                .flatMap(bar -> bar.getChildren().stream())
                .filter(child -> child.getTags().contains("TrimStack"))
                .toList()
                .forEach(ViewCatalog::remove);
        for (MPerspective old : working()) {
            old.getWindows().forEach(detached -> detached.setToBeRendered(false));
            ViewCatalog.remove(old);
        }
        fresh.forEach(catalog::complete);
        stack.getChildren().addAll(fresh);
        if (open) {
            update();
        }
    }

    /** For when views have been installed or removed. */
    void updateViews() {
        working().forEach(catalog::complete);
    }

    public Perspective chosen() {
        return chosen.getValue();
    }

    /** The chosen one, unless it has nothing to show. */
    public Perspective shown() {
        return hasData.getAsBoolean() || chosen() == Perspective.PLAN ? chosen() : Perspective.WELCOME;
    }

    public void choose(Perspective perspective) {
        chosen.setValue(perspective);
        update();
    }

    void update() {
        MPerspective wanted = element(shown());
        if (stack.getSelectedElement() != wanted) {
            boolean firstTime = wanted.getWidget() == null;
            Reactions.untracked(() -> switchTo(wanted, firstTime));
        }
    }

    private void switchTo(MPerspective wanted, boolean firstTime) {
        parts().switchPerspective(wanted);
        if (firstTime) {
            models
                    .findElements(
                            wanted,
                            null,
                            MPartStack.class,
                            List.of(wanted == element(Perspective.STATION) ? "tables" : "charts"))
                    .stream()
                    .map(MPartStack::getSelectedElement)
                    .filter(MPart.class::isInstance)
                    .forEach(front -> parts().activate((MPart) front));
        }
    }

    /** Opens the view if it was closed, in another perspective if it is not one of this. Empty if there is no such view. */
    public Optional<MPart> show(String id, EPartService.PartState state) {
        return catalog.find(id)
                .flatMap(view -> {
                    List<Perspective> homes = ViewCatalog.homes(view);
                    choose(homes.contains(chosen()) ? chosen() : homes.getFirst());
                    return catalog.parts(element(shown())).stream()
                            .filter(part -> id.equals(part.getElementId()))
                            .findFirst();
                })
                .map(part -> {
                    part.setToBeRendered(true);
                    models.bringToTop(part);
                    return parts().showPart(part, state);
                });
    }

    /** Before a plug-in is removed. */
    public void dropViewsOf(String bundle) {
        catalog.dropViewsOf(bundle);
        updateViews();
    }
}
