package org.blr.ui.window;

import java.util.List;
import org.blr.base.support.Names;
import org.blr.report.Section;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Gives a view to each section that has none, so that a section needs no code for the workbench. */
public final class SectionViews {
    private static final String PREFIX = "org.blr.ui.section.";

    private final MApplication application;
    private final EModelService models;

    SectionViews(MApplication application, EModelService models) {
        this.application = application;
        this.models = models;
    }

    void update(List<Section> sections) {
        List<MPartDescriptor> views = application.getDescriptors();
        views.removeIf(view -> String.valueOf(view.getElementId()).startsWith(PREFIX));
        sections.stream()
                .filter(section ->
                        views.stream().noneMatch(view -> view.getTags().contains(ViewCatalog.tag(section))))
                .toList()
                .forEach(section -> views.add(describe(section)));
    }

    private MPartDescriptor describe(Section section) {
        MPartDescriptor view = models.createModelElement(MPartDescriptor.class);
        view.setElementId(PREFIX + section.id());
        view.setLabel(Names.printable(section.title()));
        view.setCategory("charts");
        view.setContributionURI("bundleclass://org.blr.ui/org.blr.ui.SectionView");
        view.getTags().add(ViewCatalog.tag(section));
        return view;
    }
}
