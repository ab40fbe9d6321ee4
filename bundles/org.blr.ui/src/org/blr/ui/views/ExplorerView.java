package org.blr.ui.views;

import java.util.Arrays;
import java.util.Locale;
import org.blr.model.study.Solution;
import org.blr.ui.actions.EditActions;
import org.blr.ui.charts.Theme;
import org.blr.ui.widgets.ContextMenus;
import org.blr.ui.widgets.Icons;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Text;

/** The study's solutions and what is in them. A click on any part of a solution brings it into view. */
public final class ExplorerView extends View {
    private final StudyTree content = new StudyTree();
    private TreeViewer tree;
    private boolean following;

    @Override
    protected void create() {
        Text filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.fillDefaults().grab(true, false).indent(2, 2).applyTo(filter);
        tree = new TreeViewer(area, SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(tree.getControl());
        tree.setUseHashlookup(true);
        tree.setContentProvider(content);
        tree.setLabelProvider(new Labels());
        filter.addModifyListener(event -> {
            content.setFilter(filter.getText());
            refresh();
            tree.expandToLevel(filter.getText().isBlank() ? 2 : 3);
        });
        tree.addSelectionChangedListener(event -> picked(event.getStructuredSelection()));
        ContextMenus.attach(tree.getControl(), this::fillMenu);
        follow(desk.open);
        follow(desk.theme);
        desk.selection.watch(area, this::followSelection);
    }

    private void picked(IStructuredSelection selection) {
        if (!following && selection.size() == 1) {
            following = true;
            desk.view(StudyTree.solution(selection.getFirstElement()));
            desk.selection.set(StudyTree.subject(selection.getFirstElement()));
            tree.update(desk.study().getSolutions().toArray(), null);
            following = false;
        }
    }

    /** A group that the user keeps shut stays shut. */
    private void followSelection() {
        if (!following && desk.hasData() && tree.getInput() == desk.study()) {
            following = true;
            tree.setSelection(
                    new StructuredSelection(content
                            .find(desk.solution(), desk.selection.get())
                            .filter(node -> tree.getExpandedState(content.getParent(node)))
                            .stream()
                            .toList()),
                    true);
            following = false;
        }
    }

    private void fillMenu(IMenuManager menu) {
        IStructuredSelection selection = tree.getStructuredSelection();
        if (selection.getFirstElement() instanceof Solution solution) {
            EditActions.add(menu, "Rename…", () -> actions.editing().rename(solution));
            if (desk.study().getSolutions().getFirst() != solution) {
                EditActions.add(
                        menu,
                        "Compare the others against this",
                        () -> actions.edits().makeReference(solution));
            }
            EditActions.add(menu, "Remove from the study", () -> actions.edits().removeSolution(solution));
        }
        actions.editing()
                .contribute(
                        menu,
                        Arrays.stream(selection.toArray())
                                .map(StudyTree::subject)
                                .toList());
    }

    @Override
    protected void refresh() {
        following = true;
        if (tree.getInput() == desk.study()) {
            tree.refresh();
        } else {
            tree.setInput(desk.study());
        }
        tree.expandToLevel(2);
        following = false;
    }

    private final class Labels extends ColumnLabelProvider {
        @Override
        public String getText(Object node) {
            return StudyTree.label(node) + (actions.edits().isExcluded(StudyTree.subject(node)) ? " (excluded)" : "");
        }

        @Override
        public Color getForeground(Object node) {
            return node instanceof StudyTree.More || actions.edits().isExcluded(StudyTree.subject(node))
                    ? desk.theme.get().colour(Theme.Role.MUTED)
                    : null;
        }

        @Override
        public Font getFont(Object node) {
            return node == desk.solution()
                    ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                    : null;
        }

        @Override
        public Image getImage(Object node) {
            return node instanceof StudyTree.Group group
                    ? Icons.get(group.kind().name().toLowerCase(Locale.ROOT))
                    : node instanceof Solution ? Icons.get("study") : null;
        }
    }
}
