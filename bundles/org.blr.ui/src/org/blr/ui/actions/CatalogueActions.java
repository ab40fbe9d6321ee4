package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.model.study.SourceFile;
import org.blr.study.catalog.CatalogueKind;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.swt.SWT;

/** Loading and removing catalogues. */
public final class CatalogueActions {
    private final Dialogs dialogs;
    private final StudyEdits edits;
    private final CurrentStudy current;

    @Inject
    CatalogueActions(Dialogs dialogs, StudyEdits edits, CurrentStudy current) {
        this.dialogs = dialogs;
        this.edits = edits;
        this.current = current;
    }

    public void loadMasters() {
        ask(CatalogueKind.MASTER, "Load IVS master files");
    }

    public void loadMasterFolder() {
        dialogs.folder("Load a folder of IVS master files", Key.CATALOGUE_FOLDER)
                .ifPresent(folder -> load(CatalogueKind.MASTER, List.of(folder)));
    }

    public void loadBreaks() {
        ask(CatalogueKind.BREAKS, "Load breaks: a SINEX, a reference frame, or lines of STATION DATE");
    }

    public void loadPostSeismic() {
        ask(CatalogueKind.PSD, "Load post-seismic models, such as those of the ITRF");
    }

    public void loadStations() {
        ask(CatalogueKind.STATIONS, "Load the names and positions of stations");
    }

    private void ask(CatalogueKind kind, String title) {
        List<Path> files = dialogs.filesToOpen(title, Key.CATALOGUE_FOLDER, SWT.MULTI);
        if (!files.isEmpty()) {
            load(kind, files);
        }
    }

    public void load(CatalogueKind kind, List<Path> files) {
        List<Problem> problems = new CopyOnWriteArrayList<>();
        edits.rebuild(
                "Loading the catalogue",
                false,
                study -> {
                    problems.addAll(study.loadCatalogues(kind.id(), files));
                    return "Load " + kind.content() + " from "
                            + Text.some(
                                    files.stream()
                                            .map(file -> String.valueOf(file.getFileName()))
                                            .toList(),
                                    2);
                },
                () -> current.addCatalogueProblems(problems));
    }

    public void remove(List<SourceFile> catalogues) {
        edits.rebuild(
                "Removing the catalogue",
                false,
                study -> {
                    catalogues.forEach(study::removeCatalogue);
                    return "Remove " + Text.count(catalogues.size(), "catalogue");
                },
                () -> {});
    }
}
