package org.blr.ui.dialogs;

import java.util.List;
import java.util.stream.Stream;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;

/** How the workbench looks and behaves. What changes a result is a setting of the study, and not here. */
public final class PreferencesDialog extends FormDialog {
    private static final List<String> THEMES = List.of("", Theme.LIGHT.name(), Theme.DARK.name());

    private final WorkbenchPreferences preferences;
    private Combo theme;
    private Button reopen;
    private Button compare;
    private Button forget;

    public PreferencesDialog(Shell parent, WorkbenchPreferences preferences) {
        super(parent, "Preferences");
        this.preferences = preferences;
    }

    @Override
    protected void createFields() {
        theme = choice(
                "&Theme",
                "The colours of the window. Exported figures are always on white.",
                List.of("As the system", "Light", "Dark"),
                THEMES.indexOf(preferences.get(Key.THEME).orElse("")));
        reopen = tick(
                "&Open the last study at the start",
                "If it was saved, and the command line names no other",
                preferences.isOn(Key.REOPEN));
        compare = tick(
                "Turn to &Compare when a solution is added",
                "The strip gives the verdict either way",
                preferences.isOn(Key.COMPARE_AT_ONCE));
        forget = tick("&Forget the recent studies and folders", "No file is touched", false);
    }

    @Override
    protected void accept() {
        preferences.put(Key.THEME, THEMES.get(theme.getSelectionIndex()));
        preferences.put(Key.REOPEN, reopen.getSelection());
        preferences.put(Key.COMPARE_AT_ONCE, compare.getSelection());
        if (forget.getSelection()) {
            Stream.of(
                            Key.RECENT,
                            Key.LAST_STUDY,
                            Key.DATA_FOLDER,
                            Key.STUDY_FOLDER,
                            Key.CATALOGUE_FOLDER,
                            Key.EXPORT_FOLDER)
                    .forEach(key -> preferences.put(key, ""));
        }
    }
}
