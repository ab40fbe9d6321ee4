package org.blr.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.base.support.Text;
import org.blr.sections.Answer;
import org.blr.sections.MethodNotes;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.state.Results;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Label;

/** The answer in words, above everything else. */
public final class AnswerView extends View {
    private Label headline;
    private Label details;

    @Override
    protected void create() {
        headline = caption();
        Font large = FontDescriptor.createFrom(area.getFont())
                .increaseHeight(1)
                .setStyle(SWT.BOLD)
                .createFont(area.getDisplay());
        area.addDisposeListener(event -> large.dispose());
        headline.setFont(large);
        details = caption();
        follow(desk.analysis);
    }

    @Override
    protected void refresh() {
        Analysis analysis = desk.analysis.get();
        Results results = desk.results.get();
        List<String> sentences = new ArrayList<>();
        if (analysis != null) {
            sentences.add(analysis.title() + ": " + MethodNotes.extent(analysis.table()) + ". ");
        }
        if (results != null && results.findings().table().solution() == desk.solution()) {
            Stream.of(
                            results.findings().worstStation().map(name -> "Worst station: " + name + "."),
                            results.findings().worstSession().map(name -> "Worst session: " + name + "."),
                            Optional.of(results.findings().suggestedBreaks().size())
                                    .filter(count -> count > 0)
                                    .map(count ->
                                            "See Edits and Breaks for " + Text.count(count, "suggested break") + "."))
                    .flatMap(Optional::stream)
                    .forEach(sentence -> sentences.add(sentence + " "));
            details.setToolTipText(Dialogs.literal(
                    String.join("\n", Answer.of(results.findings().analysis())) + "\n"
                            + MethodNotes.tally(results.findings().table())));
        }
        setText(headline, analysis == null ? "Fitting…" : Answer.headline(analysis));
        setText(details, String.join("", sentences));
    }
}
