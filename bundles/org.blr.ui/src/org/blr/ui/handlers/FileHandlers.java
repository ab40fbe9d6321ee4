package org.blr.ui.handlers;

import java.util.List;
import org.blr.ui.actions.CatalogueActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.actions.ImportActions;
import org.blr.ui.actions.StudyActions;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.window.ActivePages;
import org.blr.ui.window.MainWindow;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;

/** The handlers of the File menu, which Application.e4xmi names. */
public final class FileHandlers {
    private FileHandlers() {}

    public static final class New {
        @Execute
        void execute(StudyActions studies) {
            studies.newStudy();
        }
    }

    public static final class Open {
        @Execute
        void execute(ImportActions imports) {
            imports.openStudy();
        }
    }

    public static final class OpenExample {
        @Execute
        void execute(StudyActions studies) {
            studies.example();
        }
    }

    public static final class ImportFiles {
        @Execute
        void execute(ImportActions imports) {
            imports.importFiles();
        }
    }

    public static final class ImportFolder {
        @Execute
        void execute(ImportActions imports) {
            imports.importFolder();
        }
    }

    public static final class FixSources {
        @Execute
        void execute(ImportActions imports, MMenuItem item) {
            imports.setFixSources(item.isSelected());
        }
    }

    public static final class AddFiles extends NeedsData {
        @Execute
        void execute(ImportActions imports) {
            imports.addFiles();
        }
    }

    public static final class AddFolder extends NeedsData {
        @Execute
        void execute(ImportActions imports) {
            imports.addFolder();
        }
    }

    public static final class ReadAgain {
        @CanExecute
        boolean canExecute(CurrentStudy current) {
            return current.solution()
                    .filter(solution -> !solution.getInputs().isEmpty())
                    .isPresent();
        }

        @Execute
        void execute(ImportActions imports) {
            imports.readAgain();
        }
    }

    public static final class LoadMasters extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadMasters();
        }
    }

    public static final class LoadMasterFolder extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadMasterFolder();
        }
    }

    public static final class LoadBreaks extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadBreaks();
        }
    }

    public static final class LoadPostSeismic extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadPostSeismic();
        }
    }

    public static final class LoadStations {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadStations();
        }
    }

    public static final class LoadFrame extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.loadFrame();
        }
    }

    public static final class Subtract extends NeedsData {
        @Execute
        void execute(CatalogueActions catalogues) {
            catalogues.subtract();
        }
    }

    public static final class RemoveCatalogues {
        @CanExecute
        boolean canExecute(CurrentStudy current) {
            return !current.study().getCatalogues().isEmpty();
        }

        @Execute
        void execute(CatalogueActions catalogues, CurrentStudy current) {
            catalogues.remove(List.copyOf(current.study().getCatalogues()));
        }
    }

    public static final class Save extends NeedsData {
        @Execute
        void execute(StudyActions studies) {
            studies.save();
        }
    }

    public static final class SaveAs extends NeedsData {
        @Execute
        void execute(StudyActions studies) {
            studies.saveAs();
        }
    }

    public static final class ExportView {
        @CanExecute
        boolean canExecute(ActivePages active) {
            return active.get().filter(PagesPane::hasPage).isPresent();
        }

        @Execute
        void execute(ActivePages active) {
            active.get().ifPresent(PagesPane::export);
        }
    }

    public static final class ExportReport {
        @CanExecute
        boolean canExecute(CurrentStudy current) {
            return current.hasData() && current.isUpToDate();
        }

        @Execute
        void execute(ExportActions exports, ActivePages active) {
            exports.report(active.request());
        }
    }

    public static final class Quit {
        @Execute
        void execute(MainWindow window) {
            window.close();
        }
    }
}
