package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.blr.ui.actions.Browsing;
import org.blr.ui.dialogs.Keys;
import org.blr.ui.state.Reactions;
import org.blr.ui.widgets.Layouts;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The line that names the station or session of a page, and finds another by a part of its name. */
@Creatable
final class Stepper {
    /** A native list of thousands would hold up the window. */
    private static final int MOST_OFFERED = 60;

    @Inject
    private Browsing browsing;

    private Text field;
    private org.eclipse.swt.widgets.List list;
    private List<Browsing.Match> matches = List.of();
    private String shown = "";

    void create(Composite parent, String hint) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(line);
        button(line, "‹", "The previous one (Alt+Left)", -1);
        field = new Text(line, SWT.SEARCH | SWT.ICON_SEARCH);
        field.setMessage(hint);
        field.setToolTipText(Keys.named("What this page shows. Type a part of another's name (Ctrl+L)."));
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(field);
        button(line, "›", "The next one (Alt+Right)", 1);
        list = new org.eclipse.swt.widgets.List(line, SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).hint(280, 130).applyTo(list);
        listen();
        browsing.searchIn(field);
        Reactions.whileVisible(line, () -> {
            shown = browsing.shown().orElse("");
            showName();
        });
    }

    private void listen() {
        field.addListener(SWT.Modify, event -> {
            if (!field.getText().equals(shown)) {
                offerMatches();
            }
        });
        field.addListener(SWT.MouseUp, event -> {
            if (field.getText().equals(shown)) {
                field.selectAll();
                offerMatches();
            }
        });
        field.addListener(SWT.KeyDown, this::pressed);
        field.addListener(SWT.DefaultSelection, event -> choose());
        list.addListener(SWT.MouseUp, event -> choose());
        list.addListener(SWT.DefaultSelection, event -> choose());
        Stream.of(field, list)
                .forEach(control -> control.addListener(
                        SWT.FocusOut,
                        event -> control.getDisplay().asyncExec(() -> {
                            if (!field.isDisposed() && !Layouts.holdsFocus(field.getParent())) {
                                showName();
                            }
                        })));
    }

    private void pressed(Event event) {
        if (event.keyCode == SWT.ESC) {
            showName();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            if (list.getVisible()) {
                list.setSelection(Math.max(
                        0,
                        Math.min(
                                matches.size() - 1,
                                list.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1))));
            } else {
                offerMatches();
            }
        }
    }

    private void offerMatches() {
        matches = browsing.find(field.getText().equals(shown) ? "" : field.getText())
                .limit(MOST_OFFERED)
                .toList();
        String nothing = browsing.isOnStation() ? "No name has this in it" : "None. Codes need a master file.";
        list.setItems(
                matches.isEmpty()
                        ? new String[] {nothing}
                        : matches.stream().map(Browsing.Match::text).toArray(String[]::new));
        list.setSelection(matches.isEmpty() ? -1 : 0);
        showList(true);
    }

    private void choose() {
        if (list.getVisible() && !matches.isEmpty() && list.getSelectionIndex() >= 0) {
            browsing.open(matches.get(list.getSelectionIndex()).subject());
            showName();
        }
    }

    private void showName() {
        field.setText(shown);
        showList(false);
        if (field.isFocusControl()) {
            field.selectAll();
        }
    }

    private void showList(boolean open) {
        Layouts.show(list, open);
        list.getParent().getParent().layout();
    }

    private void button(Composite line, String text, String tip, int step) {
        Button button = new Button(line, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(Keys.named(tip));
        button.addListener(SWT.Selection, event -> browsing.step(step));
    }
}
