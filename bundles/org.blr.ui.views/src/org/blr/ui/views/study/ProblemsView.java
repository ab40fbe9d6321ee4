package org.blr.ui.views.study;

import java.util.List;
import java.util.function.Function;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.ui.StudyView;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.Flags;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What was lost or is in doubt, by cause and then by file. Enter or a double click opens the line. */
public final class ProblemsView extends StudyView {
    private static final int MOST_CHILDREN = 1000;
    private static final int LONGEST_MESSAGE = 120;

    private TreeViewer tree;
    private List<Problem> shown;

    @Override
    protected void create(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(holder);
        holder.setLayout(new TreeColumnLayout());
        tree = new TreeViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        tree.getTree().setHeaderVisible(true);
        tree.setDisplayIncrementally(MOST_CHILDREN);
        tree.setContentProvider(new Content());
        ColumnViewerToolTipSupport.enableFor(tree);
        column(
                "What happened",
                "Problems of one cause are folded together. Open a row to see each file and line.",
                new ColumnWeightData(70),
                ProblemsView::what);
        column(
                "Effect",
                "A warning means that data was lost or a result is in doubt. A note means that nothing was lost.",
                new ColumnPixelData(130),
                ProblemsView::effect);
        column(
                "Where",
                "The file and the line. Enter or a double click opens it there.",
                new ColumnWeightData(22),
                ProblemsView::where);
        tree.addSelectionChangedListener(event -> {
            if (tree.getControl().isFocusControl()) {
                service().select(List.of(event.getStructuredSelection().toArray()));
            }
        });
        tree.addDoubleClickListener(event -> {
            if (tree.getStructuredSelection().getFirstElement() instanceof ProblemGroup group) {
                tree.setExpandedState(group, !tree.getExpandedState(group));
            }
        });
        offerEdits(tree.getControl());
    }

    private void column(String title, String tip, ColumnLayoutData width, Function<Object, String> text) {
        TreeViewerColumn column = new TreeViewerColumn(tree, SWT.NONE);
        column.getColumn().setText(title);
        column.getColumn().setToolTipText(tip);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object node) {
                return text.apply(node);
            }

            @Override
            public String getToolTipText(Object node) {
                return node instanceof Problem problem ? Dialogs.tooltip(problem.toString()) : null;
            }
        });
        ((TreeColumnLayout) tree.getTree().getParent().getLayout()).setColumnData(column.getColumn(), width);
    }

    private static String what(Object node) {
        return switch (node) {
            case ProblemGroup group ->
                sentence(group.first().kind()) + " (" + group.problems().size() + " times)";
            case Problem problem ->
                sentence(
                        problem.message().length() > LONGEST_MESSAGE
                                        && problem.kind().length()
                                                < problem.message().length()
                                ? problem.kind() + " (Enter gives the rest)"
                                : problem.message());
            default -> node.toString();
        };
    }

    private static String sentence(String text) {
        return Flags.inWords(text.matches("[a-z][a-z]* .*") ? Text.capitalised(text) : text);
    }

    private static String effect(Object node) {
        return switch (node) {
            case ProblemGroup group -> effect(group.first());
            case Problem problem -> problem.isWarning() ? "Lost or in doubt" : "A note";
            default -> "";
        };
    }

    private static String where(Object node) {
        return switch (node) {
            case ProblemGroup group -> group.files() > 1 ? group.files() + " files" : name(group.first());
            case Problem problem -> name(problem) + (problem.line() > 0 ? ", line " + problem.line() : "");
            default -> "";
        };
    }

    private static String name(Problem problem) {
        return problem.file().replaceFirst(".*[/\\\\]", "");
    }

    @Override
    protected void refresh() {
        List<Problem> problems = service().problems();
        if (!problems.equals(shown)) {
            shown = problems;
            Object[] open = tree.getExpandedElements();
            tree.setInput(
                    problems.isEmpty()
                            ? List.of("Nothing was lost, and nothing is in doubt.")
                            : ProblemGroup.nodes(problems));
            tree.setExpandedElements(open);
        }
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return node instanceof ProblemGroup group ? group.children().toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object node) {
            return null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return node instanceof ProblemGroup;
        }
    }
}
