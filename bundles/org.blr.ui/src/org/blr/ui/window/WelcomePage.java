package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.Fonts;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** What the window offers while nothing is loaded. */
public final class WelcomePage {

    @Inject
    private WorkbenchPreferences preferences;

    @Inject
    private Appearance appearance;

    @Inject
    private Perspectives perspectives;

    @Inject
    private ImportActions imports;

    @Inject
    private StudyActions studies;

    private Composite column;
    private Composite recent;

    @PostConstruct
    void create(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(area);
        column = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.CENTER)
                .hint(640, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 10).applyTo(column);
        text(Dialogs.TITLE, 2).setFont(Fonts.of(area, 12, SWT.BOLD));
        text(
                "How accurate is a VLBI solution, which station spoils it, and did a change help? Drop files or a folder on this window to find out.\n",
                2);
        offer("Open &files…", "Spool files, SINEX, getpar listings, tables or archives", imports::importFiles);
        offer("Open a f&older…", "Everything in it and under it, as one solution", imports::importFolder);
        offer("Open a &study…", "A saved .blr file, with its settings and edits", imports::openStudy);
        offer("Try the e&xample", "A simulation of CONT05 with one poor station", studies::example);
        offer("Try a &comparison", "Two simulated solutions of the same sessions", studies::exampleComparison);
        offer(
                "&Plan a network",
                "Pick stations on a map, and see what they would achieve",
                () -> perspectives.choose(Perspective.PLAN));
        recent = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 14)
                .hint(600, SWT.DEFAULT)
                .applyTo(recent);
        GridLayoutFactory.fillDefaults().applyTo(recent);
        Reactions.whileVisible(area, () -> {
            listRecent();
            area.layout(true, true);
        });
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

    private void listRecent() {
        Arrays.stream(recent.getChildren()).forEach(Control::dispose);
        List<Path> saved = preferences.recent();
        new Label(recent, SWT.NONE)
                .setText(saved.isEmpty() ? "Studies that you save will be listed here." : "Recent studies");
        for (Path study : saved) {
            Link link = new Link(recent, SWT.NONE);
            link.setText(Dialogs.link(study.getFileName().toString()) + "   "
                    + Dialogs.literal(study.getParent().toString().replace('<', '‹')));
            link.addListener(SWT.Selection, event -> studies.open(study));
        }
        appearance.theme().apply(recent);
    }

    /** Without a focus in the window, no shortcut would reach it. */
    @Focus
    void setFocus() {
        column.setFocus();
    }
}
