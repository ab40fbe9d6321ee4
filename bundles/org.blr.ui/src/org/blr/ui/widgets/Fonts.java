package org.blr.ui.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Variants of a control's font, which live as long as it does. */
public final class Fonts {
    private Fonts() {}

    public static Font of(Control owner, int largerByPoints, int style) {
        Font font = FontDescriptor.createFrom(owner.getFont())
                .increaseHeight(largerByPoints)
                .setStyle(style)
                .createFont(owner.getDisplay());
        owner.addDisposeListener(event -> font.dispose());
        return font;
    }
}
