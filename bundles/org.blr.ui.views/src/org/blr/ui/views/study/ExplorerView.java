package org.blr.ui.views.study;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.ui.StudyView;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.widgets.Icons;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The study's solutions and catalogues. A click on any part of a solution brings that solution into view. */
public final class ExplorerView extends StudyView {
    private final StudyTree content = new StudyTree();
    private TreeViewer tree;
    private Set<Subject> excluded = Set.of();
    private List<Object> parts = List.of();
    private boolean following;

    @Override
    protected void create(Composite parent) {
        Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Part of a name");
        GridDataFactory.fillDefaults().grab(true, false).indent(2, 2).applyTo(filter);
        tree = new TreeViewer(parent, SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(tree.getControl());
        tree.setUseHashlookup(true);
        tree.setContentProvider(content);
        tree.setLabelProvider(new Labels());
        ColumnViewerToolTipSupport.enableFor(tree);
        filter.addModifyListener(event -> {
            content.setFilter(filter.getText());
            quietly(() -> {
                tree.refresh();
                tree.expandToLevel(filter.getText().isBlank() ? 2 : 3);
            });
        });
        tree.addSelectionChangedListener(event -> picked(event.getStructuredSelection()));
        offerEdits(tree.getControl());
    }

    private void picked(IStructuredSelection nodes) {
        if (!following && !nodes.isEmpty()) {
            StudyTree.solution(nodes.getFirstElement()).ifPresent(service()::show);
            service().select(Arrays.stream(nodes.toArray()).map(StudyTree::item).toList());
        }
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    protected void refresh() {
        Study study = service().study();
        boolean otherExclusions = !excluded.equals(service().excluded());
        excluded = service().excluded();
        List<Object> before = parts;
        parts = List.of(
                service().solution(),
                List.copyOf(study.getSolutions()),
                study.getSolutions().stream().map(Solution::getName).toList(),
                List.copyOf(study.getCatalogues()));
        Set<Object> selected = new HashSet<>(service().selection(Object.class));
        quietly(() -> {
            if (tree.getInput() != study) {
                tree.setInput(study);
            } else if (otherExclusions || !parts.equals(before)) {
                tree.refresh();
            }
            if (!parts.equals(before)) {
                tree.expandToLevel(2);
            }
            follow(selected);
        });
    }

    /** A group that the user keeps shut stays shut. */
    private void follow(Set<Object> selected) {
        if (!tree.getControl().isFocusControl()) {
            tree.setSelection(
                    new StructuredSelection(service()
                            .solution()
                            .map(solution -> content.find(solution, selected, tree::getExpandedState))
                            .orElse(List.of())),
                    true);
        }
    }

    @Focus
    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    private final class Labels extends ColumnLabelProvider {

        @Override
        public String getText(Object node) {
            return StudyTree.label(node) + (excluded.contains(StudyTree.item(node)) ? " (excluded)" : "");
        }

        @Override
        public String getToolTipText(Object node) {
            return Optional.ofNullable(tip(node)).map(Dialogs::tooltip).orElse(null);
        }

        private static String tip(Object node) {
            return switch (node) {
                case SourceFile catalogue -> catalogue.getPath() + "\nDelete removes it from the study.";
                case Solution solution ->
                    Stream.concat(
                                    Stream.of(Studies.title(solution)),
                                    solution.getInputs().stream().limit(5))
                            .collect(Collectors.joining("\n"));
                case StudyTree.Group group
                when group.owner() instanceof Solution ->
                    "All that were read. The strip says how many are used, and why.";
                default -> null;
            };
        }

        @Override
        public Font getFont(Object node) {
            return service().solution().equals(Optional.of(node))
                    ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                    : null;
        }

        @Override
        public Image getImage(Object node) {
            return node instanceof StudyTree.Group group
                    ? Icons.get(group.kind().icon)
                    : node instanceof Solution ? Icons.get("study") : null;
        }
    }
}
