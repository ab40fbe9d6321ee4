package org.blr.ui.actions;

import org.blr.plugins.Installed;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Edits;
import org.blr.ui.state.UserPreferences;

/** What views and menus can set going. */
public record Actions(
        Desk desk,
        Dialogs dialogs,
        StudyActions studies,
        EditActions editing,
        ExportActions exports,
        HelpActions help) {
    public static Actions of(Desk desk, Dialogs dialogs, UserPreferences preferences, Installed installed) {
        return new Actions(
                desk,
                dialogs,
                new StudyActions(desk, dialogs, preferences),
                new EditActions(desk, dialogs),
                new ExportActions(desk, dialogs),
                new HelpActions(desk, dialogs, installed));
    }

    public Edits edits() {
        return new Edits(desk);
    }
}
