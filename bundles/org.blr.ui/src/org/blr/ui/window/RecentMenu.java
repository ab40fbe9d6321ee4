package org.blr.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.WorkbenchPreferences;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Fills File > Open Recent. */
public final class RecentMenu {
    /** The handler of one entry. */
    public record Entry(Optional<Path> study) {
        @CanExecute
        public boolean canExecute() {
            return study.isPresent();
        }

        @Execute
        public void execute(StudyActions studies) {
            study.ifPresent(studies::open);
        }
    }

    @AboutToShow
    void fill(List<MMenuElement> items, EModelService models, WorkbenchPreferences preferences) {
        preferences.recent().forEach(study -> items.add(item(models, Optional.of(study))));
        if (items.isEmpty()) {
            items.add(item(models, Optional.empty()));
        }
    }

    private static MDirectMenuItem item(EModelService models, Optional<Path> study) {
        MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
        item.setLabel(Dialogs.literal(study.map(Path::toString).orElse("None yet")));
        item.setObject(new Entry(study));
        return item;
    }
}
