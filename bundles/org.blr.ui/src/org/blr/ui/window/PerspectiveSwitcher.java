package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import org.blr.ui.dialogs.Keys;
import org.blr.ui.state.Reactions;
import org.blr.ui.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The perspectives, at the right of the toolbar. */
public final class PerspectiveSwitcher {
    @PostConstruct
    void create(Composite parent, Perspectives perspectives) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        for (Perspective perspective : Perspective.WORKING) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setText(Layouts.padded(perspective.label));
            item.setToolTipText(Keys.named(perspective.question));

            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    perspectives.choose(perspective);
                }
            });
            Reactions.whileAlive(item, () -> item.setSelection(perspectives.chosen() == perspective));
        }
    }
}
