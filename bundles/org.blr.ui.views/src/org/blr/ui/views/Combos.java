package org.blr.ui.views;

import java.util.List;
import org.eclipse.swt.widgets.Combo;

/** Lists to choose from. */
final class Combos {
    private Combos() {}

    /** @param chosen -1 for none */
    static void show(Combo combo, List<String> items, int chosen) {
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (chosen < 0) {
            combo.deselectAll();
        } else {
            combo.select(chosen);
        }
        combo.setEnabled(!items.isEmpty());
    }
}
