package org.blr.ui.widgets;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;

/** Menus that are filled each time they open. */
public final class ContextMenus {
    private ContextMenus() {}

    public static void attach(Control control, IMenuListener filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        control.setMenu(manager.createContextMenu(control));
    }
}
