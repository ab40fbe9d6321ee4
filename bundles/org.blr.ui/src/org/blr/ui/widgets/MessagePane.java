package org.blr.ui.widgets;

import java.util.Arrays;
import org.blr.ui.ViewContent;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Words and buttons in the place of a chart or table, so that a view is never an empty pane. */
public final class MessagePane extends Composite {
    private final Label text = new Label(this, SWT.WRAP | SWT.CENTER);
    private final Composite buttons = new Composite(this, SWT.NONE);

    public MessagePane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 6).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).align(SWT.FILL, SWT.END).applyTo(text);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.BEGINNING)
                .applyTo(buttons);
        RowLayoutFactory.fillDefaults().spacing(8).applyTo(buttons);
    }

    public void show(ViewContent content, Theme theme) {
        text.setText(Dialogs.worded(content.text()));
        boolean focused = Layouts.holdsFocus(buttons);
        Arrays.stream(buttons.getChildren()).forEach(Control::dispose);
        for (ViewContent.Offer offer : content.offers()) {
            Button button = new Button(buttons, SWT.PUSH);
            button.setText(Dialogs.literal(offer.label()));
            button.addListener(SWT.Selection, event -> getDisplay().asyncExec(offer.action()));
        }
        theme.apply(this);
        layout(true, true);
        if (focused) {
            forceFocus();
        }
    }
}
