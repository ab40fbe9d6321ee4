package org.blr.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.base.Problem;
import org.blr.report.text.ProblemDigest;
import org.blr.ui.state.Desk;
import org.blr.ui.widgets.TablePane;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;

/** Each warning and note, with its file and line. */
public final class ProblemsView extends View {
    private TablePane table;

    /** The tab counts the warnings, even before it has been opened. */
    public static void relabel(MPart part, Desk desk) {
        long warnings = problems(desk).stream().filter(Problem::isWarning).count();
        part.setLabel(warnings == 0 ? "Problems" : "Problems (" + warnings + ")");
    }

    private static List<Problem> problems(Desk desk) {
        Analysis analysis = desk.analysis.get();
        return Stream.of(
                        desk.extensions.get().problems(),
                        desk.catalogueProblems.get(),
                        analysis == null ? List.<Problem>of() : analysis.problems())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    @Override
    protected void create() {
        table = new TablePane(area, actions, null);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        follow(desk.analysis);
        follow(desk.catalogueProblems);
    }

    @Override
    protected void refresh() {
        table.show(ProblemDigest.table("problems", problems(desk)));
    }
}
