package org.blr.ui.widgets;

import org.blr.ui.dialogs.Dialogs;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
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

    /** @param label may hold a user's text */
    public static void add(IMenuManager menu, String label, Runnable action) {
        // JFace takes what follows a last at sign for a shortcut.
        menu.add(new Action(Dialogs.literal(label) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                action.run();
            }
        });
    }
}
