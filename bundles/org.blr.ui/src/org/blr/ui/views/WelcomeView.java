package org.blr.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.blr.ui.actions.Dialogs;
import org.blr.ui.actions.StudyActions;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** What the window offers while nothing is loaded. */
public final class WelcomeView extends View {
    private Composite column;
    private Composite recent;

    @Override
    protected void create() {
        column = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.CENTER)
                .hint(620, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 10).applyTo(column);
        Font large = FontDescriptor.createFrom(area.getFont())
                .increaseHeight(12)
                .setStyle(SWT.BOLD)
                .createFont(area.getDisplay());
        area.addDisposeListener(event -> large.dispose());
        text(Dialogs.TITLE, 2).setFont(large);
        text(
                "How accurate is a VLBI solution, which station spoils it, and did a change help? Drop files or a folder on this window to find out.\n",
                2);
        StudyActions studies = actions.studies();
        offer("Open &files…", "Spool files, SINEX, getpar listings, tables or archives", studies::importFiles);
        offer("Open a f&older…", "Everything in it and under it, as one solution", studies::importFolder);
        offer("Try the e&xample", "A simulation of CONT05 with one poor station", studies::example);
        offer("Try a &comparison", "Two simulated solutions of the same sessions", studies::exampleComparison);
        offer("Open a &study…", "A saved .blr file, with its settings and edits", studies::openStudy);
        recent = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 14)
                .hint(600, SWT.DEFAULT)
                .applyTo(recent);
        GridLayoutFactory.fillDefaults().applyTo(recent);
        follow(desk.open);
    }

    private Label text(String text, int span) {
        Label label = new Label(column, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(label);
        return label;
    }

    private void offer(String label, String explanation, Runnable action) {
        Button button = new Button(column, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().applyTo(button);
        text(explanation, 1);
    }

    @Override
    protected void refresh() {
        Arrays.stream(recent.getChildren()).forEach(Control::dispose);
        List<Path> studies = actions.studies().recent();
        new Label(recent, SWT.NONE)
                .setText(studies.isEmpty() ? "Studies that you save will be listed here." : "Recent studies");
        for (Path study : studies) {
            Link link = new Link(recent, SWT.NONE);
            link.setText("<a>" + Dialogs.literal(study.getFileName().toString().replace('<', '‹')) + "</a>   "
                    + Dialogs.literal(study.getParent().toString().replace('<', '‹')));
            link.addListener(SWT.Selection, event -> actions.studies().importPaths(List.of(study)));
        }
        desk.theme.get().apply(recent);
        area.layout(true, true);
    }
}
