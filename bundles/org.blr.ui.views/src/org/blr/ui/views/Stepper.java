package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.blr.ui.actions.Browsing;
import org.blr.ui.dialogs.Keys;
import org.blr.ui.state.Reactions;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The line that names the station or session of a page, and leads to the others. */
@Creatable
final class Stepper {
    @Inject
    private Browsing browsing;

    private Combo chooser;

    void create(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(line);
        button(line, "‹", "The previous one (Alt+Left)", -1);
        chooser = new Combo(line, SWT.READ_ONLY);
        chooser.setToolTipText("What this page shows");
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> browsing.goTo(chooser.getText()));
        button(line, "›", "The next one (Alt+Right)", 1);
        Reactions.whileVisible(line, this::refresh);
    }

    private void button(Composite line, String text, String tip, int step) {
        Button button = new Button(line, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(Keys.named(tip));
        button.addListener(SWT.Selection, event -> browsing.step(step));
    }

    private void refresh() {
        List<String> names = browsing.names();
        Combos.show(chooser, names, browsing.shown().map(names::indexOf).orElse(-1));
    }
}
