package org.blr.ui.window;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.report.Section;
import org.blr.ui.widgets.Icons;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The views that fragments contribute as part descriptors. A descriptor's category names the stack that it opens in,
 * and its tags name its perspectives and its place among the tabs. One that is tagged "closed" waits until it is asked for.
 */
public final class ViewCatalog {
    private static final String ORDER = "order:";
    private static final String CLOSED = "closed";
    private static final int LAST = 1000;

    private final MApplication application;
    private final EModelService models;

    ViewCatalog(MApplication application, EModelService models) {
        this.application = application;
        this.models = models;
    }

    /** By which a part descriptor names the section that it shows. */
    public static String tag(Section section) {
        return "section:" + section.id();
    }

    /** In the order of their tabs. */
    public List<MPartDescriptor> views() {
        return application.getDescriptors().stream()
                .sorted(Comparator.comparingInt(ViewCatalog::order))
                .toList();
    }

    private static int order(MPartDescriptor view) {
        return view.getTags().stream()
                .filter(tag -> tag.matches(ORDER + "\\d{1,6}"))
                .map(tag -> Integer.valueOf(tag.substring(ORDER.length())))
                .findFirst()
                .orElse(LAST);
    }

    Optional<MPartDescriptor> find(String id) {
        return application.getDescriptors().stream()
                .filter(view -> Objects.equals(id, view.getElementId()))
                .findFirst();
    }

    /** Never empty: a view that names none belongs to Analyse. */
    static List<Perspective> homes(MPartDescriptor view) {
        List<Perspective> named = Arrays.stream(Perspective.values())
                .filter(one -> view.getTags().contains(one.tag()))
                .toList();
        return named.isEmpty() ? List.of(Perspective.ANALYSE) : named;
    }

    List<MPart> parts(MPerspective perspective) {
        return models.findElements(perspective, null, MPart.class);
    }

    MPart create(MPartDescriptor view) {
        MPart part = models.createPart(view);
        part.setCloseable(true);
        part.setIconURI(Objects.requireNonNullElse(view.getIconURI(), Icons.uri("plugin")));
        return part;
    }

    /** Gives the perspective each of its views that it lacks, and takes out those that are no longer installed. */
    void complete(MPerspective perspective) {
        parts(perspective).stream()
                .filter(part -> find(part.getElementId()).isEmpty())
                .forEach(ViewCatalog::remove);
        Set<String> present =
                parts(perspective).stream().map(MPart::getElementId).collect(Collectors.toSet());
        for (MPartDescriptor view : views()) {
            boolean belongs = homes(view).stream().anyMatch(home -> home.id().equals(perspective.getElementId()));
            if (belongs && !present.contains(view.getElementId())) {
                MPartStack stack = stackFor(view, perspective);
                MPart part = create(view);
                part.setToBeRendered(!view.getTags().contains(CLOSED));
                stack.getChildren().add(part);
                stack.setToBeRendered(stack.isToBeRendered() || part.isToBeRendered());
            }
        }
        if (Arrays.stream(Perspective.values())
                .anyMatch(one -> one.isPage() && one.id().equals(perspective.getElementId()))) {
            parts(perspective).stream()
                    .filter(part -> part.getElementId().startsWith(Views.PREFIX))
                    .forEach(ViewCatalog::pin);
        }
    }

    /** Half a page is of no use. An earlier release may have kept it closed. */
    private static void pin(MPart part) {
        part.setCloseable(false);
        for (MUIElement element = part;
                !(element instanceof MPerspective) && element != null;
                element = element.getParent()) {
            element.setToBeRendered(true);
        }
    }

    private MPartStack stackFor(MPartDescriptor view, MPerspective perspective) {
        List<MPartStack> stacks = models.findElements(perspective, null, MPartStack.class);
        String category = Objects.requireNonNullElse(view.getCategory(), "charts");
        return stacks.stream()
                .filter(stack -> stack.getTags().contains(category))
                .findFirst()
                .or(() -> stacks.stream().findFirst())
                .orElseGet(() -> {
                    MPartStack stack = models.createModelElement(MPartStack.class);
                    perspective.getChildren().add(stack);
                    return stack;
                });
    }

    static void remove(MUIElement element) {
        element.setToBeRendered(false);
        if (element.getParent() != null && element.getParent().getSelectedElement() == element) {
            element.getParent().setSelectedElement(null);
        }
        EcoreUtil.remove((EObject) element);
    }

    void dropViewsOf(String bundle) {
        application
                .getDescriptors()
                .removeIf(
                        view -> String.valueOf(view.getContributionURI()).startsWith("bundleclass://" + bundle + "/"));
    }
}
