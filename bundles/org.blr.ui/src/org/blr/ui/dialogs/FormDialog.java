package org.blr.ui.dialogs;

import java.time.DateTimeException;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog of labelled fields, which stays open and says why if one of them cannot be used. */
abstract class FormDialog extends Dialog {
    private static final int FIELD_WIDTH = 300;

    private final String title;
    private Composite form;
    private Label fault;

    FormDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    protected abstract void createFields();

    /** @throws IllegalArgumentException or DateTimeException with a message for the user */
    protected abstract void accept();

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        form = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(14, 12)
                .spacing(10, 8)
                .applyTo(form);
        createFields();
        fault = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(FIELD_WIDTH, convertHeightInCharsToPixels(2))
                .applyTo(fault);
        return form;
    }

    private <T extends Control> T labelled(String label, String tip, Supplier<T> create) {
        new Label(form, SWT.NONE).setText(label);
        T field = create.get();
        field.setToolTipText(Dialogs.tooltip(tip));
        GridDataFactory.fillDefaults()
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .grab(true, false)
                .applyTo(field);
        return field;
    }

    protected final Combo choice(String label, String tip, List<String> items, int chosen) {
        Combo combo = labelled(label, tip, () -> new Combo(form, SWT.READ_ONLY));
        combo.setItems(items.toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        return combo;
    }

    protected final Text text(String label, String tip, String initial) {
        Text text = labelled(label, tip, () -> new Text(form, SWT.BORDER));
        text.setText(initial);
        return text;
    }

    protected final void words(String text) {
        Label label = new Label(form, SWT.WRAP);
        label.setText(Dialogs.worded(text));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(2 * FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(label);
    }

    protected final Button tick(String label, String tip, boolean on) {
        Button tick = new Button(form, SWT.CHECK);
        tick.setText(label);
        tick.setToolTipText(Dialogs.tooltip(tip));
        tick.setSelection(on);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(tick);
        return tick;
    }

    @Override
    protected final void okPressed() {
        try {
            accept();
            super.okPressed();
        } catch (DateTimeException | IllegalArgumentException e) {
            fault.setText(Dialogs.worded(e.getMessage()));
        }
    }
}
