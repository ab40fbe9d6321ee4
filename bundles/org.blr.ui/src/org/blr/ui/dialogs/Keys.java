package org.blr.ui.dialogs;

import org.eclipse.jface.util.Util;

/** The names of keys in the workbench's own texts. */
public final class Keys {
    private Keys() {}

    /** On macOS, with the signs of its keyboard. */
    public static String named(String text) {
        return Util.isMac() ? forMac(text) : text;
    }

    public static String forMac(String text) {
        return text.replace("Ctrl+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧");
    }
}
