package org.blr.ui.views;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Two lists side by side: what is judged, and what it is set against. Picking the one of the other side swaps them. */
final class PairPicker {
    private final Combo judged;
    private final Combo reference;
    private final BiConsumer<String, String> picked;
    private List<String> pair = List.of();

    /**
     * @param line has a grid layout, of which this takes three cells
     * @param picked takes the names of the reference and the other
     */
    PairPicker(Composite line, BiConsumer<String, String> picked) {
        this.picked = picked;
        judged = list(line, "The one that is judged");
        new Label(line, SWT.NONE).setText("against");
        reference = list(line, "The reference that it is measured against");
    }

    private Combo list(Composite line, String tip) {
        Combo combo = new Combo(line, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (judged.getText().equals(reference.getText())) {
                picked.accept(pair.getLast(), pair.getFirst());
            } else {
                picked.accept(reference.getText(), judged.getText());
            }
        });
        return combo;
    }

    /** @param shown the reference and the other, or none */
    void show(List<String> names, List<String> shown) {
        pair = shown;
        List<String> offered = pair.isEmpty() ? List.of() : names;
        Combos.show(reference, offered, pair.isEmpty() ? -1 : names.indexOf(pair.getFirst()));
        Combos.show(judged, offered, pair.isEmpty() ? -1 : names.indexOf(pair.getLast()));
    }
}
