package org.blr.ui.state;

import java.util.Arrays;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** The theme in force, and putting it on widgets. */
public final class Appearance {
    private final WorkbenchPreferences preferences;
    private final Theme ofSystem = Display.isSystemDarkTheme() ? Theme.DARK : Theme.LIGHT;
    private final IObservableValue<Theme> theme;

    public Appearance(WorkbenchPreferences preferences) {
        this.preferences = preferences;
        theme = Reactions.derived(() -> preferences.chosenTheme().orElse(ofSystem));
    }

    public Theme theme() {
        return theme.getValue();
    }

    public void toggle() {
        preferences.put(Key.THEME, theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
    }

    /** Returns whether menus and buttons follow too. */
    public boolean applyTo(Display display) {
        Arrays.stream(display.getShells()).forEach(theme()::apply);
        try {
            // SWT has this switch for the platform's own widgets on every platform, but in no public class.
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, theme() == Theme.DARK);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
