package org.blr.ui.window;

import java.util.List;
import java.util.Optional;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.support.Names;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.sections.MethodNotes;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;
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

    /** By which a part descriptor names the section that it shows. */
    public static String tag(Section section) {
        return "section:" + section.id();
    }

    void update(List<Section> sections) {
        List<MPartDescriptor> views = application.getDescriptors();
        views.removeIf(view -> String.valueOf(view.getElementId()).startsWith(PREFIX));
        sections.stream()
                .filter(section ->
                        views.stream().noneMatch(view -> view.getTags().contains(tag(section))))
                .toList()
                .forEach(section -> views.add(describe(section)));
    }

    private MPartDescriptor describe(Section section) {
        MPartDescriptor view = models.createModelElement(MPartDescriptor.class);
        view.setElementId(PREFIX + section.id());
        view.setLabel(Names.printable(section.title()));
        view.setCategory("charts");
        view.setContributionURI("bundleclass://org.blr.ui/" + SectionView.class.getName());
        view.getTags().add(tag(section));
        return view;
    }

    /** What every view of results says when settings and exclusions have left it nothing. */
    public static Optional<ViewContent> ifNothingIsLeft(Findings findings) {
        Repeatabilities table = SolutionFindings.behind(findings).table();
        return Optional.of(table)
                .filter(left -> left.rows().isEmpty())
                .map(left -> ViewContent.message(
                        "No length is left under these settings and exclusions. " + MethodNotes.tally(left)));
    }
}
