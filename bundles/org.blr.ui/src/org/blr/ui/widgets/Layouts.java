package org.blr.ui.widgets;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Small services to SWT's grid layout. */
public final class Layouts {
    private Layouts() {}

    /** A control that is not shown takes no room. */
    public static void show(Control control, boolean shown) {
        GridData place = (GridData) control.getLayoutData();
        if (place.exclude == shown) {
            place.exclude = !shown;
            control.setVisible(shown);
            control.getParent().layout();
        }
    }

    public static boolean holdsFocus(Control control) {
        return Stream.iterate(control.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .anyMatch(inner -> inner == control);
    }

    /** GTK leaves no room between the texts of tool items. */
    public static String padded(String text) {
        return "\u2002" + text + "\u2002";
    }
}
