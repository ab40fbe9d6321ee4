package org.blr.ui.widgets;

import org.blr.ui.ViewContent;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Words and buttons in the place of a chart or table, so that a view is never an empty pane. */
public final class MessagePane extends Composite {
    private final Label text = new Label(this, SWT.WRAP | SWT.CENTER);
    private final OfferButtons buttons = new OfferButtons(this);

    public MessagePane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 6).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).align(SWT.FILL, SWT.END).applyTo(text);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.BEGINNING)
                .applyTo(buttons);
    }

    public void show(ViewContent content, Theme theme) {
        text.setText(Dialogs.worded(content.text()));
        buttons.show(content.offers());
        theme.apply(this);
        layout(true, true);
    }
}
