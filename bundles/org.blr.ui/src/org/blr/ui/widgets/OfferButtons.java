package org.blr.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.ui.ViewContent;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of buttons, one for each offer of a view. */
final class OfferButtons extends Composite {
    private List<ViewContent.Offer> offers = List.of();

    OfferButtons(Composite parent) {
        super(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).applyTo(this);
    }

    /** Buttons that stay keep their widgets, and so a click that has begun. */
    void show(List<ViewContent.Offer> shown) {
        boolean same = labels(offers).equals(labels(shown));
        offers = shown;
        if (same) {
            return;
        }
        boolean focused = Layouts.holdsFocus(this);
        Arrays.stream(getChildren()).forEach(Control::dispose);
        IntStream.range(0, offers.size()).forEach(index -> {
            Button button = new Button(this, SWT.PUSH);
            button.setText(Dialogs.literal(offers.get(index).label()));
            button.addListener(
                    SWT.Selection,
                    event -> getDisplay().asyncExec(offers.get(index).action()));
        });
        requestLayout();
        if (focused) {
            getParent().forceFocus();
        }
    }

    private static List<String> labels(List<ViewContent.Offer> offers) {
        return offers.stream().map(ViewContent.Offer::label).toList();
    }
}
